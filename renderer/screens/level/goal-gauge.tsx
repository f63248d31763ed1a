import { TriangleAlert } from 'lucide-preact';
import { entryOf, formatScore, isRate, scoreOf } from '../../../src/game/goals/goal.js';
import { starsFor, type Level } from '../../../src/game/levels/level.js';
import { liesIn } from '../../../src/game/levels/limits.js';
import { setbackIn } from '../../../src/game/levels/setback.js';
import type { Round } from '../../../src/simulation/record.js';
import { words } from '../../../src/wording/app.js';
import { formatPercent } from '../../../src/wording/numbers.js';
import { liveRatio } from '../../match/core/readings.js';
import type { Match } from '../../match/match.js';
import { Stars } from '../../widgets/stars.js';
import { useReading } from '../../widgets/use-reading.js';

const say = words.goals;
/** More rounds than this leave no room for the percent sign. */
const MOST_WITH_SIGN = 6;

export const scoreTitle = ({ goal, scenario }: Level): string =>
  entryOf(goal).title(scenario.maxRounds);

/** The stars are evenly spaced, since their scores can be very close or very far apart. */
function shareOfBar(stars: number[], score: number): number {
  const earned = stars.filter((threshold) => score >= threshold).length;
  if (earned === stars.length) return 1;
  const from = stars[earned - 1] ?? 0;
  return (earned + (score - from) / (stars[earned] - from)) / stars.length;
}

function RoundRatios({ ratios, of }: { ratios: (number | null)[]; of: number }) {
  const format = (ratio: number) =>
    formatPercent(ratio).replace('%', of > MOST_WITH_SIGN ? '' : '%');
  return (
    <ol class="by-round" aria-label={say.byRound}>
      {Array.from({ length: of }, (_, round) => (
        <li key={round} class={round === ratios.length - 1 ? 'now' : ''}>
          {round < ratios.length ? format(ratios[round] ?? 0) : '·'}
        </li>
      ))}
    </ol>
  );
}

function Warning({ level, rounds }: { level: Level; rounds: Round[] }) {
  const setback = setbackIn(level, rounds);
  return (
    <p class="caution" role="status">
      {setback && <TriangleAlert aria-hidden="true" />}
      {setback?.warning}
    </p>
  );
}

export function ScoreBar({
  level,
  score,
  note,
}: {
  level: Level;
  score: number | null;
  note?: string;
}) {
  const { goal, stars } = level;
  return (
    <>
      <div class="reading">
        <h2>
          {scoreTitle(level)}
          {note && <small>{note}</small>}
        </h2>
        <strong data-testid="gauge">{score === null ? '–' : formatScore(goal, score)}</strong>
      </div>
      <div class="bar" aria-hidden="true">
        <i style={{ width: `${100 * shareOfBar(stars, score ?? 0)}%` }} />
      </div>
      <ol class="thresholds">
        {stars.map((threshold, index) => (
          <li key={threshold} class={starsFor(level, score) > index ? 'reached' : ''}>
            <Stars count={index + 1} of={index + 1} />
            {entryOf(goal).formatThreshold(threshold)}
          </li>
        ))}
      </ol>
    </>
  );
}

/** The level's one figure: the score as it will stand after the round in view. */
export function GoalGauge({ match, level }: { match: Match; level: Level }) {
  const { goal, budget, scenario } = level;
  const { showsForecast, play } = match.mode.value;
  const isPlanning = match.phase.value === 'plan';
  const shoved = useReading(match, liveRatio);
  const played = match.run.value.rounds.slice(0, match.shown.value + 1);
  const isKnown = isPlanning ? showsForecast : match.phase.value === 'move' || showsForecast;
  const outlook = isKnown ? match.outlook.value : null;
  const coming =
    outlook && shoved !== null
      ? { ...outlook, ratio: shoved, radius: shoved * match.current.value.radius }
      : outlook;
  const rounds = coming ? [...played, coming] : played;
  const score = rounds.length > 1 ? scoreOf(goal, rounds, { guesses: match.state.guesses }) : null;
  return (
    <section class="card">
      <ScoreBar
        level={level}
        score={score}
        note={coming && isPlanning ? say.ifPlayed : undefined}
      />
      {isRate(goal) && scenario.maxRounds > 1 && (
        <RoundRatios ratios={rounds.slice(1).map(({ ratio }) => ratio)} of={scenario.maxRounds} />
      )}
      {budget !== undefined && (
        <p class="budget">{words.limits.left(budget - liesIn(rounds), budget)}</p>
      )}
      {showsForecast && play === 'calm' && (
        <Warning level={level} rounds={coming && isPlanning ? rounds : played.slice(0, 1)} />
      )}
    </section>
  );
}
