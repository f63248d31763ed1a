// The sets that the contraction proof speaks of, and that no robot computes.
import { range } from '../../basics/lists.js';
import {
  along,
  distance,
  midpoint,
  subtract,
  unit,
  type Ball,
  type Point,
} from '../../geometry/point.js';
import { safeArea } from '../../geometry/safe-area.js';
import { dropSurplus } from '../../protocol/decision.js';
import type { Subject } from './facts.js';

/** The safe area of all that anyone accepted in a synchronous round. */
export function pooledArea({ run, round }: Subject): Point[] {
  const accepted = run.rounds[round].views.flatMap(({ claims }) => claims);
  const byLiar = new Map(accepted.map(({ from, at }) => [from, at]));
  const pool = [...run.rounds[round - 1].positions, ...byLiar.values()];
  return safeArea(pool, dropSurplus(run, pool.length));
}

/** The points that the two inequalities together allow. */
export function allowedBall(old: Ball, q: Point): Ball {
  const radius = Math.sqrt(old.radius ** 2 / 2 - distance(q, old.center) ** 2 / 4);
  return { center: midpoint(q, old.center), radius };
}

/** How far from a ball's centre its chord with another lies. */
function chordDistance(ball: Ball, other: Ball): number {
  const apart = distance(ball.center, other.center);
  return (apart ** 2 + ball.radius ** 2 - other.radius ** 2) / (2 * apart);
}

/** In radii of the old ball: the centre is still inside it, and only the diameter's ends are out. */
const SUPPOSED_DISTANCE = 0.94;

/** What the proof rules out: a ball too far out, and the smaller one on its chord with the old ball. */
export function ruledOut(old: Ball, { center, radius }: Ball): { supposed: Ball; smaller: Ball } {
  const outward = unit(subtract(center, old.center));
  const supposed = { center: along(old.center, outward, SUPPOSED_DISTANCE * old.radius), radius };
  const toChord = chordDistance(old, supposed);
  return {
    supposed,
    smaller: {
      center: along(old.center, outward, toChord),
      radius: Math.sqrt(old.radius ** 2 - toChord ** 2),
    },
  };
}

/** The outline of what two balls share, near enough to draw. */
export function overlapOf(a: Ball, b: Ball): Point[] {
  const ARC_STEPS = 32;
  const arcInside = (ball: Ball, other: Ball) => {
    const [x, y] = subtract(other.center, ball.center);
    const half = Math.acos(chordDistance(ball, other) / ball.radius);
    return range(ARC_STEPS).map((i) => {
      const turn = Math.atan2(y, x) + half * ((2 * i) / ARC_STEPS - 1);
      return along(ball.center, [Math.cos(turn), Math.sin(turn)], ball.radius);
    });
  };
  return [...arcInside(a, b), ...arcInside(b, a)];
}
