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

/** How far a score has come from the star before towards this one. */
function shareOfStep(stars: number[], step: number, score: number): number {
  const from = stars[step - 1] ?? 0;
  return Math.max(0, Math.min(1, (score - from) / (stars[step] - from)));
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

/** A difference that is smaller than this needs no explaining. */
const VISIBLE_GAP = 0.002;

/** The plain average of the rounds' ratios, where it is visibly above a rate. */
function higherAverage({ goal }: Level, rounds: Round[], score: number | null): number | null {
  if (!isRate(goal) || score === null) return null;
  const average = rounds.reduce((sum, { ratio }) => sum + (ratio ?? 0), 0) / (rounds.length - 1);
  return average > score + VISIBLE_GAP ? average : null;
}

function Remark({ warning, average }: { warning?: string; average: number | null }) {
  return (
    <div class="remark">
      <p class="caution" role="status">
        {warning && <TriangleAlert aria-hidden="true" />}
        {warning}
      </p>
      {!warning && average !== null && <p class="quiet small">{say.belowAverage(average)}</p>}
    </div>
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
      {/* Each star has a tile of its own. On one scale, 70% and 70.7% could not be told apart. */}
      <ol class="thresholds">
        {stars.map((threshold, step) => (
          <li key={threshold} class={starsFor(level, score) > step ? 'reached' : ''}>
            <Stars count={step + 1} of={step + 1} />
            {entryOf(goal).formatThreshold(threshold)}
            {starsFor(level, score) === step && (
              <span class="bar" aria-hidden="true">
                <i style={{ width: `${100 * shareOfStep(stars, step, score ?? 0)}%` }} />
              </span>
            )}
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
    <section class="card score">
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
        <Remark
          warning={coming && isPlanning ? setbackIn(level, rounds)?.warning : undefined}
          average={higherAverage(level, rounds, score)}
        />
      )}
    </section>
  );
}
