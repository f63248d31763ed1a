import { eliminate } from './elimination.js';
import { bitLength, commonUnit, exactDot, exponentOf } from './exact.js';
import { roundQuotient, timesPowerOfTwo, toIntegers } from './exact.js';
import { along, dot, subtract, type Ball, type Point } from './point.js';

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

/** Points, with a copy that is moved to the origin and scaled to a size of about 1. */
export class Cluster {
  readonly dimension: number;
  private readonly local: Float64Array;
  private readonly localExponent: number;
  private readonly unit: number;

  constructor(readonly points: readonly Point[]) {
    const [origin] = points;
    const dimension = (this.dimension = origin.length);
    const local = (this.local = new Float64Array(points.length * dimension));
    const fill = (factor: number) => {
      let largest = 0;
      for (let i = 0, at = 0; i < points.length; i++) {
        for (let k = 0; k < dimension; k++, at++) {
          local[at] = points[i][k] * factor - origin[k] * factor;
          if (Math.abs(local[at]) > largest) largest = Math.abs(local[at]);
        }
      }
      return largest;
    };
    let largest = fill(1);
    const overflowed = largest === Infinity;
    if (overflowed) largest = fill(0.5);
    const factor = timesPowerOfTwo(1, -exponentOf(largest));
    for (let at = 0; at < local.length; at++) local[at] *= factor;
    this.localExponent = exponentOf(largest) + (overflowed ? 1 : 0);
    this.unit = commonUnit(points);
  }

  /** The point farthest outside the sphere, or -1 if it holds them all. */
  worstOutlier(sphere: Sphere): number {
    let worst = -1;
    let worstSquared = sphere.localRadiusSquared * (1 - DOUBT);
    for (let i = 0; i < this.points.length; i++) {
      const squared = this.distanceSquared(i, sphere.localCenter);
      if (squared >= worstSquared && sphere.excludes(i)) [worst, worstSquared] = [i, squared];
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
    const { unit } = this;
    const base = toIntegers(this.points[support[0]], unit);
    const fromBase = (index: number) =>
      toIntegers(this.points[index], unit).map((x, k) => x - base[k]);
    // The centre is base + Σ λ·edge, where 2·(edge · edge')·λ = |edge|².
    const edges = support.slice(1).map(fromBase);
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
        const edge = fromBase(index);
        return exactDot(edge, edge) * scale > 2n * exactDot(edge, offset);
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
      const gap = this.local[index * this.dimension + k] - center[k];
      sum += gap * gap;
    }
    return sum;
  }
}
