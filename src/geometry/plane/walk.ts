import { skipWeight } from '../huddles.js';
import { Boundary } from './boundary.js';
import { Direction, type Cloud } from './cloud.js';

/** The directions of one quarter with slopes in (from, to], and the places that matter there. */
export interface Wedge {
  quarter: number;
  from: number;
  to: number;
  candidates: number[];
  /** How many of the candidates' points a boundary may leave outside. */
  drop: number;
}

/** Up to here, inserting one by one beats the built-in sort. */
const SHORT_LIST = 32;

/** Farthest first, with ties as they fall once the direction has turned a little further. */
export function orderAlong(
  cloud: Cloud,
  places: readonly number[],
  direction: Direction,
): number[] {
  const compare = (i: number, j: number) =>
    cloud.compareAlong(direction, j, i) || cloud.compareAlong(direction.turned(), j, i);
  if (places.length > SHORT_LIST) return places.toSorted(compare);
  const order = places.slice();
  for (let next = 1; next < order.length; next++) {
    const place = order[next];
    let slot = next;
    for (; slot > 0 && compare(order[slot - 1], place) > 0; slot--) order[slot] = order[slot - 1];
    order[slot] = place;
  }
  return order;
}

/**
 * Turns a line through the wedge, always resting on the first place that may not be dropped, and
 * reports each position of it that can be an edge of the safe area.
 *
 * The safe area is what lies inside every line that leaves at most `drop` points outside, and in
 * each direction only the innermost such line matters. Here `drop` is 1, outside is above, and the
 * line turns counter-clockwise about its pivot P:
 *
 *       a                       a     /               a   |
 *                                    /                    |
 *     ----- P -----                 P                     | P
 *                      turn        /          turn        |
 *         b             ->        b            ->         b
 *              c                 /     c                  |    c
 *
 *     a is outside, so P     The line meets b, which   So it turns about b from here
 *     may not be dropped.    may not pass outside.     on, and P is inside.
 *
 * Between two such meetings the line only turns about one point, so it cuts off nothing that the
 * lines at the two meetings do not. Those lines through two points are all that has to be kept.
 */
export function walkWedge(cloud: Cloud, wedge: Wedge, report: (line: Boundary) => void): void {
  const { weights, marks: outside } = cloud;
  const start = orderAlong(cloud, wedge.candidates, Direction.of(wedge.quarter, wedge.from));
  // Places go by their final rank. Two of them swap once at most, so a place that is on its final
  // side of the pivot never meets the line again.
  const places = orderAlong(cloud, start, Direction.of(wedge.quarter, wedge.to));
  const startPosition = skipWeight(start, weights, wedge.drop);
  let spare = wedge.drop;
  for (let position = 0; position < start.length; position++) {
    outside[start[position]] = position < startPosition ? 1 : 0;
    if (position < startPosition) spare -= weights[start[position]];
  }
  let pivot = places.indexOf(start[startPosition]);

  const onLine: number[] = [];
  for (;;) {
    let met = 0;
    for (let rank = 0; rank < places.length; rank++) {
      const place = places[rank];
      if (rank === pivot || outside[place] === (rank < pivot ? 1 : 0)) continue;
      if (met > 0) {
        const first = places[onLine[0]];
        const turn = cloud.turn(places[pivot], first, place);
        const later = outside[place] === outside[first] ? turn : -turn;
        if (later > 0) continue;
        if (later < 0) met = 0;
      }
      onLine[met++] = rank;
    }
    if (met === 0) return;

    const previous = pivot;
    let slot = met++;
    for (; slot > 0 && onLine[slot - 1] > pivot; slot--) onLine[slot] = onLine[slot - 1];
    onLine[slot] = pivot;
    for (let k = 0; k < met; k++) spare += outside[places[onLine[k]]] * weights[places[onLine[k]]];
    pivot = -1;
    for (let k = 0; k < met; k++) {
      const place = places[onLine[k]];
      outside[place] = pivot < 0 && weights[place] <= spare ? 1 : 0;
      if (outside[place]) spare -= weights[place];
      else if (pivot < 0) pivot = onLine[k];
    }
    // Where the pivot steps backwards along the line, the neighbouring lines imply this one.
    if (pivot < previous) report(new Boundary(cloud, places[previous], places[pivot]));
  }
}
