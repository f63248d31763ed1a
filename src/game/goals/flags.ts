// Land robots on flags. The score is the number of flags that a robot has ended a round on.
import * as z from 'zod';
import { closedObject } from '../../formats/schema.js';
import { distance, type Ball, type Point } from '../../geometry/point.js';
import { goalWords } from '../../wording/goals.js';
import { isInReach, planePoint, type LyingGoal } from './goal-entry.js';
import type { History } from './history.js';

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
  whyMissed: () => say.missed,
  endsOn: 'moves',
  teaches: 'send',
};
