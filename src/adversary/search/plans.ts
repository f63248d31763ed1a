import { along, distance, isFinitePoint, maxBy, range, subtract } from '../../geometry/point.js';
import { FAR } from '../options.js';
import { fitSquare } from '../strategies/square.js';
import type { Board, Plan, Spot } from './board.js';
import { outAlong, outerPlaces, suggestedAxes } from './spots.js';

/** An improvement smaller than this is rounding. */
const MARGIN = 1e-9;
const POLISH_STEPS = 24;

/** Formations that are strong on a square, and a fair start anywhere else. */
function openings(board: Board, onRobots: Spot[], farAway: Spot[]): Spot[][] {
  const { positions } = board.situation;
  const { corners, beyondSides } = fitSquare(board.situation);
  const near = corners.map((robot) => ({ at: positions[robot], robot }));
  const far = beyondSides.map((side) => maxBy(farAway, ({ at }) => -distance(at, side)));
  const orders = [
    [0, 1, 2, 3],
    [0, 2, 1, 3],
    [1, 3, 0, 2],
    [0, 0, 2, 2],
    [1, 1, 3, 3],
  ];
  const fitted = orders.flatMap((order) =>
    [near, far].map((spots) =>
      board.voices.map((_, voice) => (board.isDelay(voice) ? near : spots)[order[voice]]),
    ),
  );
  const stacked = onRobots.map((spot) => board.voices.map(() => spot));
  return [...fitted, ...stacked];
}

/**
 * The best plans found for one round, best first. The search tries the openings, then climbs from
 * them and from random starts until it has computed about `effort` safe areas. With `snapped` it
 * keeps to the spots that a player's claim snaps to.
 */
export function searchPlans(board: Board, effort: number, snapped = false): Plan[] {
  const { positions, ball, random } = board.situation;
  const onRobots = outerPlaces(positions, ball).map((at) => ({ at, robot: positions.indexOf(at) }));
  const farAway = suggestedAxes(positions, ball).map((axis) => ({ at: outAlong(ball, axis, FAR) }));
  const spotsFor = (voice: number): Spot[] =>
    board.isDelay(voice) ? onRobots : [...onRobots, ...farAway];
  const hasTime = () => board.work < effort;
  const attempt = (spots: Spot[]) =>
    spots.every(({ at }) => isFinitePoint(at)) ? board.plan(spots) : null;
  const better = (plan: Plan, voice: number, spot: Spot) => {
    const next = attempt(plan.spots.with(voice, spot));
    return next && next.ratio > plan.ratio + MARGIN ? next : plan;
  };

  const climb = (start: Plan): Plan => {
    let plan = start;
    for (let before: Plan | undefined; plan !== before;) {
      before = plan;
      for (const voice of range(plan.spots.length)) {
        for (const spot of spotsFor(voice)) if (hasTime()) plan = better(plan, voice, spot);
      }
    }
    if (snapped) return plan;
    for (let step = 0; step < POLISH_STEPS * plan.spots.length && hasTime(); step++) {
      const voice = step % plan.spots.length;
      if (board.isDelay(voice)) continue;
      const { at } = plan.spots[voice];
      const reach =
        Math.max(ball.radius, distance(at, ball.center)) * random.pick([0.02, 0.1, 0.5]);
      const moved = along(at, random.inBall(at.length), reach);
      const excess = distance(moved, ball.center) / (FAR * ball.radius);
      const kept =
        excess > 1 ? along(ball.center, subtract(moved, ball.center), 1 / excess) : moved;
      plan = better(plan, voice, { at: kept });
    }
    return plan;
  };

  const byRatio = (a: Plan, b: Plan) =>
    Math.abs(a.ratio - b.ratio) > MARGIN ? b.ratio - a.ratio : 0;
  const found = openings(board, onRobots, farAway)
    .flatMap((spots, i) => (i < 2 || hasTime() ? (attempt(spots) ?? []) : []))
    .toSorted(byRatio);
  const starts = found.slice(0, 2);
  // The second limit ends the search where there is too little to try for the effort allowed.
  for (let tries = 0; hasTime() && tries < effort / 20; tries++) {
    const start =
      starts.shift() ?? attempt(board.voices.map((_, voice) => random.pick(spotsFor(voice))));
    if (start) found.push(climb(start));
  }
  return [...new Set(found)].toSorted(byRatio);
}
