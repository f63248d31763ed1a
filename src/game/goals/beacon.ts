// Make the robots meet at a beacon. The farthest robot scores 1 on it, and 0 a starting radius away.
import * as z from 'zod';
import { maxBy } from '../../basics/lists.js';
import { closedObject } from '../../formats/schema.js';
import { nearestInHull } from '../../geometry/nearest.js';
import { distance, type Point } from '../../geometry/point.js';
import { beaconAdvice } from '../../wording/advice.js';
import { goalWords } from '../../wording/goals.js';
import { formatPercent } from '../../wording/numbers.js';
import type { Advice } from './advice.js';
import { isInReach, nearness, planePoint, type LyingGoal } from './goal-entry.js';
import type { History } from './history.js';
import { huddleSizes, nameRobots, robotsOn } from './naming.js';

const schema = closedObject({ kind: z.literal('beacon'), at: planePoint });
type Beacon = z.output<typeof schema>;
const say = goalWords.beacon;

/** How far from the beacon a robot may end, for a given score. */
const radiusFor = (score: number, history: History) => (1 - score) * history[0].radius;

const scoreAfter = ({ at }: Beacon, history: History) =>
  Math.min(...history.at(-1)!.positions.map((robot) => nearness(robot, at, history[0].radius)));

/** In starting radii: a beacon that is this near the ground between the robots is as good as on it. */
const AS_GOOD_AS_ON = 0.01;

const advice: Advice<Beacon> = {
  ceiling({ at }, history, { staysInHull }) {
    if (!staysInHull) return null;
    const score = nearness(nearestInHull(at, history.at(-1)!.positions), at, history[0].radius);
    return { score, reason: beaconAdvice.ceiling(score) };
  },
  critique(goal, { history, next, diamonds, roundsLeft }) {
    if (roundsLeft > 0) return beaconAdvice.leaves(huddleSizes(next.positions));
    const gapTo = (point: Point) => distance(point, goal.at);
    const worst = maxBy(next.positions, gapTo);
    const robots = nameRobots(history.at(-1)!, robotsOn(next, worst));
    const farthest = beaconAdvice.farthest(robots, scoreAfter(goal, [...history, next]));
    if (diamonds.length === 0) return farthest;
    const best = maxBy(diamonds, ({ at }) => -gapTo(at));
    const isNearer = gapTo(best.at) < gapTo(worst) - AS_GOOD_AS_ON * history[0].radius;
    return `${farthest} ${isNearer ? beaconAdvice.nearer(best.name) : beaconAdvice.noNearer}`;
  },
  nudge: (_, { next, later }) =>
    later.length === 0 || next.radius === 0
      ? beaconAdvice.gather
      : beaconAdvice.aim(huddleSizes(next.positions)),
  review(goal, { history, next, later }) {
    const [score, sizes] = [scoreAfter(goal, [...history, next]), huddleSizes(next.positions)];
    if (later.length === 0) return beaconAdvice.arrives(score);
    const spot = { center: goal.at, radius: AS_GOOD_AS_ON * history[0].radius };
    return isInReach(spot, next.positions)
      ? beaconAdvice.surrounds(sizes, score)
      : beaconAdvice.approaches(sizes);
  },
};

export const beacon: LyingGoal<Beacon> = {
  schema,
  misfit: () => null,
  playedBy: 'lying',
  icon: 'crosshair',
  title: () => say.title,
  formatScore: formatPercent,
  formatThreshold: formatPercent,
  score: scoreAfter,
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
  advice,
  whyMissed: () => say.missed,
  endsOn: 'moves',
  teaches: null,
};
