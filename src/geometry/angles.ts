// Angles from + − × ÷ √ alone, since the last bit of `Math.atan2` and `Math.cos` differs between engines.
import { add, distance, norm, type Point } from './point.js';

const HALVINGS = 4;
const TERMS = 12;

/** The angle between two unit vectors, from 0 to π. It keeps its digits near both ends. */
export function angleBetween(a: Point, b: Point): number {
  const [sine, cosine] = [distance(a, b) / 2, norm(add(a, b)) / 2];
  // The tangent of a quarter of the angle, and then of ever smaller parts.
  let tangent = sine / (1 + cosine);
  for (let i = 0; i < HALVINGS; i++) tangent /= 1 + Math.sqrt(1 + tangent * tangent);
  let series = 0;
  for (let k = TERMS; k >= 0; k--) series = 1 / (2 * k + 1) - tangent * tangent * series;
  return (4 << HALVINGS) * tangent * series;
}

/** The unit vector so many turns counter-clockwise from the x axis. Quarter turns are exact. */
export function directionAt(turns: number): Point {
  const quarters = Math.round(4 * turns);
  const angle = (4 * turns - quarters) * (Math.PI / 2);
  let [x, y] = [1, 1];
  for (let k = 2 * TERMS; k > 0; k -= 2) {
    x = 1 - (angle * angle * x) / (k * (k - 1));
    y = 1 - (angle * angle * y) / (k * (k + 1));
  }
  y *= angle;
  for (let i = 0; i < (quarters & 3); i++) [x, y] = [0 - y, x];
  return [x, y];
}
