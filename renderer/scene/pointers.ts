// What points from one thing to another, and has to go round the bodies: arrows, tags and flags.
import type { Tone } from '../../src/app/palette.js';
import {
  angleFrom,
  gapBetween,
  stepFrom,
  type ScreenPoint,
} from '../../src/physics/screen-point.js';
import { widthOf, type Room } from './labels.js';
import { arc, label, line, polygon, type Beside, type Shape } from './shapes.js';

/** It leaves a gap at each end, for the body and for what it points at. */
export function arrow(
  [from, to]: [ScreenPoint, ScreenPoint],
  [startGap, endGap]: [number, number],
  tone: Tone,
  alpha: number,
): Shape[] {
  const length = gapBetween(from, to) - startGap - endGap;
  if (length < 10) return [];
  const [angle, head] = [angleFrom(from, to), Math.min(17, length)];
  const [tail, tip] = [stepFrom(from, angle, startGap), stepFrom(to, angle, -endGap)];
  const neck = stepFrom(tip, angle, -head);
  const side = (way: number) => [
    stepFrom(tail, angle + way, 1.8),
    stepFrom(neck, angle + way, 1.8),
    stepFrom(neck, angle + way, 0.4 * head),
  ];
  // One filled shape is quicker to paint than a stroke and a head.
  return [
    polygon([...side(Math.PI / 2), tip, ...side(-Math.PI / 2).toReversed()], {
      fill: tone,
      fillAlpha: alpha,
    }),
  ];
}

const TAG_SIZE = 17;

/** A pill with letters, on a stalk that shows whose it is. `gap` is the body's reach. */
export function tag(room: Room, body: Beside, text: string): Shape[] {
  const size = TAG_SIZE * room.typeScale;
  const halfHeight = 0.68 * size;
  const straight = Math.max(0, (size * (widthOf(text) - 0.85)) / 2);
  const middle = room.claim({ ...body, gap: body.gap + 2 }, halfHeight + straight, halfHeight);
  const ends = [straight, -straight].flatMap((offset, i) =>
    arc(
      { x: middle.x + offset, y: middle.y },
      halfHeight,
      (i - 0.5) * Math.PI,
      (i + 0.5) * Math.PI,
      6,
    ),
  );
  const root = stepFrom(body, angleFrom(body, middle), 0.82 * body.gap);
  return [
    line([root, middle], { stroke: 'liar', width: 3 }),
    polygon(ends, { fill: 'liar' }),
    label(middle, text, 'onAccent', TAG_SIZE),
  ];
}

/** In heights of a diamond: the lengths that a pole may have. */
const POLES = [0.85, 1.15, 1.45, 1.75];

/** An upright pole, as long as the cloth needs to be seen. With no room at all, the flag's ring has to do. */
export function flag(room: Room, foot: ScreenPoint, tone: Tone, height: number): Shape[] {
  const [halfWidth, halfHeight] = [0.24 * height, 0.18 * height];
  const cloths = POLES.flatMap((pole) =>
    [1, -1].map((side) => ({
      x: foot.x + side * halfWidth,
      y: foot.y - pole * height,
      halfWidth,
      halfHeight,
    })),
  );
  const cloth = room.firstFree(cloths);
  if (!cloth) return [];
  const [top, bottom] = [-halfHeight, halfHeight].map((up) => ({ x: foot.x, y: cloth.y + up }));
  return [
    line([foot, top], { stroke: tone, width: 2.4 }),
    polygon([top, { x: 2 * cloth.x - foot.x, y: cloth.y }, bottom], { fill: tone }),
  ];
}
