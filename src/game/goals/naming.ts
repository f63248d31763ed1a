// Robots, flags and pads carry no names on the board, so a sentence names them by where they stand.
import { range } from '../../basics/lists.js';
import { toHuddles } from '../../geometry/huddles.js';
import { distance, type Ball, type Point } from '../../geometry/point.js';
import { placeWords as say } from '../../wording/advice.js';
import type { RoundSummary } from './history.js';

/** In radii: anything nearer to the centre than this is in the middle. */
const MIDDLE = 0.3;

/** Such as "top left". Null in the middle. */
export function bearingOf({ center, radius }: Ball, point: Point): string | null {
  if (distance(point, center) <= MIDDLE * radius) return null;
  const eighths = Math.round(
    Math.atan2(point[1] - center[1], point[0] - center[0]) / (Math.PI / 4),
  );
  return say.bearings.at(eighths)!;
}

/** Such as "the two robots at the top left", or just "two robots" if they stand far apart. */
export function nameRobots(round: RoundSummary, robots: readonly number[]): string {
  const bearings = round.positions.map((position) => bearingOf(round, position));
  const bearing = bearings[robots[0]];
  if (robots.length === bearings.length) return say.allRobots;
  if (robots.some((robot) => bearings[robot] !== bearing)) return say.robots(robots.length);
  return say.robotsAt(robots.length, bearings.filter((each) => each === bearing).length, bearing);
}

/** The robots that stand on a place. */
export const robotsOn = ({ positions, radius }: RoundSummary, place: Point): number[] =>
  range(positions.length).filter((robot) => distance(positions[robot], place) <= 1e-6 * radius);

/** How many robots stand on each place, the largest huddle first. */
export const huddleSizes = (positions: readonly Point[]): number[] =>
  toHuddles(positions).weights.toSorted((a, b) => b - a);

/** Such as "the leftmost flag" or "the second pad from the top", whichever way tells them apart better. */
export function nameAmong(noun: string, point: Point, all: readonly Point[]): string {
  const others = all.filter((other) => distance(other, point) > 0);
  const [across, down] = ([0, 1] as const).map((axis) => {
    // Left and top come first.
    const gaps = others.map((other) => (axis === 0 ? 1 : -1) * (point[axis] - other[axis]));
    const rank = gaps.filter((gap) => gap > 0).length;
    const isOutermost = rank === 0 || rank === others.length;
    return { axis, rank, clarity: Math.min(...gaps.map(Math.abs)) * (isOutermost ? 3 : 1) };
  });
  const { axis, rank } = across.clarity >= down.clarity ? across : down;
  return say.ranked(noun, axis, rank, others.length + 1);
}
