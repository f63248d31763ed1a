import { Download } from 'lucide-preact';
import type { RefObject } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { runCsv } from '../../src/formats/csv.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { words } from '../../src/wording/app.js';
import { pngOf, svgOf } from '../export/images.js';
import {
  fileName,
  replayOfMatch,
  save,
  saveCsv,
  saveReplay,
  saveScenario,
} from '../export/save.js';
import { tikzOf } from '../export/tikz.js';
import { useCommands } from '../input/commands.js';
import type { Match } from '../match/match.js';
import { desktop } from '../platform/index.js';
import { chartDrawing, type ChartData } from '../scene/chart.js';
import type { Drawing } from '../scene/shapes.js';
import type { ArenaView } from '../canvas/arena-view.js';
import { layers, openDialog, palette } from '../state/display.js';
import { complain, notify } from '../state/notices.js';
import { linkTo } from '../work/opening.js';
import { settings } from '../state/saved.js';
import { Button, Entry, Group } from './controls.js';
import { Dialog } from './dialog.js';

const say = words.export;
/** As wide as a slide, with type that can be read from the back of a hall. */
const CHART_SIZE = [560, 315] as const;

interface Props {
  scenario: Scenario;
  view?: RefObject<ArenaView | null>;
  /** A scene that no arena shows. */
  drawing?: Drawing | null;
  chart?: () => ChartData;
  match?: Match;
}

const close = () => (openDialog.value = null);

export const PlayerName = () => (
  <Entry
    label={say.player}
    value={settings.value.player}
    onCommit={(player) => settings.update(() => ({ player }))}
  />
);

function ImageButtons({ name, draw }: { name: string; draw: () => Drawing }) {
  return (
    <>
      <Button
        label={say.formats.png}
        onClick={() => void save(fileName(name, 'png'), pngOf(draw(), palette.value))}
      />
      <Button
        label={say.formats.svg}
        onClick={() => void save(fileName(name, 'svg'), svgOf(draw(), palette.value))}
      />
      <Button
        label={say.formats.tikz}
        onClick={() => void save(fileName(name, 'tex'), tikzOf(draw(), palette.value))}
      />
    </>
  );
}

/** Closing the dialog stops it. */
function VideoButton({ match, title }: { match: Match; title: string }) {
  const [share, setShare] = useState<number | null>(null);
  const isOpen = useRef(true);
  useEffect(() => () => void (isOpen.current = false), []);
  const film = async () => {
    setShare(0);
    const { filmRun } = await import('../export/video.js');
    const video = await filmRun({
      scenario: match.spec.scenario,
      rounds: match.run.value.rounds,
      layers: layers.value,
      palette: palette.value,
      onProgress: (done) => (setShare(done), isOpen.current),
    });
    if (video) await save(fileName(title, video.type.replace('video/', '')), video);
  };
  return (
    <Button
      label={share === null ? say.formats.video : say.filming(share)}
      disabled={match.lastRound.value === 0 || share !== null}
      onClick={() =>
        void film()
          .catch(complain)
          .finally(() => setShare(null))
      }
    />
  );
}

function ExportDialog({ scenario, view, drawing, chart, match }: Props) {
  const title = match?.spec.level?.id ?? scenario.name ?? match?.spec.preset ?? 'ballmidpoint';
  const stage = view?.current;
  const hasRounds = match !== undefined && match.lastRound.value > 0;
  const copyLink = () => {
    const linked = hasRounds ? replayOfMatch(match) : scenario;
    navigator.clipboard.writeText(linkTo(linked)).then(() => notify(say.linkCopied), complain);
  };
  return (
    <Dialog title={say.title} onClose={close}>
      {match && <PlayerName />}
      <Group title={say.groups.files}>
        {match && (
          <Button label={say.replay} disabled={!hasRounds} onClick={() => void saveReplay(match)} />
        )}
        <Button label={say.scenario} onClick={() => void saveScenario(scenario)} />
        {!desktop && isSecureContext && <Button label={say.link} onClick={copyLink} />}
      </Group>
      {(drawing ?? stage) && (
        <Group title={say.groups.scene}>
          <ImageButtons
            name={`${title} scene`}
            draw={() => drawing ?? stage!.drawing(scenario.name ?? words.arena.name)}
          />
        </Group>
      )}
      {chart && (
        <Group title={say.groups.chart}>
          <ImageButtons name={`${title} chart`} draw={() => chartDrawing(chart(), ...CHART_SIZE)} />
        </Group>
      )}
      {match && (
        <Group title={say.groups.run}>
          <Button
            label={say.formats.csv}
            onClick={() => void saveCsv(title, runCsv(match.run.value, scenario.names))}
          />
          <Button
            label={say.formats.json}
            onClick={() =>
              void save(fileName(`${title} run`, 'json'), JSON.stringify(match.run.value))
            }
          />
          <VideoButton match={match} title={title} />
        </Group>
      )}
    </Dialog>
  );
}

/** The button, its dialog, and the commands to save and export. */
export function ExportButton(props: Props) {
  const { match, scenario } = props;
  const open = () => (openDialog.value = 'export');
  useCommands({
    export: open,
    save: () => void (match?.lastRound.value ? saveReplay(match) : saveScenario(scenario)),
  });
  return (
    <>
      <Button label={say.title} icon={Download} iconOnly onClick={open} />
      {openDialog.value === 'export' && <ExportDialog {...props} />}
    </>
  );
}
