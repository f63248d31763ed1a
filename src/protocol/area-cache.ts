import { samePoint, type Ball, type Point } from '../geometry/point.js';
import { safeArea } from '../geometry/safe-area.js';
import { smallestBall } from '../geometry/smallest-ball.js';
import { hashPoint } from '../geometry/stacks.js';

/** A safe area that is not empty, and its smallest ball. */
export interface Area {
  vertices: Point[];
  ball: Ball;
}

interface Entry {
  points: readonly Point[];
  drop: number;
  area: Area | null;
}

/** Computes the area of equal views once. */
export class AreaCache {
  private readonly entries = new Map<number, Entry[]>();

  /** Null if the area is empty, or if `drop` is negative because values are missing. */
  areaOf(points: readonly Point[], drop: number): Area | null {
    if (drop < 0) return null;
    let key = drop;
    for (const point of points) key = (Math.imul(key, 31) + hashPoint(point)) | 0;
    const bucket = this.entries.get(key) ?? [];
    const known = bucket.find(
      (entry) =>
        entry.drop === drop &&
        entry.points.length === points.length &&
        entry.points.every((point, i) => samePoint(point, points[i])),
    );
    if (known) return known.area;
    const vertices = safeArea(points, drop);
    const area = vertices.length > 0 ? { vertices, ball: smallestBall(vertices) } : null;
    this.entries.set(key, [...bucket, { points, drop, area }]);
    return area;
  }

  clear(): void {
    this.entries.clear();
  }
}
