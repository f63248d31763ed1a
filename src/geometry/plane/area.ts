import { lineArea } from '../line-area.js';
import { orientationFor } from '../orientation.js';
import { comparePoints, range, samePoint, type Point } from '../point.js';
import { skipWeight, type Stacks } from '../stacks.js';
import { Boundary } from './boundary.js';
import { Cloud, directionOf } from './cloud.js';
import { Narrower } from './narrow.js';
import { Polygon } from './polygon.js';
import { isSteep } from './sketch.js';
import { walkWedge, type Wedge } from './walk.js';

const WALK_SIZE = 16;
/** Halving cannot separate places that meet the line together, so it is given up after this. */
const MOST_IDLE_HALVINGS = 3;
const NARROWEST_WEDGE = 1e-9;

/** The line at which a quarter begins. */
function openingLine(cloud: Cloud, narrower: Narrower, quarter: Wedge): Boundary {
  const direction = directionOf(quarter.quarter, quarter.from);
  const { candidates, drop } = narrower.narrow({ ...quarter, to: quarter.from }, 0, 0);
  candidates.sort((i, j) => cloud.compareAlong(direction, j, i));
  return new Boundary(cloud, candidates[skipWeight(candidates, cloud.weights, drop)], direction);
}

function corners(cloud: Cloud, drop: number): Point[] {
  const narrower = new Narrower(cloud);
  const candidates = range(cloud.places.length);
  const quarters = range(4).map((quarter) => ({ quarter, from: -1, to: 1, candidates, drop }));
  const box = quarters.map((quarter) => openingLine(cloud, narrower, quarter));
  const isInsideOut = (side: number) =>
    cloud.compareAlong(directionOf(side, -1), box[side].tail, box[side + 2].tail) < 0;
  if (isInsideOut(0) || isInsideOut(1)) return [];
  const polygon = new Polygon(box);
  const cut = (line: Boundary) => polygon.cut(line);

  const sweep = (wedge: Wedge, levelFrom: number, levelTo: number, idle: number): void => {
    if (polygon.isEmpty) return;
    const size = wedge.candidates.length;
    if (size <= WALK_SIZE || idle > MOST_IDLE_HALVINGS || wedge.to - wedge.from < NARROWEST_WEDGE) {
      walkWedge(cloud, wedge, cut);
      return;
    }
    const middle = (wedge.from + wedge.to) / 2;
    const level = narrower.level(wedge, middle);
    const sweepHalf = (from: number, to: number, first: number, last: number) => {
      const half = narrower.narrow({ ...wedge, from, to }, first, last);
      sweep(half, first, last, half.candidates.length > size * 0.95 ? idle + 1 : idle);
    };
    sweepHalf(wedge.from, middle, levelFrom, level);
    sweepHalf(middle, wedge.to, level, levelTo);
  };

  for (const quarter of quarters) {
    polygon.enterQuarter(quarter.quarter);
    sweep(quarter, box[quarter.quarter].c, box[(quarter.quarter + 1) % 4].c, 0);
  }
  return polygon.corners(cloud);
}

/** Drops repeats and starts from the leftmost corner, so that equal areas are equal lists. */
function tidy(ring: Point[]): Point[] {
  const distinct = ring.filter((corner, i) => !samePoint(corner, ring[(i + 1) % ring.length]));
  if (distinct.length === 0) return ring.slice(0, 1);
  const first = distinct.reduce((a, b, i) => (comparePoints(b, distinct[a]) < 0 ? i : a), 0);
  return [...distinct.slice(first), ...distinct.slice(0, first)];
}

/**
 * The safe area in the plane, as the intersection of the half-planes that miss at most `drop`
 * points. Directions are halved into wedges until few places can be on such a line.
 */
export function planeArea(stacks: Stacks, drop: number): Point[] {
  const { places, weights } = stacks;
  const turn = orientationFor(places);
  if (places.every((place) => turn(places[0], places[1], place) === 0)) {
    return lineArea(stacks, drop);
  }
  if (!isSteep(places)) return tidy(corners(new Cloud(places, weights), drop));
  const turned = places.map(([x, y]) => [y, -x]);
  return tidy(corners(new Cloud(turned, weights), drop).map(([x, y]) => [0 - y, x]));
}
