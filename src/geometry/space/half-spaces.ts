import { nullVector } from '../elimination.js';
import { exactDot, signOf } from '../exact.js';
import type { Point } from '../point.js';
import { forEachHyperplane } from './sides.js';

/**
 * The half-spaces that miss at most `drop` points and would miss more if moved inwards. Each is a
 * row `h` with `h · p ≤ 0` inside, over `exact`: the places as integers behind a leading 1.
 */
export function tightHalfSpaces(
  places: readonly Point[],
  exact: readonly bigint[][],
  weights: readonly number[],
  drop: number,
): bigint[][] {
  const found: bigint[][] = [];
  // Crowded hyperplanes already dealt with, as the set of places on each.
  const crowded: Set<number>[] = [];
  const isTight = (outside: number, on: number) => outside <= drop && drop < outside + on;

  forEachHyperplane(places, weights, (chosen, { above, below, near }) => {
    if (!isTight(above, near) && !isTight(below, near)) return;
    if (crowded.some((members) => chosen.every((place) => members.has(place)))) return;
    const plane = nullVector(chosen.map((place) => exact[place]));
    if (!plane) return;
    const members = new Set<number>();
    const weightBySide = [0, 0, 0];
    exact.forEach((place, i) => {
      const side = signOf(exactDot(plane, place));
      weightBySide[side + 1] += weights[i];
      if (side === 0) members.add(i);
    });
    if (members.size > chosen.length) crowded.push(members);
    const [negative, on, positive] = weightBySide;
    if (isTight(positive, on)) found.push(plane);
    if (isTight(negative, on)) found.push(plane.map((x) => -x));
  });
  return found;
}
