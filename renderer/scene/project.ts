// Graphics in the plane become shapes in the arena. Straight lines bend where they enter the band.
import { range } from '../../src/basics/lists.js';
import {
  add,
  distance,
  midpoint,
  scale,
  subtract,
  type Ball,
  type Point,
} from '../../src/geometry/point.js';
import type { Lens } from '../../src/physics/lens.js';
import {
  angleFrom,
  between,
  gapBetween,
  ORIGIN,
  stepFrom,
  type ScreenPoint,
} from '../../src/physics/screen-point.js';
import { words } from '../../src/wording/app.js';
import type { Graphic } from './picture.js';
import {
  arc,
  circle,
  diamond,
  labelBeside,
  line,
  polygon,
  type Paint,
  type Shape,
} from './shapes.js';

const CIRCLE_STEPS = 96;
const MOST_HALVINGS = 12;

function follow(lens: Lens, points: readonly Point[]): ScreenPoint[] {
  const spots = [lens.toArena(points[0])];
  const reach = (a: Point, b: Point, halvings: number) => {
    const [from, to] = [spots[spots.length - 1], lens.toArena(b)];
    const isToScale =
      Math.max(gapBetween(from, ORIGIN), gapBetween(to, ORIGIN)) < lens.framing.bandStart;
    if (isToScale || halvings === MOST_HALVINGS || gapBetween(from, to) < 12) spots.push(to);
    else {
      reach(a, midpoint(a, b), halvings + 1);
      reach(midpoint(a, b), b, halvings + 1);
    }
  };
  for (let i = 1; i < points.length; i++) reach(points[i - 1], points[i], 0);
  return spots;
}

export function arrowHead(
  tail: ScreenPoint,
  tip: ScreenPoint,
  { stroke, alpha }: Paint,
  size = 10,
): Shape {
  const back = angleFrom(tip, tail);
  return polygon([tip, stepFrom(tip, back - 0.4, size), stepFrom(tip, back + 0.4, size)], {
    fill: stroke,
    fillAlpha: alpha,
  });
}

type Of<Kind> = Extract<Graphic, { kind: Kind }>;

function region(lens: Lens, { kind: _, vertices, ...paint }: Of<'region'>): Shape[] {
  if (vertices.length === 0) return [];
  const spots = follow(lens, [...vertices, vertices[0]]);
  // A segment or a point has no inside to fill, so it is drawn thick, or as a halo around a robot on it.
  if (spots.every((spot) => gapBetween(spot, spots[0]) < 2))
    return [circle(spots[0], 30, paint), circle(spots[0], 5, { ...paint, dash: undefined })];
  const thick = paint.fill && vertices.length === 2 && { width: 2 * (paint.width ?? 2) };
  return [
    vertices.length === 2
      ? line(follow(lens, vertices), { ...paint, fill: undefined, ...thick })
      : polygon(spots.slice(0, -1), paint),
  ];
}

function trace(lens: Lens, { kind: _, points, arrow, ...paint }: Of<'trace'>): Shape[] {
  const spots = follow(lens, points);
  if (!arrow) return [line(spots, paint)];
  const [tail, end] = spots.slice(-2);
  if (gapBetween(spots[0], end) < 30) return [];
  const tip = between(end, tail, Math.min(1, 11 / gapBetween(tail, end)));
  return [line([...spots.slice(0, -1), tip], paint), arrowHead(tail, tip, paint)];
}

/** The band would bend a circle out of shape, so only the part that is to scale is drawn. */
function clippedCircle(lens: Lens, { center, radius }: Ball, paint: Paint): Shape[] {
  const { bandStart } = lens.framing;
  const [x, y] = subtract(center, lens.camera.center).map((offset) => lens.sizeOf(offset));
  const [middle, size] = [{ x, y: -y }, lens.sizeOf(radius)];
  const apart = gapBetween(middle, ORIGIN);
  if (apart >= bandStart + size) return [];
  // Half the angle of the arc of a circle of radius `own` that lies within the other circle.
  const halfArc = (own: number, other: number) =>
    Math.acos(
      Math.max(
        -1,
        Math.min(1, (apart * apart + own * own - other * other) / (2 * apart * own) || -1),
      ),
    );
  const around = (from: ScreenPoint, to: ScreenPoint, own: number, other: number) => {
    const [facing, half] = [angleFrom(from, to), halfArc(own, other)];
    return half > 0 ? arc(from, own, facing - half, facing + half, CIRCLE_STEPS) : [];
  };
  const [inside, edge] = [
    around(middle, ORIGIN, size, bandStart),
    around(ORIGIN, middle, bandStart, size),
  ];
  const { fill, fillAlpha, ...stroke } = paint;
  return [
    ...(fill ? [polygon([...inside, ...edge], { fill, fillAlpha })] : []),
    ...(inside.length > 0 ? [line(inside, stroke)] : []),
  ];
}

