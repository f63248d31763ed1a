import { useEffect } from 'preact/hooks';
import { formatArcadeRun } from '../../../src/formats/arcade-run.js';
import { words } from '../../../src/wording/app.js';
import { formatCount } from '../../../src/wording/numbers.js';
import { fileName, save } from '../../export/save.js';
import { useCommands, useLateConfirm } from '../../input/commands.js';
import { progress, settings } from '../../state/saved.js';
import { Button, Facts, Table } from '../../widgets/controls.js';
import { PlayerName } from '../../widgets/export-dialog.js';
import { arcadeRun, signRun, startRun, type OpenRun } from '../../work/arcade-run.js';
import { linkOptions } from '../../work/opening.js';
import { Poster } from './poster.js';
import { Wave } from './wave.js';

const say = words.arcade;

/** A link can fix the seed, so that a class flies the same waves. */
function start(): void {
  const asked = /^\d{1,9}$/.exec(linkOptions().get('seed') ?? '');
  startRun(asked ? Number(asked[0]) : Math.floor(Math.random() * 1e9));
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
      <div class="verdict" role="status">
        <h2>{say.over}</h2>
        <strong data-testid="score">{say.summary(standing.score, waves.length)}</strong>
      </div>
      <PlayerName />
      <Button label={say.save} disabled={waves.length === 0} onClick={saveRun} />
    </>
  );
}

function Lobby({ run }: { run: OpenRun | null }) {
  const bests = progress.value.arcade ?? [];
  useCommands(run ? {} : { confirm: start });
  return (
    <div class="page">
      <header>
        <h2>{say.title}</h2>
        <p class="quiet">{say.lead}</p>
      </header>
      <div class="lobby">
        <Poster />
        <section class="card">
          {run ? (
            <GameOver run={run} />
          ) : (
            <ol>
              {say.rules.map((rule) => (
                <li key={rule}>{rule}</li>
              ))}
            </ol>
          )}
          <Facts rows={say.controls} />
          <Button label={run ? say.again : say.start} command="confirm" isPrimary onClick={start} />
        </section>
        <section class="card bests">
          <h3>{say.bests}</h3>
          {bests.length === 0 ? (
            <p class="quiet">{say.noBests}</p>
          ) : (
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
          )}
        </section>
      </div>
    </div>
  );
}

export function ArcadeScreen() {
  const run = arcadeRun.value;
  return run?.match ? <Wave key={run.match} run={run} match={run.match} /> : <Lobby run={run} />;
}
