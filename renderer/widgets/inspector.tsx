import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Delivery } from '../../src/simulation/network.js';
import { viewOf, viewSize, type Round } from '../../src/simulation/record.js';
import { words } from '../../src/wording/app.js';
import { formatLength, formatPoint, shortList } from '../../src/wording/numbers.js';
import { EngineWorker } from '../engine/engine-worker.js';
import { checkpointOf } from '../match/core/readings.js';
import type { MatchPicture } from '../match/match-picture.js';
import type { Match } from '../match/match.js';
import { MOST_TRACED } from '../match/traffic.js';
import { Facts } from './controls.js';

const say = words.inspector;
const MOST_LISTED = 60;

function Messages({ match, round, robot }: { match: Match; round: Round; robot: number }) {
  const worker = useMemo(() => new EngineWorker(), []);
  const [inbox, setInbox] = useState<Delivery[]>([]);
  useEffect(() => () => worker.cancel(), []);
  useEffect(() => {
    const checkpoint = checkpointOf(match.state);
    void worker
      .ask((engine) => engine.trace(checkpoint, round.move, robot))
      .then((all) => all && setInbox(all));
  }, [round, robot]);
  const contentOf = ({ about, value }: Delivery) =>
    value
      ? `${about.map((node) => match.nameOf(node)).join()} ${formatPoint(value)}`
      : `{${about.map((node) => match.nameOf(node)).join(', ')}}`;
  return (
    <>
      {[...new Set(inbox.map(({ kind }) => kind))].map((kind) => {
        const letters = inbox.filter((letter) => letter.kind === kind);
        return (
          <details key={kind}>
            <summary>{say.kind(kind, letters.length)}</summary>
            <ul class="letters">
              {letters.slice(0, MOST_LISTED).map((letter, index) => (
                <li key={index}>{say.message(match.nameOf(letter.from), contentOf(letter))}</li>
              ))}
              {letters.length > MOST_LISTED && <li>{say.more(letters.length - MOST_LISTED)}</li>}
            </ul>
          </details>
        );
      })}
    </>
  );
}

function factsOf(match: Match, round: Round | null, robot: number): [string, string][] {
  const { n, halts } = match.run.value;
  const { positions } = match.current.value;
  const rows: [string, string][] = [[say.position, formatPoint(positions[robot])]];
  const count = halts?.[robot].estimatedIterations ?? null;
  if (count !== null) rows.push([say.count, words.lessons.count(count)]);
  const view = viewOf(round, robot);
  if (!view) return rows;
  const { claims, missing, dropped, area, ball, target } = view;
  rows.push([say.view, say.viewOf(viewSize(view, positions.length), n)]);
  rows.push([
    say.lies,
    shortList(
      claims.map(({ from, at }) => `${words.liarLetter(from)} ${formatPoint(at)}`),
      4,
    ) || words.none,
  ]);
  if (missing.length > 0)
    rows.push([say.missing, shortList(missing.map((node) => match.nameOf(node)))]);
  rows.push([say.dropped, say.any(dropped)]);
  if (ball || !target) rows.push([say.area, say.shape(area.length)]);
  if (ball) rows.push([say.ball, formatLength(ball.radius)]);
  return [...rows, [say.target, target ? formatPoint(target) : say.stuck]];
}

export function Inspector({ match, scene }: { match: Match; scene: MatchPicture }) {
  const [listsMessages, setListsMessages] = useState(false);
  const robot = scene.inspected.value;
  if (robot === null) return <p class="quiet small inspector">{say.prompt}</p>;
  const round = match.outlook.value;
  return (
    <section
      class={`card inspector ${robot === match.selected.value ? 'pinned' : ''}`}
      data-testid="inspector"
    >
      <h2>{say.title(match.nameOf(robot))}</h2>
      <Facts rows={factsOf(match, round, robot)} />
      {round?.halted.includes(robot) && <p class="quiet">{say.halted}</p>}
      {round && (
        <details
          open={listsMessages}
          onToggle={({ currentTarget }) => setListsMessages(currentTarget.open)}
        >
          <summary>{say.messages}</summary>
          {listsMessages &&
            (match.run.value.n > MOST_TRACED ? (
              <p class="quiet">{say.tooMany(MOST_TRACED)}</p>
            ) : (
              <Messages match={match} round={round} robot={robot} />
            ))}
        </details>
      )}
    </section>
  );
}
