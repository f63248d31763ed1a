// The nodes in a ring, and each message as a token on its way between two of them.
import type { Message } from '../../src/adversary/adversary.js';
import type { Tone } from '../../src/app/palette.js';
import { range } from '../../src/basics/lists.js';
import {
  angleFrom,
  between,
  ORIGIN,
  stepFrom,
  type ScreenPoint,
} from '../../src/physics/screen-point.js';
import type { Flight } from '../../src/simulation/message-player.js';
import { nodeCount } from '../../src/simulation/scenario.js';
import { carriedBy, type Moment } from '../../src/teaching/stepper/moment.js';
import { namedIn, type NamedValue } from '../../src/teaching/stepper/values.js';
import { words } from '../../src/wording/app.js';
import { ART } from './art.js';
import { arrowHead } from './project.js';
import {
  arc,
  circle,
  diamond,
  label,
  line,
  placed,
  polygon,
  type Outline,
  type Paint,
  type Shape,
} from './shapes.js';

const VALUE_TONES: Tone[] = [
  'series0',
  'series1',
  'series2',
  'series3',
  'series4',
  'series5',
  'muted',
];

export const toneOf = ({ index, isClaim }: NamedValue): Tone =>
  isClaim ? (index % 2 ? 'rival' : 'liar') : VALUE_TONES[index];

export const nodeName = ({ scenario: { robots } }: Moment, node: number): string =>
  node < robots.length ? String(node) : words.liarLetter(node - robots.length);

export interface Layout {
  ring: number;
  node: number;
  token: number;
}

export function spotOf({ scenario }: Moment, node: number, { ring }: Layout): ScreenPoint {
  const n = nodeCount(scenario);
  // The last node, which is a liar, is at the bottom. With four, the others would line up with it.
  return stepFrom(ORIGIN, (n === 4 ? 0.75 : 0.5) * Math.PI + (2 * Math.PI * (node + 1)) / n, ring);
}

const rectangle = (left: number, right: number, half: number, paint: Paint): Outline =>
  polygon(
    [
      [left, -half],
      [right, -half],
      [right, half],
      [left, half],
    ].map(([x, y]) => ({ x, y })),
    paint,
  );

/** Around the origin. The shape gives the kind, and the colour and name give the value. */
export function tokenShapes(kind: Message['kind'], values: NamedValue[], size: number): Shape[] {
  if (values.length !== 1 || kind === 'S' || kind === 'T') {
    const edge = (i: number) => size * (2.2 * (i / values.length) - 1.1);
    const isGather = kind === 'S' || kind === 'T';
    return [
      ...values.map((value, i) =>
        rectangle(edge(i), edge(i + 1), 0.85 * size, { fill: toneOf(value) }),
      ),
      rectangle(-1.1 * size, 1.1 * size, 0.85 * size, { stroke: 'text', width: 1 }),
      ...(isGather
        ? [circle(ORIGIN, 0.62 * size, { fill: 'panel' }), label(ORIGIN, kind, 'text', 0.9 * size)]
        : []),
    ];
  }
  const paint: Paint = { fill: toneOf(values[0]), stroke: 'arena', width: 1 };
  const outline =
    kind === 'echo'
      ? rectangle(-0.92 * size, 0.92 * size, 0.92 * size, paint)
      : kind === 'ready'
        ? diamond(ORIGIN, 1.3 * size, paint)
        : circle(ORIGIN, size, paint);
  return [outline, label(ORIGIN, values[0].name, 'onAccent', size)];
}

export const valuesIn = ({ from, message }: Flight, values: NamedValue[], origin?: number) =>
  carriedBy(from, message)
    .filter((pair) => pair.from === (origin ?? pair.from))
    .map((pair) => namedIn(values, pair.from, pair.value));

/** The oldest on each way is the nearest to its end. The two directions keep to their own sides. */
export function tokenSpots(
  moment: Moment,
  flights: readonly Flight[],
  layout: Layout,
): ScreenPoint[] {
  return flights.map((flight) => {
    const way = flights.filter(({ from, to }) => from === flight.from && to === flight.to);
    const [a, b] = [flight.from, flight.to].map((node) => spotOf(moment, node, layout));
    const length = Math.hypot(a.x - b.x, a.y - b.y);
    const first = Math.min(0.8 * length, length - layout.node - 3.6 * layout.token);
    const gap = Math.min(2.4 * layout.token, (first - layout.node - layout.token) / way.length);
    const along = between(a, b, (first - gap * way.indexOf(flight)) / length);
    return stepFrom(along, angleFrom(a, b) + Math.PI / 2, 1.1 * layout.token);
  });
}

export function wayShapes(
  moment: Moment,
  { from, to }: Pick<Flight, 'from' | 'to'>,
  layout: Layout,
  paint: Paint,
): Shape[] {
  const [a, b] = [from, to].map((node) => spotOf(moment, node, layout));
  const angle = angleFrom(a, b);
  const [tail, tip] = [
    stepFrom(a, angle, layout.node + 8),
    stepFrom(b, angle, -layout.node - 4),
  ].map((end) => stepFrom(end, angle + Math.PI / 2, 1.1 * layout.token));
  return [line([tail, tip], paint), arrowHead(tail, tip, paint, layout.token)];
}

/** Each node's name is on its outer side. */
export function nodeShapes(moment: Moment, layout: Layout, focus: number | null): Shape[] {
  return range(nodeCount(moment.scenario)).flatMap((node) => {
    const spot = spotOf(moment, node, layout);
    const isLiar = node >= moment.robots.length;
    const face = isLiar ? [...ART.liarHull, ...ART.liar] : [...ART.speck, ...ART.calm];
    const side = Math.abs(spot.x) < 1 ? 0.3 : spot.x > 0 ? 0 : Math.PI;
    return [
      ...(node === focus
        ? [
            polygon(arc(spot, 1.3 * layout.node, 0, 2 * Math.PI, 32), {
              stroke: 'text',
              width: 2.5,
            }),
          ]
        : []),
      ...face.map((outline) => placed(outline, spot, 0, layout.node / (isLiar ? 19 : 16))),
      label(
        stepFrom(spot, side, 1.9 * layout.node),
        nodeName(moment, node),
        isLiar ? 'liar' : 'text',
        0.95 * layout.node,
      ),
    ];
  });
}

export const moved = (shapes: Shape[], to: ScreenPoint): Shape[] =>
  shapes.map((shape) =>
    shape.kind === 'text'
      ? { ...shape, x: shape.x + to.x, y: shape.y + to.y }
      : placed(shape, to, 0, 1),
  );
