import { maxBy } from '../../basics/lists.js';
import { along, distance, samePoint, subtract, type Ball, type Point } from '../point.js';
import { smallestBall } from '../smallest-ball.js';
import { assertRegion } from '../validate.js';
import { Cases, type Case } from './cases.js';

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

const exposureOf = ({ excess }: Case) => Math.sqrt(1 + excess) / 2;

function inPlace(cases: Cases, found: Case): WorstCase {
  const { corner, z, weighting, excess } = found;
  const { mean, variance } = weighting;
  const ball =
    excess < LEAST_EXCESS
      ? smallestBall(cases.vertices)
      : {
          center: cases.fromUnit(along(mean, subtract(mean, z), 1 / excess)),
          radius: cases.size * Math.sqrt(variance * (1 + 1 / excess)),
        };
  return { exposure: exposureOf(found), ball, q: cases.vertices[corner] };
}

/** One for each corner as `q`. For a region of more than one point, and a point near it. */
export function worstCases(vertices: readonly Point[], point: Point): WorstCase[] {
  const cases = new Cases(vertices);
  const x = cases.toUnit(point);
  return cases.corners.map((_, corner) => inPlace(cases, cases.withCorner(corner, x)));
}

export const worstCase = (vertices: readonly Point[], point: Point): WorstCase =>
  maxBy(worstCases(vertices, point), (each) => each.exposure);

/**
 * The most that `point` can be from (c + q) / 2, in radii, over every ball (c, R) that holds the
 * vertices and every q in their hull. If no robot picks a point of higher exposure, no round has a
 * higher ratio. It is at least 1/2, and infinite off a region that is a single point.
 */
export function exposure(vertices: readonly Point[], point: Point): number {
  assertRegion(vertices, point ?? []);
  const cases = new Cases(vertices);
  if (cases.vertices.every((vertex) => samePoint(vertex, point))) return 0.5;
  if (distance(point, cases.origin) <= FARTHEST * cases.size)
    return exposureOf(cases.worstFor(cases.toUnit(point)));
  const { center, radius } = smallestBall(vertices);
  return distance(point, center) / radius;
}
