import { hullPoints } from './hull.js';
import { distance, type Point } from './point.js';

/** The two points farthest apart; the first such pair where several tie. */
export function farthestPair(points: readonly Point[]): [Point, Point] {
  const corners = hullPoints(points);
  let pair: [Point, Point] = [corners[0], corners[0]];
  let longest = 0;
  corners.forEach((a, i) => {
    for (let j = i + 1; j < corners.length; j++) {
      const length = distance(a, corners[j]);
      if (length > longest) [pair, longest] = [[a, corners[j]], length];
    }
  });
  return pair;
}

export const diameter = (points: readonly Point[]): number => distance(...farthestPair(points));

/** The least and greatest value of one coordinate. */
export function span(points: readonly Point[], axis: number): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const point of points)
    [low, high] = [Math.min(low, point[axis]), Math.max(high, point[axis])];
  return [low, high];
}
