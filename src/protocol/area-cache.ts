import { hashPoint } from '../geometry/huddles.js';
import { AreaFamily } from '../geometry/plane/family.js';
import { samePoint, type Ball, type Point } from '../geometry/point.js';
import { safeArea } from '../geometry/safe-area.js';
import { smallestBall } from '../geometry/smallest-ball.js';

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

/** A family costs dozens of single areas to set up, so it waits until views prove to be many. */
const VIEWS_BEFORE_FAMILY = 8;
const FEWEST_FOR_FAMILY = 64;

/** Computes the area of equal views once. */
export class AreaCache {
  private readonly entries = new Map<number, Entry[]>();
  private expected: { values: readonly Point[]; computed: number; family?: AreaFamily } | null =
    null;

  /** Null if the area is empty, or if `drop` is negative because values are missing. */
  areaOf(points: readonly Point[], drop: number): Area | null {
    if (drop < 0) return null;
    let key = drop;
    // Stryker disable next-line ArithmeticOperator: any hash gives the same areas
    for (const point of points) key = (Math.imul(key, 31) + hashPoint(point)) | 0;
    // Stryker disable next-line ArrayDeclaration: a stray entry matches no view
    const bucket = this.entries.get(key) ?? [];
    const known = bucket.find(
      (entry) =>
        entry.drop === drop &&
        entry.points.length === points.length &&
        entry.points.every((point, i) => samePoint(point, points[i])),
    );
    if (known) return known.area;
    const vertices = this.family()?.areaOf(points, drop) ?? safeArea(points, drop);
    const area = vertices.length > 0 ? { vertices, ball: smallestBall(vertices) } : null;
    this.entries.set(key, [...bucket, { points, drop, area }]);
    return area;
  }

  /** Names the values that the coming views are drawn from, so that they can share their work. */
  expect(values: readonly Point[]): void {
    const isWorthIt = values.length >= FEWEST_FOR_FAMILY && values[0].length === 2;
    this.expected = isWorthIt ? { values, computed: 0 } : null;
  }

  clear(): void {
    this.entries.clear();
    this.expected = null;
  }

  private family(): AreaFamily | undefined {
    const { expected } = this;
    if (expected && ++expected.computed > VIEWS_BEFORE_FAMILY)
      expected.family ??= new AreaFamily(expected.values);
    return expected?.family;
  }
}
