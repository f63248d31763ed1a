// Land robots on flags. The score is the number of flags that a robot has ended a round on.
import * as z from 'zod';
import { maxBy } from '../../basics/lists.js';
import { closedObject } from '../../formats/schema.js';
import { distance, type Ball, type Point } from '../../geometry/point.js';
import { flagAdvice, placeWords } from '../../wording/advice.js';
import { goalWords } from '../../wording/goals.js';
import type { Advice } from './advice.js';
import { isInReach, planePoint, type LyingGoal } from './goal-entry.js';
import type { History } from './history.js';
import { huddleSizes, nameAmong } from './naming.js';

// Released files spell this goal "marks".
const schema = closedObject({
  kind: z.literal('marks'),
  marks: z.array(closedObject({ center: planePoint, radius: z.number() })),
});
type Flags = z.output<typeof schema>;
const say = goalWords.flags;

export const isOnFlag = ({ center, radius }: Ball, positions: readonly Point[]): boolean =>
  positions.some((position) => distance(position, center) <= radius);

const flagsLeft = ({ marks: all }: Flags, history: History): Ball[] =>
  all.filter((flag) => !history.slice(1).some(({ positions }) => isOnFlag(flag, positions)));

/** Among the flags that are still on the board. */
const nameOf = (flag: Ball, left: Ball[]) =>
  nameAmong(
    placeWords.flag,
    flag.center,
    left.map(({ center }) => center),
  );

const namesOfTaken = (left: Ball[], positions: readonly Point[]) =>
  left.filter((flag) => isOnFlag(flag, positions)).map((flag) => nameOf(flag, left));

const advice: Advice<Flags> = {
  ceiling(goal, history, { staysInHull }) {
    const left = flagsLeft(goal, history);
    const lost = left.filter((flag) => !isInReach(flag, history.at(-1)!.positions));
    if (!staysInHull || lost.length === 0) return null;
    const reason = flagAdvice.ceiling(
      lost.map((flag) => nameOf(flag, left)),
      left.length,
    );
    return { score: goal.marks.length - lost.length, reason };
  },
  critique(goal, { history, next, diamonds, roundsLeft }) {
    const left = flagsLeft(goal, history);
    const missed = left.filter((flag) => !isOnFlag(flag, next.positions));
    const takes = flagAdvice.takes(namesOfTaken(left, next.positions), missed.length, roundsLeft);
    const pairs = missed.flatMap((flag) =>
      diamonds.map(({ name, at }) => ({
        flag,
        name,
        gap: distance(at, flag.center) - flag.radius,
      })),
    );
    if (pairs.length === 0) return takes;
    const { flag, name, gap } = maxBy(pairs, (pair) => -pair.gap);
    return `${takes} ${flagAdvice[gap <= 0 ? 'unused' : 'nearest'](name, nameOf(flag, left))}`;
  },
  nudge(goal, { history, next, later }) {
    const left = flagsLeft(goal, history);
    const taken = namesOfTaken(left, next.positions);
    if (taken.length > 1 && taken.length === left.length) return flagAdvice.aimAll;
    if (taken.length > 0) return flagAdvice.aim(taken);
    return flagAdvice.prepare(later.flatMap(({ positions }) => namesOfTaken(left, positions))[0]);
  },
  review(goal, { history, next }) {
    const left = flagsLeft(goal, history);
    const taken = namesOfTaken(left, next.positions);
    if (left.length === 0) return flagAdvice.done;
    if (taken.length > 1 && taken.length === left.length) return flagAdvice.landsAll(left.length);
    const lands = taken.length > 0 ? flagAdvice.lands(taken) : flagAdvice.landsNone;
    const toCome = left.length - taken.length;
    return lands + (toCome > 0 ? flagAdvice.keeps(toCome, huddleSizes(next.positions)) : '.');
  },
};

export const flags: LyingGoal<Flags> = {
  schema,
  misfit: () => null,
  playedBy: 'lying',
  icon: 'flag',
  title: () => say.title,
  formatScore: (score, goal) => say.reached(score, goal.marks.length),
  formatThreshold: String,
  score: (goal, history) => goal.marks.length - flagsLeft(goal, history).length,
  bestScore: (goal) => goal.marks.length,
  promise(goal, { history, places, ball, roundsLeft }) {
    const left = flagsLeft(goal, history).filter((flag) => !isOnFlag(flag, places));
    const size = ball.radius / history[0].radius;
    const mayGoOn = roundsLeft > 0 && size > 0;
    const hopes = mayGoOn ? left.filter((flag) => isInReach(flag, places)).length : 0;
    return goal.marks.length - left.length + 0.9 * hopes + 0.01 * size;
  },
  sights: (goal, { history, next }) =>
    flagsLeft(goal, history).map((ball) => ({
      kind: 'flag',
      ball,
      isHit: next !== null && isOnFlag(ball, next),
    })),
  places: flagsLeft,
  shape: () => null,
  needsSpread: false,
  loss: {
    isLost: (goal, history) =>
      flagsLeft(goal, history).some((flag) => !isInReach(flag, history.at(-1)!.positions)),
    warning: say.warning,
    explanation: say.lost,
  },
  advice,
  whyMissed: () => say.missed,
  endsOn: 'moves',
  teaches: 'send',
};
