import { version } from '../../package.json';
import { words } from '../../src/wording/app.js';
import { ALL_BINDINGS, BINDINGS, keyFor } from '../input/bindings.js';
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

export function HelpDialog() {
  return (
    <Dialog title={words.help.title} isWide onClose={close}>
      <p>{words.help.lead}</p>
      <p class="quiet">{words.help.mouse}</p>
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
      <p class="quiet">
        {words.product} {version}. {words.credit}
      </p>
    </Dialog>
  );
}
