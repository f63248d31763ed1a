import { toHuddles } from './huddles.js';
import { lineArea } from './line-area.js';
import { planeArea } from './plane/area.js';
import type { Point } from './point.js';
import { spaceArea } from './space/area.js';
import { assertPoints } from './validate.js';

/**
 * The intersection of the hulls of all subsets that leave out `drop` of the points.
 *
 * Returns its vertices: none, one, two or more; in the plane counter-clockwise with y up.
 * Every decision is exact on the doubles given, and each vertex is rounded once.
 */
export function safeArea(points: readonly Point[], drop: number): Point[] {
  assertPoints(points);
  if (!Number.isInteger(drop) || drop < 0) {
    throw new RangeError(`The number to drop must be a whole number from 0 up, not ${drop}.`);
  }
  if (drop >= points.length) return [];
  const huddles = toHuddles(points);
  const dimension = points[0].length;
  if (dimension === 1 || huddles.places.length <= 2) return lineArea(huddles, drop);
  return dimension === 2 ? planeArea(huddles, drop) : spaceArea(huddles, drop);
}
