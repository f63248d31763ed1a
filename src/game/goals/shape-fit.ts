// How nearly robots stand in a shape, whatever its place, size and turn. Plane only.
import { range } from '../../basics/lists.js';
import { toHuddles } from '../../geometry/huddles.js';
import { distance, dot, mean, subtract, type Point } from '../../geometry/point.js';

/** A robot that is this share of the shape's size out of place, on average, leaves no likeness. */
const HOPELESS = 0.5;

export interface Fit {
  /** From 0 to 1. */
  likeness: number;
  /** Where each point of the shape falls among the robots. */
  outline: Point[];
}

/** The shape, moved, turned and scaled so that `from` comes nearest to `to`, point for point. */
function laidOver(shape: readonly Point[], from: readonly Point[], to: readonly Point[]): Point[] {
  const [origin, center] = [mean(from), mean(to)];
  let [cos, sin, size] = [0, 0, 0];
  from.forEach((point, i) => {
    const [a, b] = [subtract(point, origin), subtract(to[i], center)];
    cos += dot(a, b);
    sin += a[0] * b[1] - a[1] * b[0];
    size += dot(a, a);
  });
  return shape.map((point) => {
    const [x, y] = subtract(point, origin);
    return [center[0] + (x * cos - y * sin) / size, center[1] + (x * sin + y * cos) / size];
  });
}

/** Every way of laying the shape's first two places on two of these. */
export function* placementsOf(
  shape: readonly Point[],
  places: readonly Point[],
): Generator<Point[]> {
  const anchors = toHuddles(shape).places.slice(0, 2);
  for (const a of places)
    for (const b of places) if (a !== b) yield laidOver(shape, anchors, [a, b]);
}

/** The fit when the shape's point `i` is stood on by `robots[i]`. */
export function fitInOrder(shape: readonly Point[], robots: readonly Point[]): Fit {
  const outline = laidOver(shape, shape, robots);
  const center = mean(outline);
  const sumOfSquares = (other: (i: number) => Point) =>
    outline.reduce(
      (sum, point, i) => sum + dot(subtract(point, other(i)), subtract(point, other(i))),
      0,
    );
  const misfit = Math.sqrt(sumOfSquares((i) => robots[i]) / sumOfSquares(() => center));
  return { likeness: misfit < HOPELESS ? 1 - misfit / HOPELESS : 0, outline };
}

/** The shape has one point for each robot, so a huddle is a repeated point. */
export function fitShape(shape: readonly Point[], robots: readonly Point[]): Fit {
  let best: Fit = { likeness: 0, outline: [] };
  for (const rough of placementsOf(shape, toHuddles(robots).places)) {
    const pairs = range(shape.length * robots.length)
      .map((k) => ({ point: k % shape.length, robot: Math.floor(k / shape.length) }))
      .map((pair) => Object.assign(pair, { gap: distance(rough[pair.point], robots[pair.robot]) }))
      .toSorted((a, b) => a.gap - b.gap);
    const standing: Point[] = [];
    const taken = new Set<number>();
    for (const { point, robot } of pairs) {
      if (standing[point] || taken.has(robot)) continue;
      standing[point] = robots[robot];
      taken.add(robot);
    }
    const fit = fitInOrder(shape, standing);
    if (fit.likeness > best.likeness || best.outline.length === 0) best = fit;
  }
  return best;
}
