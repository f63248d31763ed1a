import { range } from '../../basics/lists.js';
import { setupFor } from '../../simulation/setup.js';
import { RATE_TOLERANCE } from '../../simulation/tolerance.js';
import { isRate, lyingEntryOf } from '../goals/goal.js';
import { bestOf, goalOf, type AttackRequest, type Line } from './line.js';
import { searchAhead } from './planner.js';
import { FEWEST_FOR_RINGS, searchRings } from './rings.js';
import { searchSlowest } from './slowest.js';

export interface AttackProgress {
  /** Passes finished, each wider than the one before. */
  passes: number;
  best: Line | null;
}

const MOST_PASSES = 12;
/** For the rate, so many quick passes come before any that looks ahead. */
const QUICK_PASSES = 2;

/** The score that no attack can exceed, or Infinity where none is known. */
function ceilingOf(request: AttackRequest): number {
  const { scenario } = request;
  const goal = goalOf(request);
  if (!isRate(goal)) return lyingEntryOf(goal)!.bestScore(goal);
  const { rule, n, dimension } = setupFor(scenario);
  if (scenario.broken.length > 0 || rule.contraction?.measure !== 'radius') return Infinity;
  const hasLoneLiar = scenario.network === 'sync' && scenario.byzantine <= 1;
  if (hasLoneLiar && scenario.rule === 'ball-midpoint') return scenario.byzantine / 2;
  return rule.contraction.rate(n, dimension);
}

function searchesIn(request: AttackRequest, pass: number): Generator<void, Line>[] {
  const { level, rounds } = request;
  const ahead = (step: number) =>
    searchAhead(request, { seed: step, tries: 150 * (1 + step), width: 3 + 2 * step });
  const isBound = level && (level.pads ?? level.range ?? level.budget) !== undefined;
  if (!isRate(goalOf(request)) || isBound) return [ahead(pass)];
  const slowest = searchSlowest(request, pass);
  if (pass === 0 && request.scenario.byzantine >= FEWEST_FOR_RINGS)
    return [slowest, searchRings(request)];
  return pass < QUICK_PASSES || rounds === 1 ? [slowest] : [ahead(pass - QUICK_PASSES), slowest];
}

/**
 * Searches for the best score from the positions alone. It yields often, so that the caller can
 * stop whenever it likes; what it has found after a given number of passes is always the same.
 */
export function* searchAttack(request: AttackRequest): Generator<AttackProgress> {
  const ceiling = ceilingOf(request);
  let best: Line | null = null;
  for (const pass of range(MOST_PASSES)) {
    for (const search of searchesIn(request, pass)) {
      let step = search.next();
      for (; !step.done; step = search.next()) yield { passes: pass, best };
      best = bestOf(best ? [best, step.value] : [step.value]);
    }
    yield { passes: pass + 1, best };
    if (best!.score >= ceiling - RATE_TOLERANCE) return;
  }
}

/** Runs the search until `isOver` says so, though never before it has a first answer. */
export function bestAttack(
  request: AttackRequest,
  isOver: (progress: AttackProgress) => boolean,
): Line {
  let best: Line | null = null;
  for (const progress of searchAttack(request)) {
    ({ best } = progress);
    if (isOver(progress) && best) break;
  }
  return best!;
}
