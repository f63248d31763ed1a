import { eliminate } from './elimination.js';
import { bitLength, commonUnit, exactDot, exponentOf } from './exact.js';
import { roundQuotient, timesPowerOfTwo, toIntegers } from './exact.js';
import { along, dot, range, subtract, type Ball, type Point } from './point.js';

/** The smallest sphere through some points, named by their indices. */
export interface Sphere {
  support: number[];
  /** In the frame of the `Cluster`, where rounding errors are small against the radius. */
  localCenter: Point;
  localRadiusSquared: number;
  excludes(index: number): boolean;
}

export interface ExactSphere extends Sphere {
  round(): Ball;
}

/** Far more than the error of a local squared distance. */
const DOUBT = 1e-11;

const square = (x: number) => x * x;

/** Writes each point's offset from the first, times `factor`, and returns the largest part. */
function copyOffsets(points: readonly Point[], factor: number, offsets: Float64Array): number {
  const origin = Float64Array.from(points[0], (x) => x * factor);
  let largest = 0;
  for (let i = 0, at = 0; i < points.length; i++) {
    const point = points[i];
    for (let k = 0; k < origin.length; k++) {
      const offset = point[k] * factor - origin[k];
      offsets[at++] = offset;
      if (Math.abs(offset) > largest) largest = Math.abs(offset);
    }
  }
  return largest;
}

/**
 * The points that can be the farthest outside a circle: those beyond it that are about as far as any
 * before them. This loop is nearly all of a large ball's time, and is kept free of calls.
 */
function beyondInPlane(local: Float64Array, count: number, [x, y]: Point, least: number): number[] {
  const suspects: number[] = [];
  for (let i = 0; i < count; i++) {
    const squared = square(local[2 * i] - x) + square(local[2 * i + 1] - y);
    if (squared < least) continue;
    suspects.push(i);
    least = Math.max(least, squared * (1 - 4 * DOUBT));
  }
  return suspects;
}

let scratch = new Float64Array(0);

/**
 * Points, with a copy that is moved to the origin and scaled to a size of about 1.
 * The copy's memory is reused, so a cluster is good only until the next one is made.
 */
export class Cluster {
  readonly dimension: number;
  private readonly local: Float64Array;
  private readonly localExponent: number;

  constructor(readonly points: readonly Point[]) {
    this.dimension = points[0].length;
    const size = points.length * this.dimension;
    if (scratch.length < size) scratch = new Float64Array(2 * size);
    const local = (this.local = scratch);
    let largest = copyOffsets(points, 1, local);
    const overflowed = largest === Infinity;
    if (overflowed) largest = copyOffsets(points, 0.5, local);
    const factor = timesPowerOfTwo(1, -exponentOf(largest));
    for (let at = 0; at < size; at++) local[at] *= factor;
    this.localExponent = exponentOf(largest) + (overflowed ? 1 : 0);
  }

  /** The point farthest outside the sphere, or -1 if it holds them all. */
  worstOutlier(sphere: Sphere): number {
    const least = sphere.localRadiusSquared * (1 - DOUBT);
    const suspects =
      this.dimension === 2
        ? beyondInPlane(this.local, this.points.length, sphere.localCenter, least)
        : range(this.points.length);
    let worst = -1;
    let worstSquared = least;
    for (const index of suspects) {
      const squared = this.distanceSquared(index, sphere.localCenter);
      if (squared >= worstSquared && sphere.excludes(index)) {
        worst = index;
        worstSquared = squared;
      }
    }
    return worst;
  }

  /** In doubles: quick, and only trusted as a guess at the support. */
  roughSphere(support: number[]): Sphere {
    const base = this.localPoint(support[0]);
    let localCenter = base;
    const axes: Point[] = [];
    for (const index of support.slice(1)) {
      let axis = subtract(this.localPoint(index), base);
      for (const other of axes) axis = along(axis, other, -dot(axis, other) / dot(other, other));
      const excess =
        this.distanceSquared(index, localCenter) - this.distanceSquared(support[0], localCenter);
      localCenter = along(localCenter, axis, excess / (2 * dot(axis, axis)));
      axes.push(axis);
    }
    const localRadiusSquared = this.distanceSquared(support[0], localCenter);
    const excludes = (index: number) =>
      this.distanceSquared(index, localCenter) > localRadiusSquared * (1 + DOUBT);
    return { support, localCenter, localRadiusSquared, excludes };
  }

  exactSphere(support: number[]): ExactSphere {
    const corners = support.map((index) => this.points[index]);
    const unit = commonUnit(corners);
    const base = toIntegers(corners[0], unit);
    // The centre is base + Σ λ·edge, where 2·(edge · edge')·λ = |edge|².
    const edges = corners
      .slice(1)
      .map((corner) => toIntegers(corner, unit).map((x, k) => x - base[k]));
    const { rows, scale } = eliminate(
      edges.map((a) => [...edges.map((b) => 2n * exactDot(a, b)), exactDot(a, a)]),
    );
    const offset = base.map((_, k) =>
      edges.reduce((sum, edge, j) => sum + rows[j][edges.length] * edge[k], 0n),
    );
    const localCenter = this.localPoint(support[0]).map(
      (x, k) => x + roundQuotient(offset[k], scale, unit - this.localExponent),
    );
    const localRadiusSquared = this.distanceSquared(support[0], localCenter);
    return {
      support,
      localCenter,
      localRadiusSquared,
      excludes: (index) => {
        const excess = this.distanceSquared(index, localCenter) - localRadiusSquared;
        if (Math.abs(excess) > DOUBT * (1 + localRadiusSquared)) return excess > 0;
        if (support.includes(index)) return false;
        const finer = Math.min(unit, commonUnit([this.points[index]]));
        const shift = BigInt(unit - finer);
        const edge = toIntegers(this.points[index], finer).map((x, k) => x - (base[k] << shift));
        return exactDot(edge, edge) * scale > (2n * exactDot(edge, offset)) << shift;
      },
      round() {
        const squared = exactDot(offset, offset);
        const size = (bitLength(squared) >> 1) - bitLength(scale);
        const reduced = Math.sqrt(roundQuotient(squared, scale * scale, -2 * size));
        return {
          center: offset.map((x, k) => roundQuotient(x + base[k] * scale, scale, unit)),
          radius: timesPowerOfTwo(reduced, size + unit),
        };
      },
    };
  }

  private localPoint(index: number): Point {
    return this.points[index].map((_, k) => this.local[index * this.dimension + k]);
  }

  private distanceSquared(index: number, center: Point): number {
    let sum = 0;
    for (let k = 0; k < this.dimension; k++) {
      sum += square(this.local[index * this.dimension + k] - center[k]);
    }
    return sum;
  }
}
