import { range } from '../../basics/lists.js';
import { exponentOf, ROUNDING, timesPowerOfTwo } from '../exact.js';
import type { Point } from '../point.js';

/**
 * The points in a floating-point frame where they are centred and about as wide as high.
 *
 * Safe areas commute with affine maps, so filters and pruning can work here, where even points
 * that are collinear but for rounding lie well apart. The frame is
 * `X = scaleX·(x − x₀)`, `Y = scaleY·((y − y₀) − shear·(x − x₀))`.
 */
export interface Sketch {
  x: Float64Array;
  y: Float64Array;
  /** Bounds the error of `αX + βY` as computed, for |α|, |β| ≤ 1, with room for a few more steps. */
  slack: Float64Array;
  scaleX: number;
  scaleY: number;
  shear: number;
}

/** Most of a sketch's points are within this of its origin. */
export const SKETCH_SIZE = 4;

const SAMPLE_SIZE = 15;
/** Keeps the frame's diagonals off those of squares and grids, where every tie costs big integers. */
const ASKEW = 0.9137;
// Within these, products of four sketch values neither overflow nor underflow.
const SMALLEST_SLACK = 1e-60;
const LARGEST_VALUE = 1e60;

function sampleOf(places: readonly Point[]): Point[] {
  const size = Math.min(SAMPLE_SIZE, places.length);
  return range(size).map((i) => places[Math.floor((i * places.length) / size)]);
}

/** A median, so that a far lie does not set the scale. */
function typicalSize(values: number[]): number {
  const sizes = values.map(Math.abs).filter((size) => size > 0);
  return sizes.toSorted((a, b) => a - b)[sizes.length >> 1] ?? 0;
}

const inverseScale = (size: number) =>
  size > 0 && size < 1e300 ? timesPowerOfTwo(1, -exponentOf(size)) : 1;

/** Whether the points spread more along y, so that a quarter turn keeps the shear small. */
export function isSteep(places: readonly Point[]): boolean {
  const sample = sampleOf(places);
  const middle = sample[sample.length >> 1];
  const spread = (axis: number) => typicalSize(sample.map((p) => p[axis] - middle[axis]));
  return spread(1) > 16 * spread(0);
}

function differenceError(a: number, b: number, difference: number): number {
  const virtual = a - difference;
  return a - (difference + virtual) + (virtual - b);
}

function highHalf(x: number): number {
  const spread = 134217729 * x;
  return spread - (spread - x);
}

/** `(y − y₀) − shear·(x − x₀)` in doubled precision, since it may cancel almost entirely. */
function residual(point: Point, origin: Point, shear: number): number {
  const dx = point[0] - origin[0];
  const dy = point[1] - origin[1];
  const product = shear * dx;
  const shearHigh = highHalf(shear);
  const dxHigh = highHalf(dx);
  const shearLow = shear - shearHigh;
  const dxLow = dx - dxHigh;
  const productError =
    shearLow * dxLow - (product - shearHigh * dxHigh - shearLow * dxHigh - shearHigh * dxLow);
  const dxError = differenceError(point[0], origin[0], dx);
  const dyError = differenceError(point[1], origin[1], dy);
  return dy - product + (dyError - productError - shear * dxError);
}

function chooseFrame(places: readonly Point[], mayShear: boolean) {
  const sample = sampleOf(places).toSorted((a, b) => a[0] - b[0]);
  const origin = sample[sample.length >> 1];
  const left = sample[sample.length >> 2];
  const right = sample[sample.length - 1 - (sample.length >> 2)];
  const slope = (right[1] - left[1]) / (right[0] - left[0]);
  const height = (shear: number) => typicalSize(sample.map((p) => residual(p, origin, shear)));
  const shear = mayShear && Number.isFinite(slope) && height(slope) * 8 < height(0) ? slope : 0;
  const scaleX = ASKEW * inverseScale(typicalSize(sample.map((p) => p[0] - origin[0])));
  return { origin, shear, scaleX, scaleY: inverseScale(height(shear)) };
}

export function sketchOf(places: readonly Point[], { mayShear = true } = {}): Sketch {
  const { origin, shear, scaleX, scaleY } = chooseFrame(places, mayShear);
  const x = new Float64Array(places.length);
  const y = new Float64Array(places.length);
  const slack = new Float64Array(places.length);
  places.forEach((point, i) => {
    const dx = point[0] - origin[0];
    const dy = point[1] - origin[1];
    const X = dx * scaleX;
    const Y = (shear === 0 ? dy : residual(point, origin, shear)) * scaleY;
    const size = Math.abs(X) + Math.abs(Y);
    const cancelled = (Math.abs(dy) + Math.abs(shear * dx)) * scaleY;
    if (size < LARGEST_VALUE && cancelled < LARGEST_VALUE) {
      x[i] = X;
      y[i] = Y;
      slack[i] = 16 * ROUNDING * (size + ROUNDING * cancelled) + SMALLEST_SLACK + 1e-305 * scaleY;
    } else {
      slack[i] = Infinity; // never trusted: exact arithmetic decides all about this point
    }
  });
  return { x, y, slack, scaleX, scaleY, shear };
}
