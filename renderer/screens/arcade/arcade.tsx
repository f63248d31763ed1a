import { useEffect } from 'preact/hooks';
import { formatArcadeRun } from '../../../src/formats/arcade-run.js';
import { knowsArcade } from '../../../src/game/arcade/tutorial.js';
import { words } from '../../../src/wording/app.js';
import { formatCount } from '../../../src/wording/numbers.js';
import { fileName, save } from '../../export/save.js';
import { useCommands, useLateConfirm } from '../../input/commands.js';
import { progress, settings } from '../../state/saved.js';
import { Button, Table } from '../../widgets/controls.js';
import { PlayerName } from '../../widgets/export-dialog.js';
import { arcadeRun, signRun, startRun, type OpenRun } from '../../work/arcade-run.js';
import { linkOptions } from '../../work/opening.js';
import { Poster } from './poster.js';
import { Wave } from './wave.js';

const say = words.arcade;

/** A link can fix the seed, so that a class flies the same waves. */
function start(wantsTutorial = false): void {
  const asked = /^\d{1,9}$/.exec(linkOptions().get('seed') ?? '');
  startRun(asked ? Number(asked[0]) : Math.floor(Math.random() * 1e9), wantsTutorial);
}

function GameOver({ run }: { run: OpenRun }) {
  const { player } = settings.value;
  const { seed, waves, standing } = run;
  useEffect(() => signRun(run, player), [player]);
  const saveRun = () =>
    void save(
      fileName(`arcade ${player}`, 'ballmidpoint'),
      formatArcadeRun({ seed, waves, score: standing.score, player: player || undefined }),
    );
  useCommands({ save: saveRun });
  useLateConfirm(start);
  return (
    <>
      <div class="marquee" role="status">
        <h2>{say.over}</h2>
        <strong data-testid="score">{say.summary(standing.score, waves.length)}</strong>
      </div>
      <div class="signature">
        <PlayerName />
        <Button label={say.save} disabled={waves.length === 0} onClick={saveRun} />
      </div>
    </>
  );
}

function Bests({ run }: { run: OpenRun | null }) {
  const bests = progress.value.arcade ?? [];
  if (bests.length === 0) return null;
  return (
    <section class="card bests">
      <h3>{say.bests}</h3>
      <Table label={say.bests} columns={say.columns}>
        {bests.map((entry, index) => (
          <tr key={index} class={entry === run?.entry ? 'own' : ''}>
            <td>{index + 1}</td>
            <td>{entry.player || '–'}</td>
            <td>{formatCount(entry.score)}</td>
            <td>{entry.waves}</td>
            <td>{entry.day}</td>
          </tr>
        ))}
      </Table>
    </section>
  );
}

function Lobby({ run }: { run: OpenRun | null }) {
  useCommands(run ? {} : { confirm: () => start() });
  return (
    <div class="lobby">
      <Poster />
      <div class="desk">
        {run ? (
          <GameOver run={run} />
        ) : (
          <div class="marquee">
            <h2>{say.title}</h2>
            <q>{say.lead}</q>
          </div>
        )}
        <div class="row">
          <Button label={run ? say.again : say.start} command="confirm" isPrimary onClick={start} />
          {knowsArcade(progress.value) && <Button label={say.teach} onClick={() => start(true)} />}
        </div>
        <Bests run={run} />
      </div>
    </div>
  );
}

export function ArcadeScreen() {
  const run = arcadeRun.value;
  return run?.match ? <Wave key={run.match} run={run} match={run.match} /> : <Lobby run={run} />;
}
