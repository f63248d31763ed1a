// A small picture in pixels. It is laid out for the box that it gets, so figures and text keep their size.
import { span } from '../../../src/geometry/extent.js';
import type { Ball, Point } from '../../../src/geometry/point.js';
import type { ScreenPoint } from '../../../src/physics/screen-point.js';
import type { Shape } from '../../scene/shapes.js';

export interface Size {
  width: number;
  height: number;
}

export interface Actor extends ScreenPoint {
  role: 'crew' | 'you' | 'liar';
  radius: number;
  heading: number;
  /** Where it flies in from. */
  from?: ScreenPoint;
}

export interface Sketch {
  shapes: Shape[];
  actors: Actor[];
}

export interface Frame {
  /** Pixels for each unit of the plane. */
  scale: number;
  toScreen: (point: Point) => ScreenPoint;
  toPlane: (spot: ScreenPoint) => Point;
}

/** The largest view that shows all these points, with a margin in pixels. */
export function frameAround(points: Point[], { width, height }: Size, margin: number): Frame {
  const [[left, right], [low, high]] = [span(points, 0), span(points, 1)];
  const fit = (room: number, length: number) => Math.max(1, room - 2 * margin) / (length || 1e-9);
  const scale = Math.min(fit(width, right - left), fit(height, high - low));
  const [midX, midY] = [(left + right) / 2, (low + high) / 2];
  return {
    scale,
    toScreen: ([x, y]) => ({
      x: width / 2 + (x - midX) * scale,
      y: height / 2 - (y - midY) * scale,
    }),
    toPlane: ({ x, y }) => [midX + (x - width / 2) / scale, midY - (y - height / 2) / scale],
  };
}

/** Two opposite corners of the square around a circle. */
export const boundsOf = ({ center: [x, y], radius }: Ball): Point[] => [
  [x - radius, y - radius],
  [x + radius, y + radius],
];

/** A share of the box's shorter side, and no less than so many pixels. */
export const sized = ({ width, height }: Size, share: number, least: number): number =>
  Math.max(least, share * Math.min(width, height));

export const SIDES = [
  { letter: 'A', tone: 'wall' },
  { letter: 'B', tone: 'series4' },
] as const;

export const PATCH = { stroke: 'series1', width: 2, fill: 'series1', fillAlpha: 0.2 } as const;
