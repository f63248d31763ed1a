// Keep the robots apart. The score is the run's rate.
import * as z from 'zod';
import { maxBy, range } from '../../basics/lists.js';
import { closedObject } from '../../formats/schema.js';
import { rateOf } from '../../simulation/record.js';
import { goalWords } from '../../wording/goals.js';
import { formatPercent } from '../../wording/numbers.js';
import type { LyingGoal } from './goal-entry.js';

const schema = closedObject({ kind: z.literal('rate') });
const say = goalWords.rate;

/** Roughly the ratio that the corner attack sustains on a square this true. Any start allows about 1/2. */
const sustainable = (likeness = 0) => 0.5 + 0.2 * Math.sqrt(Math.max(0, likeness - 0.4) / 0.6);

export const rate: LyingGoal<z.output<typeof schema>> = {
  schema,
  misfit: () => null,
  playedBy: 'lying',
  icon: 'spread',
  title: (rounds) => (rounds === 1 ? say.titleOfOneRound : say.title),
  formatScore: formatPercent,
  formatThreshold: formatPercent,
  score: (_, history) => rateOf(history) ?? 0,
  // The search knows a lower limit for some rules.
  bestScore: () => Infinity,
  promise: (_, { history, ball, roundsLeft, likeness }) =>
    range(roundsLeft).reduce(
      (product) => product * sustainable(likeness),
      ball.radius / history[0].radius,
    ),
  sights: () => [],
  places: () => [],
  shape: () => null,
  needsSpread: true,
  loss: null,
  whyMissed(history) {
    if (history.length <= 2) return say.weakOnlyRound;
    const round = maxBy(range(history.length).slice(1), (each) => -(history[each].ratio ?? 0));
    return say.weakRound(round, history[round].ratio ?? 0);
  },
  endsOn: 'moves',
  teaches: 'repeat',
};
