import { commonUnit, signOf, toIntegers } from '../exact.js';
import { orientationFor, type Orientation } from '../orientation.js';
import type { Point } from '../point.js';
import { sketchOf, type Sketch } from './sketch.js';

/** A direction in the sketch's frame, with both parts in [-1, 1]. */
export type Direction = readonly [alpha: number, beta: number];

/** The direction (1, slope) after `quarter` left turns. Slopes -1 to 1 sweep one quarter. */
export function directionOf(quarter: number, slope: number): Direction {
  if (quarter === 0) return [1, slope];
  if (quarter === 1) return [-slope, 1];
  return quarter === 2 ? [-1, -slope] : [slope, -1];
}

/** Weighted places in the plane, with exact comparisons between them by index. */
export class Cloud {
  readonly sketch: Sketch;
  /** The exponent that makes all coordinates whole. */
  readonly unit: number;
  private readonly orientation: Orientation;
  private readonly integers = new Map<number, bigint[]>();
  private readonly normals = new Map<Direction, bigint[]>();

  constructor(
    readonly places: readonly Point[],
    readonly weights: readonly number[],
  ) {
    this.sketch = sketchOf(places);
    this.unit = commonUnit(places);
    this.orientation = orientationFor(places);
  }

  turn(i: number, j: number, k: number): number {
    return this.orientation(this.places[i], this.places[j], this.places[k]);
  }

  exact(i: number): bigint[] {
    let point = this.integers.get(i);
    if (!point) this.integers.set(i, (point = toIntegers(this.places[i], this.unit)));
    return point;
  }

  /** A sketch direction as an integer normal in the points' own frame. */
  exactNormal(direction: Direction): bigint[] {
    let normal = this.normals.get(direction);
    if (!normal) {
      const parts = [...direction, this.sketch.scaleX, this.sketch.scaleY, this.sketch.shear, 1];
      const [alpha, beta, scaleX, scaleY, shear, one] = toIntegers(parts, commonUnit([parts]));
      normal = [alpha * scaleX * one - beta * scaleY * shear, beta * scaleY * one];
      this.normals.set(direction, normal);
    }
    return normal;
  }

  /** Positive if place `i` lies farther along the direction than place `j`. */
  compareAlong(direction: Direction, i: number, j: number): number {
    const { x, y, slack } = this.sketch;
    const gap = direction[0] * (x[i] - x[j]) + direction[1] * (y[i] - y[j]);
    if (Math.abs(gap) > slack[i] + slack[j]) return gap;
    if (i === j) return 0;
    const [a, b] = this.exactNormal(direction);
    const [p, q] = [this.exact(i), this.exact(j)];
    return signOf(a * (p[0] - q[0]) + b * (p[1] - q[1]));
  }
}
