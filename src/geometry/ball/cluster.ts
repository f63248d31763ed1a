import { range } from '../../basics/lists.js';
import { exponentOf, timesPowerOfTwo } from '../exact.js';
import type { Point } from '../point.js';

/** The smallest sphere through some points, named by their indices. They are affinely independent. */
export interface Sphere<S> {
  support: number[];
  /** In the frame of the `Cluster`, where rounding errors are small against the radius. */
  localCenter: Point;
  localRadiusSquared: number;
  excludes(index: number): boolean;
  /**
   * The centre moves towards an outlier, and stays as far from one support point as from another. This is
   * the position of the first whose weight in the centre falls to 0, or -1 if the outlier is reached first.
   */
  firstToLeave(outlier: number): number;
  with(index: number): S;
  without(position: number): S;
}

/** Far more than the error of a local squared distance. */
export const DOUBT = 1e-11;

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
  readonly localExponent: number;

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
  worstOutlier(sphere: Sphere<unknown>): number {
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

  localPoint(index: number): Point {
    return this.points[index].map((_, k) => this.local[index * this.dimension + k]);
  }

  distanceSquared(index: number, center: Point): number {
    let sum = 0;
    for (let k = 0; k < this.dimension; k++) {
      sum += square(this.local[index * this.dimension + k] - center[k]);
    }
    return sum;
  }
}
