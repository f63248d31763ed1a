// Keeps the pieces of a board from hiding each other.
import { range } from '../basics/lists.js';
import {
  angleFrom,
  BEYOND_RIM,
  gapBetween,
  limited,
  ORIGIN,
  RIM,
  stepFrom,
  type ScreenPoint,
} from './screen-point.js';

/** A body's reach from its centre, in radii of a robot. A liar has spikes. */
export const BULK = { robot: 1.2, liar: 1.55 };
/** The ring around the liar that is being driven, in the same radii. */
const HALO = 1.85;
/** A liar leaves room for a diamond on the goal that it stands on. */
const BESIDE_GOAL = 3.1;
/** In a larger crowd the bodies are specks, and the work would cost frames. */
const MOST_SPACED = 40;
const MOST_PASSES = 200;
const MOST_RINGS = 80;

/** The nearest spot to `start` that `isFree` accepts, in rings `stride` apart, trying `angle` first. */
export function nearestFree(
  start: ScreenPoint,
  angle: number,
  stride: number,
  isFree: (spot: ScreenPoint) => boolean,
): ScreenPoint | null {
  for (let ring = 0; ring < MOST_RINGS; ring++) {
    const sides = ring === 0 ? 1 : Math.min(36, 8 + 4 * ring);
    for (let side = 0; side < sides; side++) {
      const turn = ((side % 2 ? 1 : -1) * Math.ceil(side / 2) * 2 * Math.PI) / sides;
      const spot = stepFrom(start, angle + turn, ring * stride);
      if (isFree(spot)) return spot;
    }
  }
  return null;
}

/** Robots give way to each other equally, so that none of them seems to stand on another's point. */
function pushApart(spots: ScreenPoint[], least: number): void {
  for (let pass = 0, hasMoved = true; hasMoved && pass < MOST_PASSES; pass++) {
    hasMoved = false;
    for (const a of range(spots.length))
      for (const b of range(a)) {
        const lack = least - gapBetween(spots[a], spots[b]);
        if (lack < 0.5) continue;
        // A slight turn lets robots that stand in a row fold into a bunch.
        const angle = angleFrom(spots[b], spots[a]) + (a % 2 ? 0.05 : -0.05);
        spots[a] = limited(stepFrom(spots[a], angle, lack / 2), RIM);
        spots[b] = limited(stepFrom(spots[b], angle, -lack / 2), RIM);
        hasMoved = true;
      }
  }
}

/** The spots of the robots and then the liars, moved until no two overlap. Liars give way to robots, and to `goals`. */
export function spaced(
  spots: ScreenPoint[],
  robots: number,
  radius: number,
  goals: ScreenPoint[] = [],
): ScreenPoint[] {
  if (spots.length > MOST_SPACED) return spots;
  const placed = spots.slice(0, robots);
  pushApart(placed, 2 * BULK.robot * radius);
  const isFree = (spot: ScreenPoint) =>
    gapBetween(spot, ORIGIN) <= RIM + BEYOND_RIM - HALO * radius &&
    goals.every((goal) => gapBetween(spot, goal) >= BESIDE_GOAL * radius) &&
    placed.every(
      (other, index) =>
        gapBetween(spot, other) >= (BULK.liar + BULK[index < robots ? 'robot' : 'liar']) * radius,
    );
  for (const spot of spots.slice(robots))
    placed.push(nearestFree(spot, angleFrom(ORIGIN, spot), radius / 5, isFree) ?? spot);
  return placed;
}
