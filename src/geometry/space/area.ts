import { eliminate } from '../elimination.js';
import { commonUnit, exactDot, roundQuotient, toIntegers } from '../exact.js';
import { lineArea } from '../line-area.js';
import { comparePoints, type Point } from '../point.js';
import { toStacks, type Stacks } from '../stacks.js';
import { tightHalfSpaces } from './half-spaces.js';
import { mostPoints } from './limits.js';
import { Polytope } from './polytope.js';

/** Neighbours in the list cut off nearly the same part; a scattered order makes fewer cuts. */
function scatter<T>(items: T[]): T[] {
  return items
    .map((item, i) => ({ item, key: Math.imul(i + 1, 0x9e3779b1) }))
    .toSorted((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** The safe area in three or more dimensions, its vertices in lexicographic order. */
export function spaceArea(stacks: Stacks, drop: number): Point[] {
  const { places, weights } = stacks;
  const unit = commonUnit(places);
  const origin = toIntegers(places[0], unit);
  const exact = places.map((place) => [
    1n,
    ...toIntegers(place, unit).map((x, k) => x - origin[k]),
  ]);

  // Flat input is solved on as many axes as it needs; the echelon rows lift the result back.
  const { rows, pivots } = eliminate(exact);
  const dimension = pivots.length - 1;
  if (dimension <= 1) return lineArea(stacks, drop);
  if (places.length > mostPoints(dimension)) {
    throw new RangeError(
      `In ${dimension} dimensions a safe area takes at most ${mostPoints(dimension)} distinct points, not ${places.length}.`,
    );
  }
  const projected = exact.map((place) => pivots.map((column) => place[column]));
  const rough = places.map((place) => pivots.slice(1).map((column) => place[column - 1]));

  const polytope = new Polytope(projected);
  for (const halfSpace of scatter(tightHalfSpaces(rough, projected, weights, drop))) {
    polytope.cut(halfSpace);
  }
  const columns = exact[0].map((_, column) => rows.map((row) => row[column]));
  const vertices = polytope.corners.map((corner) => {
    const [weight, ...offset] = columns.map((column) => exactDot(column, corner));
    return offset.map((x, k) => roundQuotient(x + origin[k] * weight, weight, unit));
  });
  return toStacks(vertices).places.toSorted(comparePoints);
}
