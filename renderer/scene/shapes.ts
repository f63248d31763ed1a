// Drawings as plain data, which Pixi, SVG and TikZ each render.
import { stepFrom, type ScreenPoint } from '../../src/physics/screen-point.js';
import type { Dash, Tone } from '../../src/app/palette.js';

export interface Paint {
  stroke?: Tone;
  width?: number;
  dash?: Dash;
  alpha?: number;
  fill?: Tone;
  fillAlpha?: number;
}

/** What a label names: it stands `gap` from there, on the side of `angle` if there is room. */
export interface Beside extends ScreenPoint {
  gap: number;
  angle: number;
}

export interface Label extends ScreenPoint {
  kind: 'text';
  text: string;
  size: number;
  tone: Tone;
  anchor: 'start' | 'middle' | 'end';
  beside?: Beside;
}

export type Outline = Paint &
  (
    | { kind: 'path'; spots: ScreenPoint[]; closed: boolean }
    | (ScreenPoint & { kind: 'circle'; radius: number })
  );

export type Shape = Outline | Label;

export const DEFAULT_WIDTH = 1.5;

export const line = (spots: ScreenPoint[], paint: Paint): Outline => ({
  kind: 'path',
  spots,
  closed: false,
  ...paint,
});
export const polygon = (spots: ScreenPoint[], paint: Paint): Outline => ({
  kind: 'path',
  spots,
  closed: true,
  ...paint,
});
export const circle = ({ x, y }: ScreenPoint, radius: number, paint: Paint): Outline => ({
  kind: 'circle',
  x,
  y,
  radius,
  ...paint,
});

export const label = (
  { x, y }: ScreenPoint,
  text: string,
  tone: Tone,
  size = 15,
  anchor: Label['anchor'] = 'middle',
): Label => ({
  kind: 'text',
  x,
  y,
  text,
  size,
  tone,
  anchor,
});

export const labelBeside = (beside: Beside, text: string, tone: Tone, size: number): Label => ({
  ...label(stepFrom(beside, beside.angle, beside.gap + size / 2), text, tone, size),
  beside,
});

export const arc = (
  center: ScreenPoint,
  radius: number,
  from: number,
  to: number,
  steps: number,
): ScreenPoint[] =>
  Array.from({ length: steps + 1 }, (_, i) =>
    stepFrom(center, from + ((to - from) * i) / steps, radius),
  );

export const diamond = (center: ScreenPoint, radius: number, paint: Paint): Outline =>
  polygon(arc(center, radius, 0, 1.5 * Math.PI, 3), paint);

/** The outline scaled and turned about the origin, then moved to `at`. */
export function placed(outline: Outline, at: ScreenPoint, angle: number, scale: number): Outline {
  const [cos, sin] = [Math.cos(angle) * scale, Math.sin(angle) * scale];
  const move = ({ x, y }: ScreenPoint) => ({
    x: at.x + x * cos - y * sin,
    y: at.y + x * sin + y * cos,
  });
  const width = (outline.width ?? DEFAULT_WIDTH) * scale;
  return outline.kind === 'path'
    ? { ...outline, width, spots: outline.spots.map(move) }
    : { ...outline, width, ...move(outline), radius: outline.radius * scale };
}

/** Shapes with the rectangle that they are drawn in. */
export interface Drawing {
  shapes: Shape[];
  box: { x: number; y: number; width: number; height: number };
  title: string;
}
