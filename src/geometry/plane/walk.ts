import { skipWeight } from '../stacks.js';
import { Boundary } from './boundary.js';
import { directionOf, type Cloud, type Direction } from './cloud.js';

/** The directions of one quarter with slopes in (from, to], and the places that matter there. */
export interface Wedge {
  quarter: number;
  from: number;
  to: number;
  candidates: number[];
  /** How many of the candidates' points a boundary may leave outside. */
  drop: number;
}

/** Farthest first, with ties as they fall once the direction has turned a little further. */
function orderAlong(cloud: Cloud, { quarter, candidates }: Wedge, slope: number): number[] {
  const direction = directionOf(quarter, slope);
  const tangent: Direction = [-direction[1], direction[0]];
  return candidates.toSorted(
    (i, j) => cloud.compareAlong(direction, j, i) || cloud.compareAlong(tangent, j, i),
  );
}

/**
 * Turns a line through the wedge, always resting on the first place that may not be dropped, and
 * reports each position of it that can be an edge of the safe area.
 */
export function walkWedge(cloud: Cloud, wedge: Wedge, report: (line: Boundary) => void): void {
  const { weights } = cloud;
  // Places go by their final rank. Two of them swap once at most, so a place that is on its final
  // side of the pivot never meets the line again.
  const places = orderAlong(cloud, wedge, wedge.to);
  const start = orderAlong(cloud, wedge, wedge.from);
  const startPosition = skipWeight(start, weights, wedge.drop);
  const startsOutside = new Set(start.slice(0, startPosition));
  const outside = places.map((place) => startsOutside.has(place));
  let spare = wedge.drop;
  for (const place of startsOutside) spare -= weights[place];
  let pivot = places.indexOf(start[startPosition]);

  for (;;) {
    let met: number[] = [];
    for (let rank = 0; rank < places.length; rank++) {
      if (rank === pivot || outside[rank] === rank < pivot) continue;
      if (met.length > 0) {
        const turn = cloud.turn(places[pivot], places[met[0]], places[rank]);
        const later = outside[rank] === outside[met[0]] ? turn : -turn;
        if (later > 0) continue;
        if (later < 0) met = [];
      }
      met.push(rank);
    }
    if (met.length === 0) return;

    const previous = pivot;
    const onLine = [...met, pivot].toSorted((a, b) => a - b);
    for (const rank of met) if (outside[rank]) spare += weights[places[rank]];
    pivot = -1;
    for (const rank of onLine) {
      outside[rank] = pivot < 0 && weights[places[rank]] <= spare;
      if (outside[rank]) spare -= weights[places[rank]];
      else if (pivot < 0) pivot = rank;
    }
    // Where the pivot steps backwards along the line, the neighbouring lines imply this one.
    if (pivot < previous) report(new Boundary(cloud, places[previous], places[pivot]));
  }
}
