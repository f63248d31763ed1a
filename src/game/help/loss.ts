// Which stars can no longer be won. All of this is proved: what a search fails to find is in `way.ts`.
import { range } from '../../basics/lists.js';
import { provenOf } from '../../simulation/proven.js';
import { ruleOf } from '../../simulation/rule-of.js';
import { hintWords as say } from '../../wording/advice.js';
import type { Ceiling, Guarantees } from '../goals/advice.js';
import { isRate, lyingEntryOf, playScore } from '../goals/goal.js';
import type { History } from '../goals/history.js';
import { starsFor, type Level } from '../levels/level.js';
import { liesIn } from '../levels/limits.js';
import { playOut } from './way.js';

function guaranteesOf({ scenario }: Level, history: History): Guarantees {
  const roundsLeft = scenario.maxRounds + 1 - history.length;
  if (scenario.broken.length > 0) return { roundsLeft, mostRatio: null, staysInHull: false };
  const proven = provenOf(scenario);
  // A lone liar makes only two views, and the safe area of one holds that of the other.
  const isAlone =
    scenario.network === 'sync' && scenario.byzantine === 1 && scenario.rule === 'ball-midpoint';
  const mostRatio = isAlone ? 0.5 : proven?.measure === 'radius' ? proven.bound : null;
  return { roundsLeft, mostRatio, staysInHull: ruleOf(scenario).staysIn === 'hull' };
}

/** In a round without a lie, all robots hear the same and meet. */
function budgetCeiling(level: Level, history: History, roundsLeft: number): Ceiling | null {
  if (level.budget === undefined || level.scenario.network !== 'sync') return null;
  const lies = level.budget - liesIn(history);
  if (lies === 0) {
    const silent = playOut(level, history, () => []);
    return { score: playScore(level.goal, silent), reason: say.spent };
  }
  return isRate(level.goal) && lies < roundsLeft
    ? { score: 0, reason: say.tooFewLies(lies, roundsLeft) }
    : null;
}

/** The most stars that can still be won, and why. Null while nothing rules out three. */
export function mostStars(
  level: Level,
  history: History,
): { stars: number; reason: string } | null {
  const guarantees = guaranteesOf(level, history);
  if (guarantees.roundsLeft === 0) return null;
  const [lowest] = [
    lyingEntryOf(level.goal)?.advice?.ceiling(level.goal, history, guarantees),
    budgetCeiling(level, history, guarantees.roundsLeft),
  ]
    .flatMap((ceiling) => (ceiling ? { ...ceiling, stars: starsFor(level, ceiling.score) } : []))
    .toSorted((a, b) => a.stars - b.stars);
  return lowest?.stars < 3 ? lowest : null;
}

export interface Loss {
  text: string;
  /** The round that lost three stars, and then the one that lost the last star, if that is another. */
  rounds: number[];
}

/** The first round after which fewer than so many stars were left, counted from 1. */
export const roundThatLost = (level: Level, history: History, stars: number): number | undefined =>
  range(history.length)
    .slice(1)
    .find((round) => (mostStars(level, history.slice(0, round + 1))?.stars ?? 3) < stars);

export function lossIn(level: Level, history: History): Loss | null {
  const most = history.length > 1 && mostStars(level, history);
  if (!most) return null;
  const first = roundThatLost(level, history, 3)!;
  const since = most.stars === 0 ? roundThatLost(level, history, 1)! : first;
  const sentences = [say.lost(most.stars, since, most.reason)];
  if (most.stars > 0) sentences.push(say.stillOpen(most.stars));
  if (since > first) sentences.push(say.lostEarlier(first));
  return { text: sentences.join(' '), rounds: [...new Set([first, since])] };
}
