import { range } from '../basics/lists.js';
import { skipWeight, type Huddles } from './huddles.js';
import { comparePoints, type Point } from './point.js';

/** The safe area of places on one line, in any dimension: trim `drop` points off each end. */
export function lineArea({ places, weights }: Huddles, drop: number): Point[] {
  const order = range(places.length).toSorted((i, j) => comparePoints(places[i], places[j]));
  const low = skipWeight(order, weights, drop);
  const high = order.length - 1 - skipWeight(order.toReversed(), weights, drop);
  if (low > high) return [];
  return (low === high ? [low] : [low, high]).map((position) => [...places[order[position]]]);
}
