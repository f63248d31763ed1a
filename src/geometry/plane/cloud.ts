import { commonUnit, signOf, toIntegers } from '../exact.js';
import { orientationFor, type Orientation } from '../orientation.js';
import type { Point } from '../point.js';
import { sketchOf, type Sketch } from './sketch.js';

/** A direction in the sketch's frame, with both parts in [-1, 1]. */
export class Direction {
  /** Filled in by the cloud that it is used with. */
  exact: bigint[] | null = null;
  private left: Direction | null = null;

  private constructor(
    readonly alpha: number,
    readonly beta: number,
  ) {}

  /** The direction (1, slope) after `quarter` left turns. Slopes -1 to 1 sweep one quarter. */
  static of(quarter: number, slope: number): Direction {
    const sign = quarter < 2 ? 1 : -1;
    return quarter % 2 === 0
      ? new Direction(sign, sign * slope)
      : new Direction(-sign * slope, sign);
  }

  turned(): Direction {
    return (this.left ??= new Direction(-this.beta, this.alpha));
  }
}

/** Weighted places in the plane, with exact comparisons between them by index. */
export class Cloud {
  /** The exponent that makes all coordinates whole. */
  readonly unit: number;
  /** A flag for each place, as scratch space. */
  readonly marks: Uint8Array;
  private readonly orientation: Orientation;
  private readonly integers = new Map<number, bigint[]>();

  constructor(
    readonly places: readonly Point[],
    readonly weights: Int32Array,
    readonly sketch: Sketch = sketchOf(places),
  ) {
    this.unit = commonUnit(places);
    this.marks = new Uint8Array(places.length);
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
    if (!direction.exact) {
      const { sketch } = this;
      const parts = [
        direction.alpha,
        direction.beta,
        sketch.scaleX,
        sketch.scaleY,
        sketch.shear,
        1,
      ];
      const [alpha, beta, scaleX, scaleY, shear, one] = toIntegers(parts, commonUnit([parts]));
      direction.exact = [alpha * scaleX * one - beta * scaleY * shear, beta * scaleY * one];
    }
    return direction.exact;
  }

  /** Positive if place `i` lies farther along the direction than place `j`. */
  compareAlong(direction: Direction, i: number, j: number): number {
    const { x, y, slack } = this.sketch;
    const gap = direction.alpha * (x[i] - x[j]) + direction.beta * (y[i] - y[j]);
    return Math.abs(gap) > slack[i] + slack[j] ? gap : this.compareExactly(direction, i, j);
  }

  private compareExactly(direction: Direction, i: number, j: number): number {
    const [a, b] = this.exactNormal(direction);
    const [p, q] = [this.exact(i), this.exact(j)];
    return signOf(a * (p[0] - q[0]) + b * (p[1] - q[1]));
  }
}
