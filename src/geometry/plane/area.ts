import { range } from '../../basics/lists.js';
import { skipWeight, type Huddles } from '../huddles.js';
import { lineArea } from '../line-area.js';
import { orientationFor } from '../orientation.js';
import type { Point } from '../point.js';
import { Boundary } from './boundary.js';
import { Cloud, Direction } from './cloud.js';
import { Narrower, type Band } from './narrow.js';
import { cutBox, tidy } from './polygon.js';
import { refine, WALK_SIZE } from './refine.js';
import { isSteep, SKETCH_SIZE } from './sketch.js';
import { orderAlong, walkWedge, type Wedge } from './walk.js';

/** The line at which a quarter begins, given the places that can be on it. */
function openingLine(cloud: Cloud, { quarter, candidates, drop }: Wedge): Boundary {
  const direction = Direction.of(quarter, -1);
  const order = orderAlong(cloud, candidates, direction);
  return new Boundary(cloud, order[skipWeight(order, cloud.weights, drop)], direction);
}

function corners(cloud: Cloud, drop: number): Point[] {
  const narrower = new Narrower(cloud);
  const candidates = range(cloud.places.length);
  const whole = (quarter: number, levelFrom: number, levelTo: number): Band => ({
    quarter,
    from: -1,
    to: 1,
    candidates,
    drop,
    levelFrom,
    levelTo,
    floorFrom: -Infinity,
    floorTo: -Infinity,
    spread: SKETCH_SIZE,
  });
  const box = range(4).map((quarter) => {
    const all = whole(quarter, 0, 0);
    return openingLine(
      cloud,
      candidates.length > WALK_SIZE ? narrower.narrow(all, -1, -1, 0, 0) : all,
    );
  });
  const levelAt = (side: number) => box[side % 4].c + box[side % 4].offsetError || Infinity;
  return cutBox(cloud, box, (quarter, cut) => {
    const all = whole(quarter, levelAt(quarter), levelAt(quarter + 1));
    for (const band of refine(narrower, all)) walkWedge(cloud, band, cut);
  });
}

/**
 * The safe area in the plane, as the intersection of the half-planes that miss at most `drop`
 * points. Directions are halved into wedges until few places can be on such a line.
 */
export function planeArea(huddles: Huddles, drop: number): Point[] {
  const { places } = huddles;
  const weights = new Int32Array(huddles.weights);
  const turn = orientationFor(places);
  if (places.every((place) => turn(places[0], places[1], place) === 0)) {
    return lineArea(huddles, drop);
  }
  if (!isSteep(places)) return tidy(corners(new Cloud(places, weights), drop));
  const turned = places.map(([x, y]) => [y, -x]);
  return tidy(corners(new Cloud(turned, weights), drop).map(([x, y]) => [0 - y, x]));
}
