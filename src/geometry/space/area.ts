import { range } from '../../basics/lists.js';
import { eliminate } from '../elimination.js';
import { bitLength, commonUnit, exactDot, roundQuotient, toIntegers } from '../exact.js';
import { toHuddles, type Huddles } from '../huddles.js';
import { lineArea } from '../line-area.js';
import { comparePoints, type Point } from '../point.js';
import { tightHalfSpaces } from './half-spaces.js';
import { mostPoints } from './limits.js';
import { cutSimplex } from './polytope.js';
import { Row } from './rows.js';

const middleOf = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The faces of a simplex around homogeneous places. */
function simplexAround(places: readonly bigint[][]): bigint[][] {
  const reach = places.flat().reduce((most, x) => (x > most ? x : -x > most ? -x : most), 0n);
  const columns = range(places[0].length);
  const floors = columns
    .slice(1)
    .map((axis) => columns.map((k) => (k === 0 ? -2n * reach : k === axis ? -1n : 0n)));
  return [...floors, columns.map((k) => (k === 0 ? -2n * reach * BigInt(floors.length) : 1n))];
}

function cornersOf(places: bigint[][], weights: readonly number[], drop: number): bigint[][] {
  // Doubles work at the scale of most places, however far off a few may be.
  const shift = middleOf(places.map((place) => Math.max(...place.map(bitLength))));
  const rows = places.map((place) => Row.of(place, shift));
  return cutSimplex(
    simplexAround(places).map((face) => Row.of(face, -shift)),
    tightHalfSpaces(rows, weights, drop),
    Row.of(
      places[0].map((_, k) => (k === 0 ? 1n : 0n)),
      -shift,
    ),
  );
}

/** The safe area in three or more dimensions, its vertices in lexicographic order. */
export function spaceArea(huddles: Huddles, drop: number): Point[] {
  const { places, weights } = huddles;
  const unit = commonUnit(places);
  const middle = places[0].map((_, k) => middleOf(places.map((place) => place[k])));
  const origin = toIntegers(middle, unit);
  const exact = places.map((place) => [
    1n,
    ...toIntegers(place, unit).map((x, k) => x - origin[k]),
  ]);

  // Flat input is solved on as many axes as it needs; the echelon rows lift the result back.
  const { rows, pivots } = eliminate(exact);
  const dimension = pivots.length - 1;
  if (dimension <= 1) return lineArea(huddles, drop);
  if (places.length > mostPoints(dimension)) {
    throw new RangeError(
      `In ${dimension} dimensions a safe area takes at most ${mostPoints(dimension)} distinct points, not ${places.length}.`,
    );
  }
  const projected = exact.map((place) => pivots.map((column) => place[column]));
  const columns = exact[0].map((_, column) => rows.map((row) => row[column]));
  const vertices = cornersOf(projected, weights, drop).map((corner) => {
    const [weight, ...offset] =
      corner.length === columns.length ? corner : columns.map((column) => exactDot(column, corner));
    return offset.map((x, k) => roundQuotient(x + origin[k] * weight, weight, unit));
  });
  return toHuddles(vertices).places.toSorted(comparePoints);
}
