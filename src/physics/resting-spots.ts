import { groupByPlace } from '../geometry/huddles.js';
import { samePoint, type Ball, type Point } from '../geometry/point.js';
import type { Lens } from './lens.js';
import {
  angleFrom,
  between,
  gapBetween,
  ORIGIN,
  stepFrom,
  type ScreenPoint,
} from './screen-point.js';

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

/** A huddle on the edge of a ball that no robot can leave stands inside it. */
function huddleCenter(lens: Lens, ball: Ball | null, place: Point, reach: number): ScreenPoint {
  if (!ball) return lens.toArena(place);
  const [waypoint, middle] = [lens.toArena(place), lens.toArena(ball.center)];
  const out = gapBetween(waypoint, middle);
  const room = Math.max(0, Math.max(lens.sizeOf(ball.radius), out) - reach);
  return out > room ? between(middle, waypoint, room / out) : waypoint;
}

/** Where each body rests: robots around the waypoint that they share, and liars just outside them. */
export function restingSpots(
  lens: Lens,
  robots: readonly Point[],
  liars: readonly Point[],
  radius: number,
  within: Ball | null = lens.camera,
): ScreenPoint[] {
  const spots: ScreenPoint[] = [];
  const huddles = groupByPlace(robots);
  // Along a line, a body that stood beside its point would seem to stand on another.
  const isLine = lens.camera.center.length === 1;
  for (const huddle of huddles) {
    const count = huddle.length;
    const waypoint = huddleCenter(lens, within, robots[huddle[0]], huddleReach(count, radius));
    huddle.forEach((robot, slot) => {
      spots[robot] =
        count <= LARGEST_RING
          ? stepFrom(
              waypoint,
              Math.PI * ((isLine ? 0.5 : 1) + (2 * slot) / count),
              huddleReach(count, radius),
            )
          : stepFrom(
              waypoint,
              slot * GOLDEN_ANGLE,
              radius * ELBOW_ROOM * 1.2 * Math.sqrt(slot + 0.5),
            );
    });
  }
  for (const group of groupByPlace(liars)) {
    const place = liars[group[0]];
    const hosts = huddles.find(([robot]) => samePoint(robots[robot], place))?.length;
    const waypoint = huddleCenter(lens, within, place, huddleReach(hosts ?? 1, radius));
    const outward = isLine && hosts ? Math.PI / 2 : angleFrom(ORIGIN, waypoint);
    group.forEach((liar, slot) => {
      const offset = (slot - (group.length - 1) / 2) * 2.6 * radius;
      const reach = hosts ? huddleReach(hosts, radius) + 2.8 * radius : 0;
      spots[robots.length + liar] = hosts
        ? stepFrom(waypoint, outward + offset / reach, reach)
        : stepFrom(waypoint, outward + Math.PI / 2, offset);
    });
  }
  return spots;
}
