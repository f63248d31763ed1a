import { toHuddles } from './huddles.js';
import { orientationFor } from './orientation.js';
import { comparePoints, type Point } from './point.js';

/** The corners of the convex hull in the plane, counter-clockwise from the leftmost. */
export function convexHull(points: readonly Point[]): Point[] {
  const sorted = toHuddles(points).places.toSorted(comparePoints);
  if (sorted.length < 3) return sorted;
  const turn = orientationFor(sorted);
  const half = (run: Point[]) => {
    const chain: Point[] = [];
    for (const point of run) {
      while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], point) <= 0)
        chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}

/** Points with the same hull: its corners in the plane, and elsewhere just the distinct ones. */
export const hullPoints = (points: readonly Point[]): Point[] =>
  points[0].length === 2 ? convexHull(points) : toHuddles(points).places;
