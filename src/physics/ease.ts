// Takes the aim out of a level: a claim that nearly puts a destination on a flag is eased until it does.
import { maxBy, range } from '../basics/lists.js';
import { distance, type Ball, type Point } from '../geometry/point.js';
import { gapBetween, stepFrom, type ScreenPoint } from './screen-point.js';

export interface Easing {
  flags: readonly Ball[];
  /** The destinations that there would be, with the claim at this spot on the screen. */
  placesFor: (spot: ScreenPoint) => Point[];
  /** In the plane: how far outside a flag a destination may be, and still be drawn to it. */
  pull: number;
  /** On the screen: how far the claim may be moved. */
  leeway: number;
}

/** The share of a flag's radius that a destination is brought within, so that it is seen to be on it. */
const WELL_INSIDE = 0.7;
const DIRECTIONS = range(8).map((eighth) => (eighth * Math.PI) / 4);
const MOST_STEPS = 12;

const gapTo = ({ center }: Ball, places: Point[]) =>
  Math.min(...places.map((place) => distance(place, center)));

/** A spot near `start` that reaches more flags than `start` does, or null if it finds none. */
export function eased(start: ScreenPoint, easing: Easing): ScreenPoint | null {
  const { placesFor, pull, leeway } = easing;
  const first = placesFor(start);
  // Flags that are reached already count too, so that one is not given up for another.
  const near = easing.flags.filter((flag) => gapTo(flag, first) <= flag.radius + pull);
  const judge = (spot: ScreenPoint, places = placesFor(spot)) => ({
    spot,
    reached: near.filter((flag) => gapTo(flag, places) <= flag.radius).length,
    miss: near.reduce(
      (sum, flag) => sum + Math.max(0, gapTo(flag, places) - WELL_INSIDE * flag.radius),
      0,
    ),
  });
  const origin = judge(start, first);
  if (origin.reached === near.length) return null;
  let [best, stride] = [origin, leeway / 3];
  for (let step = 0; step < MOST_STEPS && best.miss > 0 && stride > leeway / 30; step++) {
    const tried = DIRECTIONS.map((angle) => stepFrom(best.spot, angle, stride))
      .filter((spot) => gapBetween(spot, start) <= leeway)
      .map((spot) => judge(spot));
    const next = maxBy([best, ...tried], ({ miss }) => -miss);
    if (next === best) stride /= 2;
    best = next;
  }
  return best.reached > origin.reached ? best.spot : null;
}
