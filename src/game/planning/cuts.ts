// The lines along which a safe area is cut, for showing why it is what it is. Floats do for a drawing.
import { toHuddles } from '../../geometry/huddles.js';
import { hullPoints } from '../../geometry/hull.js';
import { distance, type Point } from '../../geometry/point.js';
import type { Reason } from './destinations.js';
import type { Configuration } from './plan.js';

/** In the robots' radii. A far lie leaves an area this near to a corner that it backs up. */
const NEARLY = 0.02;
const ON_LINE = 1e-7;

/** The robots' outer places that the safe area has lost. One that it keeps is a corner of the area too. */
export function cornersCut(
  { positions, radius }: Configuration,
  { area }: Pick<Reason, 'area'>,
): Point[] {
  const isKept = (corner: Point) => area.some((own) => distance(own, corner) <= NEARLY * radius);
  return area.length > 0 ? hullPoints(positions).filter((corner) => !isKept(corner)) : [];
}

/** Pairs of positions whose line bounds the area, because all that lies behind it could be lies. */
export function cutsOf(now: Configuration, reason: Reason): [Point, Point][] {
  const { held, dropped, area } = reason;
  const [{ places }, corners, margin] = [
    toHuddles(held),
    cornersCut(now, reason),
    ON_LINE * now.radius,
  ];
  const cuts: [Point, Point][] = [];
  for (const a of places)
    for (const b of places) {
      const length = distance(a, b);
      if (length <= margin) continue;
      const height = ([x, y]: Point) =>
        ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / length;
      const isBehind = (point: Point) => height(point) > margin;
      const isOnLine = (point: Point) => Math.abs(height(point)) <= margin;
      if (held.filter(isBehind).length > dropped || !corners.some(isBehind)) continue;
      // A patch is bounded along its edges. A line or a point is only touched.
      if (area.filter(isOnLine).length < (area.length > 2 ? 2 : 1)) continue;
      const isWhole = places.every(
        (place) =>
          !isOnLine(place) || Math.max(distance(place, a), distance(place, b)) <= length + margin,
      );
      if (isWhole && !cuts.some(([from, to]) => from === b && to === a)) cuts.push([a, b]);
    }
  return cuts;
}
