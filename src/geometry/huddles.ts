import { samePoint, type Point } from './point.js';

/** Distinct places, with the number of points on each. */
export interface Huddles {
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
export function toHuddles(points: readonly Point[]): Huddles {
  const huddles: Huddles = { places: [], weights: [], placeOf: [] };
  const { places, weights, placeOf } = huddles;
  // An open hash table that is at most half full. It holds each place's index plus one.
  const table = new Int32Array(4 << (31 - Math.clz32(points.length + 1)));
  const mask = table.length - 1;
  for (const point of points) {
    let slot = hashPoint(point) & mask;
    while (table[slot] > 0 && !samePoint(places[table[slot] - 1], point)) slot = (slot + 1) & mask;
    if (table[slot] === 0) {
      table[slot] = places.push(point);
      weights.push(0);
    }
    const place = table[slot] - 1;
    weights[place]++;
    placeOf.push(place);
  }
  return huddles;
}

/** The indices of the points on each place. */
export function groupByPlace(points: readonly Point[]): number[][] {
  const { places, placeOf } = toHuddles(points);
  const groups = places.map((): number[] => []);
  placeOf.forEach((place, index) => groups[place].push(index));
  return groups;
}

/** The position in `order` of the place that is reached after skipping `drop` points. */
export function skipWeight(order: readonly number[], weights: ArrayLike<number>, drop: number) {
  let position = 0;
  while ((drop -= weights[order[position]]) >= 0) position++;
  return position;
}
