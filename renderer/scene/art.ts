// The characters, drawn at radius ART_RADIUS. A hull turns with its heading, and a face stays upright.
import { range } from '../../src/basics/lists.js';
import { ORIGIN, stepFrom, type ScreenPoint } from '../../src/physics/screen-point.js';
import { arc, circle, line, polygon, type Outline } from './shapes.js';

export const ART_RADIUS = 16;

const spots = (...pairs: [number, number][]): ScreenPoint[] => pairs.map(([x, y]) => ({ x, y }));
const bothEyes = (draw: (side: number) => Outline[]) => [-1, 1].flatMap(draw);

const visor = polygon(
  [
    ...arc({ x: 5, y: 0 }, 6.5, -Math.PI / 2, Math.PI / 2, 8),
    ...arc({ x: -5, y: 0 }, 6.5, Math.PI / 2, 1.5 * Math.PI, 8),
  ],
  { fill: 'visor' },
);

export const ART = {
  robotHull: [
    polygon(spots([23, 0], [12, -8], [12, 8]), { fill: 'robot' }),
    polygon(spots([-18.5, -6], [-12, -7], [-12, 7], [-18.5, 6]), { fill: 'muted' }),
    circle(ORIGIN, ART_RADIUS, { fill: 'robot', stroke: 'visor', width: 1.2, alpha: 0.55 }),
  ],
  speck: [circle(ORIGIN, ART_RADIUS, { fill: 'robot' })],
  listening: [circle(ORIGIN, ART_RADIUS + 3.5, { stroke: 'liar', width: 3.5 })],
  veil: [circle(ORIGIN, ART_RADIUS + 0.5, { fill: 'arena', fillAlpha: 0.58 })],
  flame: [
    polygon(spots([-19, -6], [-42, 0], [-19, 6]), { fill: 'star', fillAlpha: 0.55 }),
    polygon(spots([-19, -3], [-31, 0], [-19, 3]), { fill: 'star' }),
  ],
  calm: [visor, ...bothEyes((side) => [circle({ x: 4.8 * side, y: 0 }, 2.7, { fill: 'eyes' })])],
  fooled: [
    visor,
    ...bothEyes((side) => [
      circle({ x: 4.9 * side, y: 0 }, side < 0 ? 3.4 : 2, { stroke: 'eyes', width: 1.7 }),
    ]),
  ],
  startled: [
    visor,
    ...bothEyes((side) => [
      circle({ x: 5 * side, y: 0 }, 4.6, { fill: 'eyes' }),
      circle({ x: 5 * side, y: 0 }, 1.5, { fill: 'visor' }),
    ]),
  ],
  wincing: [
    visor,
    ...bothEyes((side) => [
      line(spots([7.5 * side, -3], [2.5 * side, 0], [7.5 * side, 3]), {
        stroke: 'eyes',
        width: 1.8,
      }),
    ]),
  ],
  glad: [
    visor,
    ...bothEyes((side) => [
      line(arc({ x: 5 * side, y: 1.8 }, 3.2, -0.1, 0.1 - Math.PI, 5), { stroke: 'eyes', width: 2 }),
    ]),
  ],
  stuck: [
    visor,
    ...bothEyes((side) =>
      [-1, 1].map((slope) =>
        line(spots([5 * side - 2.6, -2.6 * slope], [5 * side + 2.6, 2.6 * slope]), {
          stroke: 'eyes',
          width: 1.7,
        }),
      ),
    ),
  ],
  halted: [
    visor,
    ...bothEyes((side) => [
      line(arc({ x: 5 * side, y: -1.2 }, 3, 0.2, Math.PI - 0.2, 5), { stroke: 'eyes', width: 1.7 }),
    ]),
  ],
  liarHull: [
    polygon(
      range(18).map((i) => stepFrom(ORIGIN, (i * Math.PI) / 9, i % 2 ? 17 : 24)),
      { fill: 'liar', stroke: 'visor', width: 1.2, alpha: 0.55 },
    ),
  ],
  liar: [
    circle(ORIGIN, 13, { fill: 'visor' }),
    ...bothEyes((side) => [
      polygon(spots([1.6 * side, -1], [9 * side, -6], [7.5 * side, 0.6]), { fill: 'eyes' }),
    ]),
    line(arc({ x: 0.6, y: 0 }, 7.4, 0.55, 2.2, 6), { stroke: 'eyes', width: 1.7 }),
  ],
  delay: [
    circle(ORIGIN, 15, { fill: 'visor' }),
    polygon(spots([-7, -9], [7, -9], [-7, 9], [7, 9]), { stroke: 'eyes', width: 2 }),
  ],
  handle: [
    circle(ORIGIN, 16, { fill: 'star', fillAlpha: 0.25, stroke: 'star', width: 2 }),
    circle(ORIGIN, 6, { fill: 'star' }),
  ],
} satisfies Record<string, Outline[]>;

/** One piece of art in the arena. */
export interface Figure extends ScreenPoint {
  art: keyof typeof ART;
  angle: number;
  scale: number;
}
