// Make the robots meet at a beacon. The farthest robot scores 1 on it, and 0 a starting radius away.
import * as z from 'zod';
import { closedObject } from '../../formats/schema.js';
import { distance, type Point } from '../../geometry/point.js';
import { goalWords } from '../../wording/goals.js';
import { formatPercent } from '../../wording/numbers.js';
import { isInReach, nearness, planePoint, type LyingGoal } from './goal-entry.js';
import type { History } from './history.js';

const schema = closedObject({ kind: z.literal('beacon'), at: planePoint });
const say = goalWords.beacon;

/** How far from the beacon a robot may end, for a given score. */
const radiusFor = (score: number, history: History) => (1 - score) * history[0].radius;

export const beacon: LyingGoal<z.output<typeof schema>> = {
  schema,
  misfit: () => null,
  playedBy: 'lying',
  icon: 'crosshair',
  title: () => say.title,
  formatScore: formatPercent,
  formatThreshold: formatPercent,
  score: ({ at }, history) =>
    Math.min(...history.at(-1)!.positions.map((robot) => nearness(robot, at, history[0].radius))),
  bestScore: () => 1,
  promise({ at }, { history, places, ball, roundsLeft }) {
    const gapTo = (point: Point) => distance(point, at) / history[0].radius;
    // Robots that have met can be steered no more.
    if (roundsLeft === 0 || ball.radius === 0) return 1 - Math.max(...places.map(gapTo));
    const isWithin = (share: number) =>
      isInReach({ center: at, radius: share * history[0].radius }, places);
    const gap = [0.001, 0.01, 0.03, 0.1].find(isWithin) ?? Math.min(...places.map(gapTo));
    return 1 - gap - 0.01 * gapTo(ball.center);
  },
  sights: ({ at }, { history, stars }) => [
    { kind: 'rings', center: at, radii: stars.map((score) => radiusFor(score, history)) },
  ],
  places: ({ at }) => [{ center: at, radius: 0 }],
  shape: () => null,
  needsSpread: false,
  loss: {
    isLost: ({ at }, history, threeStars) =>
      !isInReach({ center: at, radius: radiusFor(threeStars, history) }, history.at(-1)!.positions),
    warning: say.warning,
    explanation: say.lost,
  },
  whyMissed: () => say.missed,
  endsOn: 'moves',
  teaches: null,
};
