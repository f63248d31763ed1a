import { largestCoordinate, type Point } from '../geometry/point.js';

/** A promised rate counts as exceeded only by more than this. */
export const RATE_TOLERANCE = 1e-6;

export const isWithin = (radius: number, epsilon: number): boolean =>
  radius <= epsilon * (1 + RATE_TOLERANCE);

const NOISE = 1 / 2 ** 30;
/** Below this, doubles begin to lose digits. */
const SMALLEST_RADIUS = 1e-290;

/** Whether the robots are so close that further ratios would be rounding noise. */
export const isBelowPrecision = (positions: readonly Point[], radius: number): boolean =>
  radius < SMALLEST_RADIUS || radius < NOISE * largestCoordinate(positions);

/** How far the one rounding of a vertex or a centre can move it, with room to spare. */
export const roundingOf = (positions: readonly Point[]): number =>
  4 * Number.EPSILON * Math.sqrt(positions[0].length) * largestCoordinate(positions);

/** How far a point may lie outside a region and still count as inside. */
export const distanceTolerance = (positions: readonly Point[], radius: number): number =>
  1e-7 * radius + roundingOf(positions);