function ball(
  lens: Lens,
  {
    kind: _,
    ball: { center, radius },
    caption,
    captionAngle = 1.2,
    captionInside,
    ...paint
  }: Of<'ball'>,
): Shape[] {
  const onSurface = (angle: number) =>
    lens.toArena(add(center, scale([Math.cos(angle), Math.sin(angle)], radius)));
  const [middle, size] = [lens.toArena(center), lens.sizeOf(radius)];
  if (size < 1) return [];
  const fits = gapBetween(middle, ORIGIN) + size <= lens.framing.bandStart;
  const outline = fits
    ? [circle(middle, size, paint)]
    : clippedCircle(lens, { center, radius }, paint);
  if (
    !caption ||
    size < 40 ||
    gapBetween(onSurface(captionAngle), ORIGIN) >= lens.framing.bandStart
  )
    return outline;
  return [
    ...outline,
    labelBeside(
      { ...onSurface(captionAngle), gap: 6, angle: (captionInside ? Math.PI : 0) - captionAngle },
      caption,
      paint.stroke ?? 'text',
      19,
    ),
  ];
}

/** One that lies wholly in the band is drawn round there. Of another, only the part that is to scale. */
function ring(lens: Lens, { ball: earlier }: Of<'ring'>): Shape[] {
  const { camera, framing } = lens;
  const paint = { stroke: 'robot', width: 2, alpha: 0.4 } as const;
  if (camera.center.length === 1) return [];
  return lens.sizeOf(earlier.radius - distance(earlier.center, camera.center)) > framing.bandStart
    ? [circle(ORIGIN, lens.reachOf(earlier.radius / camera.radius), paint)]
    : ball(lens, { kind: 'ball', ball: earlier, ...paint });
}

function pin(
  lens: Lens,
  { at, tone, glyph, caption, captionAngle = 0.6, captionGap = 11, size = 7 }: Of<'pin'>,
): Shape[] {
  const spot = lens.toArena(at);
  const stroke = (angle: number) =>
    line([stepFrom(spot, angle, size), stepFrom(spot, angle, -size)], { stroke: tone, width: 2.6 });
  const glyphs = {
    cross: () => [stroke(Math.PI / 4), stroke(-Math.PI / 4)],
    dot: () => [circle(spot, size * 0.7, { fill: tone })],
    diamond: () => [diamond(spot, size, { stroke: tone, width: 2, alpha: 0.85 })],
    // Its pole and cloth have to keep off the bodies, and are drawn with them.
    flag: () => [circle(spot, 4, { fill: tone })],
    star: () => [
      polygon(
        range(10).map((i) => stepFrom(spot, ((i - 2.5) * Math.PI) / 5, i % 2 ? size * 0.45 : size)),
        { fill: tone },
      ),
    ],
    pad: () => [
      polygon(arc(spot, size, 0, (5 * Math.PI) / 3, 5), {
        stroke: tone,
        width: 2.5,
        fill: tone,
        fillAlpha: 0.14,
      }),
    ],
    ring: () => [circle(spot, size, { stroke: tone, alpha: 0.7 })],
  };
  return [
    ...glyphs[glyph](),
    ...(caption
      ? [
          labelBeside(
            { ...spot, gap: Math.max(captionGap, size + 4), angle: -captionAngle },
            caption,
            tone,
            19,
          ),
        ]
      : []),
  ];
}

/** On a line they would hide each other, so balls are laid out above it, and regions below. */
function interval(lens: Lens, graphic: Of<'region' | 'ball'>, lane: number): Shape[] {
  const isBall = graphic.kind === 'ball';
  const points = isBall
    ? [-1, 1].map((side) => [graphic.ball.center[0] + side * graphic.ball.radius])
    : graphic.vertices;
  if (points.length === 0) return [];
  const places = points.map((point) => lens.toArena(point).x);
  const [left, right] = [Math.min(...places), Math.max(...places)];
  const y = (isBall ? -1 : 1) * (95 + 42 * (lane % 7));
  const { stroke, dash, alpha } = graphic;
  const upright = (x: number) => [
    line(
      [
        { x, y: y - 12 },
        { x, y: y + 12 },
      ],
      { stroke, alpha, width: 3 },
    ),
    line(
      [
        { x, y: 0 },
        { x, y },
      ],
      { stroke, alpha: 0.35 * (alpha ?? 1), width: 1 },
    ),
  ];
  const beside = { x: left, y, gap: 14, angle: Math.PI };
  return [
    line(
      [
        { x: left, y },
        { x: right, y },
      ],
      { stroke, dash, alpha, width: graphic.fill ? 8 : 3 },
    ),
    ...upright(left),
    ...upright(right),
    ...(isBall && graphic.caption
      ? [labelBeside(beside, words.arena.across(graphic.caption), stroke ?? 'text', 19)]
      : []),
  ];
}

export const projectGraphics = (lens: Lens, graphics: readonly Graphic[]): Shape[] =>
  graphics.flatMap((graphic, index) => {
    if (lens.camera.center.length === 1 && (graphic.kind === 'region' || graphic.kind === 'ball')) {
      const lane = graphics.slice(0, index).filter(({ kind }) => kind === graphic.kind).length;
      return interval(lens, graphic, lane);
    }
    if (graphic.kind === 'region') return region(lens, graphic);
    if (graphic.kind === 'ring') return ring(lens, graphic);
    if (graphic.kind === 'trace') return trace(lens, graphic);
    return graphic.kind === 'ball' ? ball(lens, graphic) : pin(lens, graphic);
  });
