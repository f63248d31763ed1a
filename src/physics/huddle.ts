import { samePoint, type Point } from '../geometry/point.js';
import { groupByPlace } from '../geometry/stacks.js';
import type { Lens } from './lens.js';
import { angleFrom, ORIGIN, stepFrom, type Spot } from './spot.js';

/** Bodies keep their size on screen, and are smaller in a crowd. */
export const bodyRadius = (count: number): number =>
  Math.max(3.5, Math.min(20, 74 / Math.sqrt(count)));

const ELBOW_ROOM = 1.22;
const LARGEST_RING = 6;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** How far from its waypoint the outermost of so many bodies stands. */
function huddleReach(count: number, radius: number): number {
  if (count === 1) return 0;
  const spacing = radius * ELBOW_ROOM;
  return count <= LARGEST_RING
    ? spacing / Math.sin(Math.PI / count)
    : spacing * 1.2 * Math.sqrt(count - 0.5);
}

/** Where each body rests: robots around the waypoint that they share, and pawns just outside them. */
export function restingSpots(
  lens: Lens,
  robots: readonly Point[],
  pawns: readonly Point[],
  radius: number,
): Spot[] {
  const spots: Spot[] = [];
  const huddles = groupByPlace(robots);
  for (const huddle of huddles) {
    const waypoint = lens.toArena(robots[huddle[0]]);
    const count = huddle.length;
    huddle.forEach((robot, seat) => {
      spots[robot] =
        count <= LARGEST_RING
          ? stepFrom(waypoint, Math.PI * (1 + (2 * seat) / count), huddleReach(count, radius))
          : stepFrom(
              waypoint,
              seat * GOLDEN_ANGLE,
              radius * ELBOW_ROOM * 1.2 * Math.sqrt(seat + 0.5),
            );
    });
  }
  for (const crew of groupByPlace(pawns)) {
    const place = pawns[crew[0]];
    const waypoint = lens.toArena(place);
    const hosts = huddles.find(([robot]) => samePoint(robots[robot], place))?.length;
    const outward = angleFrom(ORIGIN, waypoint);
    crew.forEach((pawn, seat) => {
      const offset = (seat - (crew.length - 1) / 2) * 2.6 * radius;
      const reach = hosts ? huddleReach(hosts, radius) + 2.7 * radius : 0;
      spots[robots.length + pawn] = hosts
        ? stepFrom(waypoint, outward + offset / reach, reach)
        : stepFrom(waypoint, outward + Math.PI / 2, offset);
    });
  }
  return spots;
}
