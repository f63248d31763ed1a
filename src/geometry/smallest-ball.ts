import { Cluster, type Sphere } from './ball/cluster.js';
import { ExactSphere } from './ball/exact-sphere.js';
import { RoughSphere } from './ball/rough-sphere.js';
import type { Ball, Point } from './point.js';
import { assertPoints } from './validate.js';

/** Always exact up to this many support points. Up to the second count, exact if a few pivots do it. */
const [ALWAYS_EXACT, MOSTLY_EXACT] = [17, 25];
const FEW_PIVOTS = 4;

/** Pivots the worst outlier into the support until there is none. Each pivot makes the ball larger. */
function grow<S extends Sphere<S>>(cluster: Cluster, sphere: S, mostSteps: number): S {
  for (let step = 0; step < mostSteps; step++) {
    const outlier = cluster.worstOutlier(sphere);
    if (outlier < 0) break;
    for (let leaving; (leaving = sphere.firstToLeave(outlier)) >= 0;)
      sphere = sphere.without(leaving);
    sphere = sphere.with(outlier);
  }
  return sphere;
}

/**
 * The smallest ball that holds the points, in any dimension.
 *
 * Up to 16 dimensions, and whenever it rests on at most 17 points, it is exact and its centre is rounded once.
 * Otherwise it is the smallest ball of points that are within 1e-12 radii of those given.
 */
export function smallestBall(points: readonly Point[]): Ball {
  assertPoints(points);
  if (points.length === 0) throw new RangeError('A smallest ball needs at least one point.');
  const cluster = new Cluster(points);
  // Rounding could make the floating-point pass cycle; the exact pass needs no such limit.
  const guess = grow(cluster, RoughSphere.at(cluster, 0), 32 * cluster.dimension);
  const { length } = guess.support;
  const rough = length > ALWAYS_EXACT ? guess.round() : null;
  if (rough && length > MOSTLY_EXACT) return rough;
  const exact = grow(
    cluster,
    ExactSphere.from(cluster, guess.support),
    rough ? FEW_PIVOTS : Infinity,
  );
  return rough && cluster.worstOutlier(exact) >= 0 ? rough : exact.round();
}
