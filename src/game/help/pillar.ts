import { BOUND } from '../../protocol/rules.js';
import type { Assumption } from '../../simulation/scenario.js';
import { isRate } from '../goals/goal.js';
import type { Level } from '../levels/level.js';

/** What a level takes away of the things that the wall stands on, or null if the wall stands. */
export function brokenPillarOf({ scenario, goal, stars }: Level): Assumption | 'rule' | null {
  // With every assumption in place, only another rule lets a star be beyond the wall.
  return scenario.broken.at(0) ?? (isRate(goal) && stars[2] > BOUND ? 'rule' : null);
}
