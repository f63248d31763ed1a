import { maxBy, range } from '../basics/lists.js';

/** A position: one number per dimension. */
export type Point = readonly number[];

export interface Ball {
  center: Point;
  radius: number;
}

export const add = (a: Point, b: Point): Point => a.map((x, k) => x + b[k]);
export const subtract = (a: Point, b: Point): Point => a.map((x, k) => x - b[k]);
export const scale = (a: Point, factor: number): Point => a.map((x) => x * factor);
export const divide = (a: Point, divisor: number): Point => a.map((x) => x / divisor);
export const midpoint = (a: Point, b: Point): Point =>
  a.map((x, k) => (Number.isFinite(x + b[k]) ? (x + b[k]) / 2 : x / 2 + b[k] / 2));

/** The point `a + factor · direction`. */
export const along = (a: Point, direction: Point, factor: number): Point =>
  a.map((x, k) => x + direction[k] * factor);

export function isFinitePoint(a: Point): boolean {
  for (let k = 0; k < a.length; k++) if (!Number.isFinite(a[k])) return false;
  return true;
}

export function dot(a: Point, b: Point): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export function largestCoordinate(points: readonly Point[]): number {
  let largest = 0;
  for (const point of points) for (const x of point) largest = Math.max(largest, Math.abs(x));
  return largest;
}

/** Avoids `Math.hypot`, whose last bit differs between engines. */
export function norm(a: Point): number {
  const squared = dot(a, a);
  if (squared > 1e-280 && squared < 1e280) return Math.sqrt(squared);
  const largest = largestCoordinate([a]);
  if (largest === 0) return 0;
  const reduced = divide(a, largest);
  return largest * Math.sqrt(dot(reduced, reduced));
}

export const distance = (a: Point, b: Point): number => norm(subtract(a, b));

/** The unit vector along `a`; the zero vector stays as it is. */
export const unit = (a: Point): Point => divide(a, norm(a) || 1);

export function samePoint(a: Point, b: Point): boolean {
  if (a === b) return true;
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return a.length === b.length;
}

/** Lexicographic order, which is also the order along any line. */
export function comparePoints(a: Point, b: Point): number {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return a[k] < b[k] ? -1 : 1;
  return 0;
}

/** Sums offsets from the first point, so that equal points average to themselves exactly. */
export function mean(points: readonly Point[]): Point {
  const count = points.length;
  return points[0].map(
    (x, k) => x + points.reduce((sum, p) => sum + (p[k] / count - x / count), 0),
  );
}

/** The weights need not sum to 1. As with `mean`, equal points give themselves exactly. */
export function weightedMean(points: readonly Point[], weights: readonly number[]): Point {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return points[0].map(
    (x, k) => x + points.reduce((sum, p, i) => sum + (weights[i] / total) * (p[k] - x), 0),
  );
}

export const nearestIndex = (points: readonly Point[], to: Point): number =>
  maxBy(range(points.length), (i) => -distance(points[i], to));
