import { samePoint, type Point } from './point.js';

/** Distinct places, with the number of points on each. */
export interface Stacks {
  places: Point[];
  weights: number[];
  /** For each given point, the index of its place. */
  placeOf: number[];
}

const double = new Float64Array(1);
const words = new Int32Array(double.buffer);

export function hashPoint(point: Point): number {
  let mixed = 0;
  for (let k = 0; k < point.length; k++) {
    double[0] = point[k] + 0; // -0 and 0 are one place
    mixed = Math.imul(mixed ^ words[0], 0x9e3779b1);
    mixed = Math.imul((mixed >>> 15) ^ mixed ^ words[1], 0x85ebca6b);
    mixed ^= mixed >>> 16;
  }
  return mixed;
}

/** Merges coincident points, keeping the order in which places first appear. */
export function toStacks(points: readonly Point[]): Stacks {
  const stacks: Stacks = { places: [], weights: [], placeOf: [] };
  const { places, weights, placeOf } = stacks;
  const seen = new Map<number, number>();
  for (const point of points) {
    let key = hashPoint(point) >> 2;
    let place = seen.get(key);
    while (place !== undefined && !samePoint(places[place], point)) place = seen.get(++key);
    if (place === undefined) {
      place = places.push(point) - 1;
      weights.push(0);
      seen.set(key, place);
    }
    weights[place]++;
    placeOf.push(place);
  }
  return stacks;
}

/** The indices of the points on each place. */
export function groupByPlace(points: readonly Point[]): number[][] {
  const { places, placeOf } = toStacks(points);
  const groups = places.map((): number[] => []);
  placeOf.forEach((place, index) => groups[place].push(index));
  return groups;
}

/** The position in `order` of the place that is reached after skipping `drop` points. */
export function skipWeight(order: readonly number[], weights: readonly number[], drop: number) {
  let position = 0;
  while ((drop -= weights[order[position]]) >= 0) position++;
  return position;
}
