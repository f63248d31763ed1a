import { orient2d } from 'robust-predicates';
import { commonUnit, signOf, toIntegers } from './exact.js';
import type { Point } from './point.js';

/** 1 if `a`, `b`, `c` turn counter-clockwise with y up, -1 if clockwise, 0 if collinear. */
export type Orientation = (a: Point, b: Point, c: Point) => number;

// The library takes y as pointing down.
const adaptive: Orientation = (a, b, c) =>
  0 - Math.sign(orient2d(a[0], a[1], b[0], b[1], c[0], c[1]));

const integral: Orientation = (...corners) => {
  const unit = commonUnit(corners);
  const [a, b, c] = corners.map((corner) => toIntegers(corner, unit));
  return signOf((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
};

const isModerate = (x: number) => x === 0 || (Math.abs(x) > 1e-120 && Math.abs(x) < 1e120);

/** The fastest exact test for these points: the library's fails on overflow and underflow. */
export const orientationFor = (points: readonly Point[]): Orientation =>
  points.every((point) => isModerate(point[0]) && isModerate(point[1])) ? adaptive : integral;
