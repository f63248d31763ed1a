import { along, distance, maxBy, samePoint, subtract, type Ball, type Point } from '../point.js';
import { smallestBall } from '../smallest-ball.js';
import { assertRegion } from '../validate.js';
import { Cases } from './cases.js';

/** A ball that holds the region and a point `q` of it, for which a point's exposure is reached. */
export interface WorstCase {
  exposure: number;
  ball: Ball;
  q: Point;
}

/** With less excess the worst ball is all but a half-space, and the smallest one does as well. */
const LEAST_EXCESS = 1e-12;
/** In sizes of the region. From farther the region is a speck, and the squares could overflow. */
const FARTHEST = 1e20;

export function worstCase(vertices: readonly Point[], point: Point): WorstCase {
  const cases = new Cases(vertices);
  const withSmallestBall = (exposure?: number): WorstCase => {
    const ball = smallestBall(vertices);
    const q = maxBy(cases.vertices, (vertex) => distance(vertex, point));
    return { exposure: exposure ?? distance(point, ball.center) / ball.radius, ball, q };
  };
  if (cases.vertices.every((vertex) => samePoint(vertex, point))) return withSmallestBall(0.5);
  if (distance(point, cases.origin) > FARTHEST * cases.size) return withSmallestBall();

  const { corner, z, weighting, excess } = cases.worstFor(cases.toUnit(point));
  const exposure = Math.sqrt(1 + excess) / 2;
  if (excess < LEAST_EXCESS) return withSmallestBall(exposure);
  const { mean, variance } = weighting;
  const ball = {
    center: cases.fromUnit(along(mean, subtract(mean, z), 1 / excess)),
    radius: cases.size * Math.sqrt(variance * (1 + 1 / excess)),
  };
  return { exposure, ball, q: cases.vertices[corner] };
}

/**
 * The most that `point` can be from (c + q) / 2, in radii, over every ball (c, R) that holds the
 * vertices and every q in their hull. If no robot picks a point of higher exposure, no round has a
 * higher ratio. It is at least 1/2, and infinite off a region that is a single point.
 */
export function exposure(vertices: readonly Point[], point: Point): number {
  assertRegion(vertices, point ?? []);
  return worstCase(vertices, point).exposure;
}
