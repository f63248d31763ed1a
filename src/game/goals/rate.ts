// Keep the robots apart. The score is the run's rate.
import * as z from 'zod';
import { maxBy, range } from '../../basics/lists.js';
import { closedObject } from '../../formats/schema.js';
import type { Point } from '../../geometry/point.js';
import { smallestBall } from '../../geometry/smallest-ball.js';
import { rateOf } from '../../simulation/record.js';
import { RATE_TOLERANCE } from '../../simulation/tolerance.js';
import { rateAdvice } from '../../wording/advice.js';
import { goalWords } from '../../wording/goals.js';
import { formatPercent } from '../../wording/numbers.js';
import type { Advice } from './advice.js';
import type { LyingGoal } from './goal-entry.js';
import type { RoundSummary } from './history.js';
import { huddleSizes } from './naming.js';
import { fitShape } from './shape-fit.js';

const schema = closedObject({ kind: z.literal('rate') });
const say = goalWords.rate;

/** Roughly the ratio that the corner attack sustains on a square this true. Any start allows about 1/2. */
const sustainable = (likeness = 0) => 0.5 + 0.2 * Math.sqrt(Math.max(0, likeness - 0.4) / 0.6);

/** A round that keeps less than half is an investment if the next one keeps this much more. */
const PAYBACK = 0.1;
const SAME_PATTERN = 0.9;

const ratioOf = ({ ratio }: RoundSummary) => ratio ?? 0;
const isInvestment = (round: RoundSummary, following?: RoundSummary) =>
  following !== undefined && ratioOf(round) < 0.5 && ratioOf(following) > ratioOf(round) + PAYBACK;

const advice: Advice<unknown> = {
  ceiling(_, history, { roundsLeft, mostRatio }) {
    if (mostRatio === null) return null;
    const best = range(roundsLeft).map(() => ({ ratio: mostRatio + RATE_TOLERANCE }));
    const score = rateOf([...history, ...best]) ?? 0;
    return { score, reason: rateAdvice.ceiling(mostRatio, score) };
  },
  critique(_, { history, next, diamonds, roundsLeft, threeStars }) {
    const { radius } = history.at(-1)!;
    const wanted = history[0].radius * threeStars ** (history.length + roundsLeft);
    const needed = (wanted / radius) ** (1 / (roundsLeft + 1));
    if (ratioOf(next) >= needed)
      return rateAdvice.enough(ratioOf(next), huddleSizes(next.positions));
    const keeps = rateAdvice.keeps(ratioOf(next), needed, roundsLeft === 0);
    if (diamonds.length === 0) return keeps;
    const keptWith = (places: Point[]) =>
      smallestBall([...next.positions, ...places]).radius / radius;
    // With rounds to come, diamonds that are close together may be a fair price for a good seating.
    if (keptWith(diamonds.map(({ at }) => at)) < needed)
      return roundsLeft === 0 ? `${keeps} ${rateAdvice.tooClose}` : keeps;
    return `${keeps} ${rateAdvice.unused(maxBy(diamonds, ({ at }) => keptWith([at])).name)}`;
  },
  nudge: (_, { next, later }) =>
    isInvestment(next, later.at(0))
      ? rateAdvice.invest(huddleSizes(next.positions))
      : rateAdvice.aim(ratioOf(next), huddleSizes(next.positions)),
  review(_, { history, next, later: [following] }) {
    const [kept, sizes] = [rateAdvice.kept(ratioOf(next)), huddleSizes(next.positions)];
    if (!following) return kept + (history.length > 1 ? rateAdvice.last : '.');
    if (isInvestment(next, following)) return kept + rateAdvice.invested(sizes, ratioOf(following));
    const isSame = fitShape(history.at(-1)!.positions, next.positions).likeness > SAME_PATTERN;
    return kept + (isSame ? rateAdvice.same : rateAdvice.leaves(sizes, ratioOf(following)));
  },
};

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
  advice,
  whyMissed(history) {
    if (history.length <= 2) return say.weakOnlyRound;
    const round = maxBy(range(history.length).slice(1), (each) => -(history[each].ratio ?? 0));
    return say.weakRound(round, history[round].ratio ?? 0);
  },
  endsOn: 'moves',
  teaches: 'repeat',
};
