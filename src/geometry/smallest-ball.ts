import type { Ball, Point } from './point.js';
import { Cluster, type Sphere } from './spheres.js';
import { assertPoints } from './validate.js';

/** Rounding could make the floating-point pass cycle; the exact pass needs no such limit. */
const MOST_ROUGH_STEPS = 64;

/** Adds the worst outlier to a small working set until that set's ball holds every point. */
function grow<S extends Sphere>(
  cluster: Cluster,
  start: number[],
  through: (support: number[]) => S,
  mostSteps: number,
): S {
  // Welzl's recursion: the smallest ball around `inside` with `support` on its surface.
  const enclose = (inside: number[], support: number[]): S => {
    let sphere = through(support);
    if (support.length > cluster.dimension) return sphere;
    inside.forEach((index, position) => {
      if (sphere.excludes(index)) sphere = enclose(inside.slice(0, position), [...support, index]);
    });
    return sphere;
  };

  let working = [start[0]];
  let sphere = through([start[0]]);
  const waiting = start.slice(1);
  for (let step = 0; step < mostSteps; step++) {
    const current = sphere;
    const outlier =
      waiting.find((index) => current.excludes(index)) ?? cluster.worstOutlier(sphere);
    if (outlier < 0) break;
    sphere = enclose(working, [outlier]);
    working = [...new Set([...sphere.support, ...working])];
  }
  return sphere;
}

/**
 * The smallest ball that holds the points, in any dimension.
 *
 * It is found exactly and its centre is rounded once, so the order of the points does not matter.
 */
export function smallestBall(points: readonly Point[]): Ball {
  assertPoints(points);
  if (points.length === 0) throw new RangeError('A smallest ball needs at least one point.');
  const cluster = new Cluster(points);
  const guess = grow(cluster, [0], (support) => cluster.roughSphere(support), MOST_ROUGH_STEPS);
  return grow(cluster, guess.support, (support) => cluster.exactSphere(support), Infinity).round();
}
