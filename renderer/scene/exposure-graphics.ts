// One safe area, a target in it, and the worst that may be true of the other robots.
import { range } from '../../src/basics/lists.js';
import { directionAt } from '../../src/geometry/angles.js';
import { exposure, worstCase, worstCases } from '../../src/geometry/exposure/exposure.js';
import { jungPoint } from '../../src/geometry/exposure/jung-point.js';
import { diameter } from '../../src/geometry/extent.js';
import { convexHull } from '../../src/geometry/hull.js';
import { isNearHull } from '../../src/geometry/nearest.js';
import { along, distance, midpoint, subtract, unit, type Point } from '../../src/geometry/point.js';
import { words } from '../../src/wording/app.js';
import type { Graphic } from './picture.js';

export const areaGraphic = (vertices: Point[]): Graphic => ({
  kind: 'region',
  vertices,
  stroke: 'series1',
  width: 3,
  fill: 'series1',
  fillAlpha: 0.16,
});

interface Captions {
  circle?: string;
  center?: string;
  q?: string;
  meeting?: string;
}

export function worstCaseGraphics(area: Point[], target: Point, captions: Captions): Graphic[] {
  const { ball, q } = worstCase(area, target);
  const meeting = midpoint(ball.center, q);
  const names = [captions.center, captions.q, captions.meeting].filter(
    (name) => name !== undefined,
  );
  const named: Captions =
    names.length > 1 && distance(ball.center, q) < 1e-6 * ball.radius
      ? { q: words.lessons.sameAs(names) }
      : captions;
  return [
    {
      kind: 'ball',
      ball,
      stroke: 'robot',
      width: 2.5,
      fill: 'robot',
      fillAlpha: 0.05,
      caption: captions.circle,
      // On the side of the area, which is always in view.
      captionAngle: Math.atan2(target[1] - ball.center[1], target[0] - ball.center[0]) + 0.3,
    },
    { kind: 'trace', points: [ball.center, q], stroke: 'muted', dash: [4, 5] },
    { kind: 'trace', points: [meeting, target], stroke: 'wall', width: 4 },
    { kind: 'pin', at: ball.center, tone: 'robot', glyph: 'cross', caption: named.center },
    { kind: 'pin', at: q, tone: 'wall', glyph: 'dot', size: 12, caption: named.q },
    {
      kind: 'pin',
      at: meeting,
      tone: 'wall',
      glyph: 'diamond',
      size: 10,
      caption: named.meeting,
    },
  ];
}

/** For each corner's worst case, the disc that the target has to lie in. */
export const caseGraphics = (area: Point[], target: Point): Graphic[] => {
  const cases = worstCases(area, target);
  const ratio = exposure(area, target);
  return cases.flatMap(({ ball, q }, i): Graphic[] => {
    const center = midpoint(ball.center, q);
    return [
      {
        kind: 'ball',
        ball: { center, radius: ratio * ball.radius },
        stroke: 'wall',
        width: 2,
        fill: 'wall',
        fillAlpha: 0.07,
      },
      {
        kind: 'pin',
        at: center,
        tone: 'wall',
        glyph: 'diamond',
        size: 10,
        caption: `c${'₁₂₃₄₅₆₇₈₉'[i] ?? ''}`,
      },
    ];
  });
};

/** How far above the least exposure each contour lies. */
const CONTOURS = [0.55, 0.4, 0.28, 0.19, 0.12, 0.07, 0.035, 0.012];
const RAYS = 72;
const HALVINGS = 11;

/** Exposure is convex, so each contour is found by halving along rays from its least point. */
export function contoursOf(area: Point[]): Point[][] {
  const center = jungPoint(area);
  const [least, size] = [exposure(area, center), diameter(area)];
  const rays = [
    ...range(RAYS).map((i) => directionAt(i / RAYS)),
    ...area.map((corner) => unit(subtract(corner, center))),
  ];
  const edgeOf = (ray: Point, level: number) => {
    let reach = 0;
    for (let [step, left] = [size / 2, HALVINGS]; left > 0; step /= 2, left--) {
      const point = along(center, ray, reach + step);
      if (exposure(area, point) <= level && isNearHull(point, area, size * 1e-6)) reach += step;
    }
    return along(center, ray, reach);
  };
  return CONTOURS.map((above) => convexHull(rays.map((ray) => edgeOf(ray, least + above))));
}

export const heatGraphics = (area: Point[]): Graphic[] => [
  ...contoursOf(area).map((vertices): Graphic => ({
    kind: 'region',
    vertices,
    stroke: 'series1',
    width: 0.8,
    alpha: 0.5,
    fill: 'series1',
    fillAlpha: 0.1,
  })),
  { kind: 'pin', at: jungPoint(area), tone: 'text', glyph: 'cross' },
];
