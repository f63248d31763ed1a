import { nearestInHull } from '../nearest.js';
import { dot, subtract, type Point } from '../point.js';
import { assertRegion } from '../validate.js';
import { Cases } from './cases.js';

export const MOST_JUNG_DIMENSIONS = 3;

/** Jung's constant: every convex region holds a point of at most this exposure. */
export const jungBound = (dimension: number): number => Math.sqrt(dimension / (2 * dimension + 2));

/** The search ends when the least excess is known to this share of itself, or is this near 0. */
const SHARE = 1e-13;
const FLOOR = 1e-15;
const MOST_CUTS = 2000;

/**
 * The ellipsoid method. Exposure is convex, so the worst case at the ellipsoid's centre rules out
 * at least half of it, and a smaller ellipsoid is put around the rest.
 */
function leastExposed(cases: Cases): Point {
  const d = cases.origin.length;
  const center = cases.origin.map(() => 0);
  // The ellipsoid is the image of the unit ball under these columns.
  const axes = center.map((_, i) => center.map((__, k) => Number(i === k)));
  const slopes = [...center];
  let [best, least] = [[...center], Infinity];
  for (let cut = 0; cut < MOST_CUTS; cut++) {
    const { z, weighting, excess } = cases.worstFor(center);
    if (excess <= least) [best, least] = [center.slice(), excess];
    const uphill = subtract(z, weighting.mean);
    for (let i = 0; i < d; i++) slopes[i] = (4 * dot(axes[i], uphill)) / weighting.variance;
    // By convexity no point of the ellipsoid is lower than its centre by more than this.
    const fall = Math.sqrt(dot(slopes, slopes));
    if (least < FLOOR || !(fall - (excess - least) > SHARE * least + FLOOR)) break;

    const depth = (excess - least) / fall;
    const across = d * Math.sqrt((1 - depth * depth) / (d * d - 1));
    const ahead = (d * (1 - depth)) / (d + 1);
    for (let k = 0; k < d; k++) {
      let step = 0;
      for (let i = 0; i < d; i++) step += (axes[i][k] * slopes[i]) / fall;
      center[k] -= (step * (1 + d * depth)) / (d + 1);
      for (let i = 0; i < d; i++)
        axes[i][k] = across * axes[i][k] + ((ahead - across) * step * slopes[i]) / fall;
    }
  }
  return best;
}

/** The point of least exposure in the hull of the vertices, on a line, in the plane or in space. */
export function jungPoint(vertices: readonly Point[]): Point {
  assertRegion(vertices);
  const dimension = vertices[0].length;
  if (dimension > MOST_JUNG_DIMENSIONS) {
    throw new RangeError(
      `A Jung point is found in up to ${MOST_JUNG_DIMENSIONS} dimensions, not ${dimension}.`,
    );
  }
  const cases = new Cases(vertices);
  if (dimension === 1 || cases.vertices.length < 3) return cases.origin;
  // Across a sliver exposure is too flat to keep the search inside, and moving in never raises it.
  return cases.fromUnit(nearestInHull(leastExposed(cases), cases.corners));
}
