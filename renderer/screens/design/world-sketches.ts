// A world from above: where the crew starts, where it ends, and the circle that is left.
import type { Tone } from '../../../src/app/palette.js';
import { maxBy, range } from '../../../src/basics/lists.js';
import { toHuddles } from '../../../src/geometry/huddles.js';
import { distance, type Ball, type Point } from '../../../src/geometry/point.js';
import type { Trap } from '../../../src/lab/traps.js';
import type { World } from '../../../src/lab/worlds.js';
import {
  angleFrom,
  between,
  gapBetween,
  stepFrom,
  type ScreenPoint,
} from '../../../src/physics/screen-point.js';
import type { View } from '../../../src/simulation/record.js';
import { circle, diamond, line, polygon, type Shape } from '../../scene/shapes.js';
import {
  boundsOf,
  frameAround,
  PATCH,
  sized,
  type Actor,
  type Frame,
  type Size,
  type Sketch,
} from './sketch.js';

const circles = ({ toScreen, scale }: Frame, before: Ball, after: Ball, tone: Tone): Shape[] => [
  circle(toScreen(before.center), before.radius * scale, {
    stroke: 'robot',
    width: 2,
    fill: 'robot',
    fillAlpha: 0.07,
  }),
  circle(toScreen(after.center), after.radius * scale, {
    stroke: tone,
    width: 2,
    dash: [7, 5],
    fill: tone,
    fillAlpha: 0.1,
  }),
];

export function flag(foot: ScreenPoint, height: number, tone: Tone): Shape[] {
  const at = (x: number, y: number) => ({ x: foot.x + x * height, y: foot.y - y * height });
  return [
    line([foot, at(0, 1)], { stroke: 'text', width: 1.5 }),
    polygon([at(0, 1), at(0.7, 0.76), at(0, 0.52)], { fill: tone }),
    circle(foot, 2.5, { fill: 'text' }),
  ];
}

const flying = (
  role: Actor['role'],
  from: ScreenPoint,
  to: ScreenPoint,
  radius: number,
): Actor => ({
  ...to,
  role,
  radius,
  from,
  heading: angleFrom(from, to),
});

const trail = ({ from, radius, x, y }: Actor): Shape[] =>
  from
    ? [
        line([from, { x, y }], { stroke: 'robot', width: 1.5, alpha: 0.6, dash: [2, 4] }),
        circle(from, radius * 0.36, { stroke: 'robot', width: 1.5, fill: 'arena' }),
      ]
    : [];

/** The player's robot takes one of these places around the meeting point, and the crew the rest. */
const PLACES = 7;

/**
 * A case of the proof. The crew that is drawn starts on the circle, and goes halfway to the shared
 * corner, as a robot does whose safe area is just the line to it. So it ends around the meeting point.
 */
export function worldSketch(
  { ball, shared, meeting, ratio }: World,
  area: Point[],
  target: Point,
  tone: Tone,
  size: Size,
): Sketch {
  const left = { center: meeting, radius: ratio * ball.radius };
  const radius = sized(size, 0.045, 6);
  const frame = frameAround([...boundsOf(ball), ...boundsOf(left)], size, 1.5 * radius + 2);
  const [center, corner, middle, you] = [ball.center, shared, meeting, target].map(frame.toScreen);
  const crew = range(PLACES - 1).map((i) => {
    const angle = angleFrom(middle, you) + (2 * Math.PI * (i + 1)) / PLACES;
    const start = stepFrom(center, angle, ball.radius * frame.scale);
    return flying('crew', start, between(start, corner, 0.5), radius);
  });
  return {
    shapes: [
      ...circles(frame, ball, left, tone),
      polygon(area.map(frame.toScreen), PATCH),
      ...crew.flatMap(trail),
      diamond(corner, 0.55 * radius + 1, { fill: tone }),
      line([middle, you], { stroke: tone, width: 3 }),
      ...flag(middle, 1.9 * radius, tone),
    ],
    actors: [...crew, { ...you, role: 'you', radius, heading: angleFrom(you, middle) }],
  };
}

/** The view of a robot that ends on the new circle. Of several, it is always the first. */
export const worstView = ({ before, after }: Trap): View =>
  maxBy(
    after.views,
    ({ target }, i) => (target ? distance(target, after.center) / before.radius : 0) - 1e-4 * i,
  );

/** One figure stands for all that would overlap it. */
const thinned = (actors: Actor[]): Actor[] =>
  actors.reduce<Actor[]>(
    (kept, next) =>
      kept.some((old) => gapBetween(old, next) < old.radius + next.radius) ? kept : [...kept, next],
    [],
  );

/** A round that the engine played. A liar on or beyond the circle is drawn just outside it. */
export function trapSketch(trap: Trap, tone: Tone, size: Size): Sketch {
  const { before, after } = trap;
  const places = toHuddles(after.positions).places.length;
  const radius = sized(size, places > 8 ? 0.036 : 0.046, 4.5);
  const liarRadius = sized(size, 0.028, 4);
  const frame = frameAround([...boundsOf(before), ...boundsOf(after)], size, 3.6 * liarRadius + 2);
  const [center, rim] = [frame.toScreen(before.center), before.radius * frame.scale];
  const own = worstView(trap);
  const robot = (role: Actor['role'], index: number) =>
    flying(
      role,
      frame.toScreen(before.positions[index]),
      frame.toScreen(after.positions[index]),
      radius,
    );
  const liars = after.views
    .flatMap(({ claims }) => claims)
    .map(({ at }): Actor => {
      const spot = frame.toScreen(at);
      const outside = stepFrom(center, angleFrom(center, spot), rim + 2.1 * liarRadius);
      const isInside = gapBetween(center, spot) < 0.98 * rim;
      return { ...(isInside ? spot : outside), role: 'liar', radius: liarRadius, heading: 0 };
    });
  const actors = thinned([
    robot('you', own.robots[0]),
    ...after.positions.map((_, index) => robot('crew', index)),
    ...liars,
  ]);
  return {
    shapes: [
      ...circles(frame, before, after, tone),
      ...after.views.map(({ area }) =>
        polygon(area.map(frame.toScreen), { stroke: 'series1', width: 1, alpha: 0.35 }),
      ),
      polygon(own.area.map(frame.toScreen), PATCH),
      ...actors.flatMap(trail),
      ...flag(frame.toScreen(after.center), sized(size, 0.1, 12), tone),
    ],
    actors,
  };
}
