import { exponentOf, ROUNDING, timesPowerOfTwo } from '../exact.js';
import { largestCoordinate, range, type Point } from '../point.js';

/** The weight surely on either side of a hyperplane, and the weight on or too near it to tell. */
export interface Sides {
  above: number;
  below: number;
  near: number;
}

/** Minors of the rows chosen so far, by set of columns, with bounds on their terms' sizes. */
type Minors = Map<number, { value: number; size: number }>;

/** Laplace's expansion by one more row. */
function expand(minors: Minors, row: Point): Minors {
  const expanded: Minors = new Map();
  for (const [columns, minor] of minors) {
    let sign = 1;
    for (let column = row.length - 1; column >= 0; column--) {
      if (columns & (1 << column)) {
        sign = -sign;
        continue;
      }
      const key = columns | (1 << column);
      let sum = expanded.get(key);
      if (!sum) expanded.set(key, (sum = { value: 0, size: 0 }));
      sum.value += sign * minor.value * row[column];
      sum.size += minor.size * Math.abs(row[column]);
    }
  }
  return expanded;
}

function countSides(minors: Minors, offsets: Point[], weights: readonly number[]): Sides {
  const dimension = offsets[0].length;
  const all = (1 << dimension) - 1;
  const normal = range(dimension).map((k) => minors.get(all ^ (1 << k))!);
  const tolerance = 4 * dimension * dimension * ROUNDING;
  const sides = { above: 0, below: 0, near: 0 };
  for (let i = 0; i < offsets.length; i++) {
    let height = 0;
    let size = 0;
    for (let k = 0; k < dimension; k++) {
      height += (k & 1 ? -normal[k].value : normal[k].value) * offsets[i][k];
      size += normal[k].size * Math.abs(offsets[i][k]);
    }
    const error = size * tolerance + 1e-280;
    if (height > error) sides.above += weights[i];
    else if (height < -error) sides.below += weights[i];
    else sides.near += weights[i];
  }
  return sides;
}

/** Beyond this the 2ᵈ minors cost more than exact arithmetic on the few points allowed there. */
const MOST_FILTERED_DIMENSIONS = 7;

/** Visits every choice of `d` places with a floating-point count of the sides of their hyperplane. */
export function forEachHyperplane(
  places: readonly Point[],
  weights: readonly number[],
  visit: (chosen: number[], sides: Sides) => void,
): void {
  const dimension = places[0].length;
  const filtered = dimension <= MOST_FILTERED_DIMENSIONS;
  const unknown = { above: 0, below: 0, near: weights.reduce((a, b) => a + b) };
  const shift = -exponentOf(largestCoordinate(places)) - 2;
  const scaled = places.map((place) => place.map((x) => timesPowerOfTwo(x, shift)));
  scaled.forEach((base, first) => {
    const offsets = scaled.map((place) => place.map((x, k) => x - base[k]));
    const choose = (chosen: number[], minors: Minors) => {
      if (chosen.length === dimension) {
        visit(chosen, filtered ? countSides(minors, offsets, weights) : unknown);
        return;
      }
      const last = places.length - dimension + chosen.length;
      for (let next = chosen[chosen.length - 1] + 1; next <= last; next++) {
        choose([...chosen, next], filtered ? expand(minors, offsets[next]) : minors);
      }
    };
    choose([first], new Map([[0, { value: 1, size: 1 }]]));
  });
}
