import { version } from '../../package.json';
import { words } from '../../src/wording/app.js';
import { ALL_BINDINGS, BINDINGS, keyFor, keyName, WITH_CONTROL } from '../input/bindings.js';
import { device, hasKeyboard } from '../input/device.js';
import { openDialog, themeOverride } from '../state/display.js';
import { settings } from '../state/saved.js';
import { Check, Choice, Table } from '../widgets/controls.js';
import { Dialog } from '../widgets/dialog.js';
import { PlayerName } from '../widgets/export-dialog.js';

const close = () => (openDialog.value = null);

export function SettingsDialog() {
  const say = words.settings;
  const { theme, motion, muted } = settings.value;
  const chooseTheme = (chosen: typeof theme) => {
    themeOverride.value = null;
    settings.update(() => ({ theme: chosen }));
  };
  return (
    <Dialog title={words.header.settings} onClose={close}>
      <Choice
        label={say.theme}
        value={themeOverride.value ?? theme}
        values={['system', 'dark', 'light', 'projector']}
        names={say.themes}
        onChange={chooseTheme}
      />
      <Choice
        label={say.motion}
        value={motion}
        values={['system', 'full', 'reduced']}
        names={say.motions}
        onChange={(chosen) => settings.update(() => ({ motion: chosen }))}
      />
      <PlayerName />
      <Check
        label={say.muted}
        isOn={muted}
        onChange={(isOn) => settings.update(() => ({ muted: isOn }))}
      />
    </Dialog>
  );
}

const controlRows = () =>
  Object.entries(WITH_CONTROL).map(([code, command]) => [
    words.help.withControl[command!],
    keyName('Control') + keyName(code),
  ]);

function Keys({ group }: { group: keyof typeof BINDINGS }) {
  const say = words.help;
  const bound = ALL_BINDINGS.filter(([command]) => command in BINDINGS[group]);
  const rows = [
    ...(group === 'lying' ? [say.steer, say.digits] : []),
    ...bound.map(([command, { button }]) => [
      say.commands[command],
      keyFor(command),
      button?.[1] ?? '',
    ]),
    ...(group === 'anywhere' ? controlRows() : []),
  ];
  const columns = [say.groups[group], ...say.columns].slice(0, rows.some((row) => row[2]) ? 3 : 2);
  return (
    <Table label={say.groups[group]} columns={columns}>
      {rows.map(([action, key, button]) => (
        <tr key={action}>
          <td>{action}</td>
          <td>
            <kbd>{key}</kbd>
          </td>
          {columns.length > 2 && <td>{button}</td>}
        </tr>
      ))}
    </Table>
  );
}

function Gestures({ title, rows }: { title: string; rows: string[][] }) {
  return (
    <Table label={title} columns={[title, words.help.gestureColumn]}>
      {rows.map(([action, how]) => (
        <tr key={action}>
          <td>{action}</td>
          <td>{how}</td>
        </tr>
      ))}
    </Table>
  );
}

export function HelpDialog() {
  const { title, lead, touch, mouse } = words.help;
  // On a phone, only the gestures are of any use.
  const isTouchOnly = !hasKeyboard.value && device.value === 'touch';
  return (
    <Dialog title={title} isWide={!isTouchOnly} onClose={close}>
      <p>{lead}</p>
      <div class="gestures">
        {!isTouchOnly && <Gestures title={mouse.title} rows={mouse.rows(keyName('Alt'))} />}
        <Gestures {...touch} />
      </div>
      {!isTouchOnly && (
        <div class="keys">
          <div>
            <Keys group="lying" />
          </div>
          <div>
            <Keys group="rounds" />
          </div>
          <div>
            <Keys group="anywhere" />
            <Keys group="sandbox" />
          </div>
        </div>
      )}
      <p class="quiet">
        {words.product} {version}. {words.credit}
      </p>
    </Dialog>
  );
}
