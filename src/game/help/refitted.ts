// A move that was made in one position, carried into another.
import type { Move } from '../../adversary/move.js';
import { maxBy, range } from '../../basics/lists.js';
import { distance, type Point } from '../../geometry/point.js';
import type { History } from '../goals/history.js';
import { fitInOrder, fitShape } from '../goals/shape-fit.js';
import type { Limits } from '../levels/limits.js';
import {
  carryOver,
  planOf,
  refit,
  type Configuration,
  type PlannedAction,
} from '../planning/plan.js';

export interface PastMove {
  move: Move;
  /** Where the robots stood when it was made. */
  from: Configuration;
}

export const movesIn = (history: History): PastMove[] =>
  history.slice(1).map(({ move }, round) => ({ move, from: history[round] }));

/** For each place, the nearest robot that no earlier place has taken. */
export function robotsNearest(places: readonly Point[], { positions }: Configuration): number[] {
  const free = new Set(range(positions.length));
  return places.map((place) => {
    const robot = maxBy([...free], (each) => -distance(positions[each], place));
    free.delete(robot);
    return robot;
  });
}

/** Robots stand in the same pattern as before if they are this like it. */
const SAME_PATTERN = 0.7;

/** Who plays each robot's old part. That is the robot itself, unless they have swapped places in the same pattern. */
function castingOf(from: Configuration, now: Configuration): number[] {
  const unchanged = range(now.positions.length);
  if (fitInOrder(from.positions, now.positions).likeness > SAME_PATTERN) return unchanged;
  const { likeness, outline } = fitShape(from.positions, now.positions);
  return likeness > SAME_PATTERN ? robotsNearest(outline, now) : unchanged;
}

/** The move as a plan for `now`. Actions of the `current` plan that it does not use stay, unheard. */
export function refitted(
  { pads }: Pick<Limits, 'pads'>,
  { move, from }: PastMove,
  now: Configuration,
  current: readonly PlannedAction[] = [],
): PlannedAction[] {
  // Pads stay where they are while the robots close in.
  if (pads) return planOf(move, from, current);
  const plan = planOf(move, from, carryOver(current, now, from));
  const parts = castingOf(from, now);
  const inOldOrder = { ...now, positions: parts.map((robot) => now.positions[robot]) };
  return refit(plan, from, inOldOrder).map(({ liar, at, audience }) => ({
    liar,
    at,
    audience: audience.map((robot) => parts[robot]).toSorted((a, b) => a - b),
  }));
}
