// The rules of every released level. `npm run freeze` adds to `levels.json`, and never changes an entry.
import type { Move } from '../../adversary/move.js';
import { parseMoves } from '../../formats/scenario-schema.js';
import { parseLevelRules } from '../../game/levels/level-file.js';
import type { LevelRules } from '../../game/levels/level.js';
import entries from './levels.json';

export interface FrozenLevel {
  rules: { id: string };
  /** For a level that can be homework: the moves from which each student's start is drawn. */
  solution?: unknown[][];
}

export const FROZEN_LEVELS: FrozenLevel[] = entries;

export const hasHomework = (id: string): boolean =>
  FROZEN_LEVELS.some(({ rules, solution }) => rules.id === id && solution);

export function frozenLevel(id: string): { rules: LevelRules; solution: Move[] } {
  const { rules, solution = [] } = FROZEN_LEVELS.find((entry) => entry.rules.id === id)!;
  return { rules: parseLevelRules(rules), solution: parseMoves(solution, []) };
}
