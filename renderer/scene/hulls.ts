import { seriesStyle } from '../../src/app/palette.js';
import { convexHull } from '../../src/geometry/hull.js';
import { along, subtract, type Point } from '../../src/geometry/point.js';
import { words } from '../../src/wording/app.js';
import type { Graphic } from './picture.js';

/** In plain floating point, which is good enough for drawing a step on the way. */
function overlap(region: Point[], hull: Point[]): Point[] {
  return hull.reduce((kept, a, i) => {
    const edge = subtract(hull[(i + 1) % hull.length], a);
    const height = (p: Point) => edge[0] * (p[1] - a[1]) - edge[1] * (p[0] - a[0]);
    return kept.flatMap((p, j) => {
      const q = kept[(j + 1) % kept.length];
      const crossing =
        height(p) * height(q) < 0
          ? [along(p, subtract(q, p), height(p) / (height(p) - height(q)))]
          : [];
      return height(p) >= 0 ? [p, ...crossing] : crossing;
    });
  }, region);
}

/** The hulls of a view with each of these values left out in turn, and what they have in common. */
export function hullGraphics(
  view: Point[],
  leftOut: readonly number[],
  isFinished = false,
): Graphic[] {
  const hulls = leftOut.map((left) => convexHull(view.toSpliced(left, 1)));
  const graphics: Graphic[] = [
    ...hulls.map((vertices): Graphic => ({
      kind: 'region',
      vertices,
      stroke: 'muted',
      width: 1,
      alpha: 0.5,
    })),
    {
      kind: 'region',
      vertices: hulls.reduce(overlap),
      fill: 'good',
      fillAlpha: 0.25,
      stroke: 'good',
      width: 2,
    },
  ];
  if (isFinished) return graphics;
  return [
    ...graphics,
    { kind: 'region', vertices: hulls.at(-1)!, stroke: 'text', width: 3, dash: [10, 5] },
    { kind: 'pin', at: view[leftOut.at(-1)!], tone: 'text', glyph: 'cross', size: 42 },
  ];
}

/** Every hull of a view with one value left out, and the safe area that they share. */
export const subsetGraphics = (view: Point[], area: Point[]): Graphic[] => [
  ...view.map((_, left): Graphic => {
    const { tone, dash } = seriesStyle(left);
    const vertices = convexHull(view.toSpliced(left, 1));
    return { kind: 'region', vertices, stroke: tone, dash, width: 3, fill: tone, fillAlpha: 0.13 };
  }),
  ...area.map((at): Graphic => ({
    kind: 'pin',
    at,
    tone: 'text',
    glyph: 'dot',
    size: 16,
    caption: words.lessons.safePoint,
  })),
];
