import { hullPoints } from '../../../geometry/hull.js';
import {
  along,
  distance,
  midpoint,
  subtract,
  unit,
  type Ball,
  type Point,
} from '../../../geometry/point.js';

const MOST_CORNERS = 8;
/** Directions closer than this are one direction, but for rounding. */
const SAME_DIRECTION = 1e-6;

/** The places that shape the safe areas most: the outermost ones. */
export function outerPlaces(positions: readonly Point[], { center }: Ball): Point[] {
  const places = hullPoints(positions);
  const outermost = places.toSorted((a, b) => distance(b, center) - distance(a, center));
  return places.filter((place) => outermost.indexOf(place) < MOST_CORNERS);
}

/** The directions from the centre that the robots suggest: at corners, and across sides. */
export function suggestedAxes(positions: readonly Point[], ball: Ball): Point[] {
  const corners = outerPlaces(positions, ball);
  const offsets = corners.flatMap((corner, i) => {
    const next = corners[(i + 1) % corners.length];
    const across =
      corner.length === 2
        ? [next[1] - corner[1], corner[0] - next[0]]
        : subtract(midpoint(corner, next), ball.center);
    return [across, subtract(corner, ball.center)];
  });
  const axes: Point[] = [];
  for (const axis of offsets.map(unit)) {
    const isNew = axes.every((known) => distance(known, axis) > SAME_DIRECTION);
    if (isNew && axis.some((x) => x !== 0)) axes.push(axis);
  }
  return axes;
}

export const outAlong = (ball: Ball, axis: Point, radii: number): Point =>
  along(ball.center, axis, radii * ball.radius);
