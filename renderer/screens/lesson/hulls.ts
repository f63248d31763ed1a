import { convexHull } from '../../../src/geometry/hull.js';
import { along, subtract, type Point } from '../../../src/geometry/point.js';
import type { Mark } from '../../scene/picture.js';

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

/** The first hulls of a view with one value left out, and what they have in common. */
export function hullMarks(view: Point[], count: number): Mark[] {
  const hulls = view.slice(0, count).map((_, left) => convexHull(view.toSpliced(left, 1)));
  return [
    ...hulls.slice(0, -1).map((vertices): Mark => ({
      kind: 'region',
      vertices,
      stroke: 'muted',
      width: 1,
      alpha: 0.5,
    })),
    {
      kind: 'region',
      vertices: hulls.reduce(overlap),
      fill: 'series0',
      fillAlpha: 0.25,
      stroke: 'series0',
      width: 2,
    },
    { kind: 'region', vertices: hulls[count - 1], stroke: 'series1', width: 3, dash: [10, 5] },
    { kind: 'pin', at: view[count - 1], tone: 'text', glyph: 'cross', size: 42 },
  ];
}
