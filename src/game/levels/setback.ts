// Why a run, or the round that is planned, falls short of its goal.
import { maxBy, range } from '../../basics/lists.js';
import { isBelowPrecision } from '../../simulation/tolerance.js';
import { isInReach, marksLeft, playScore } from '../goals/goal.js';
import type { Level } from './level.js';
import { liesIn, type History, type RoundSummary } from './limits.js';

/** Nobody accepted a lie, all heard the same, or the lie moved nobody. */
type Cause = 'unheard' | 'same-view' | 'dropped';

export type Setback =
  | { kind: 'met'; round: number; cause: Cause }
  /** The robots' hull let go of the beacon, or of a mark. */
  | { kind: 'lost'; round: number; what: 'beacon' | 'marks' }
  | { kind: 'weak-round'; round: number; ratio: number }
  | { kind: 'missed' };

/** Null unless the round took all robots to one point. */
export function whyMet(round: RoundSummary): Cause | null {
  if (!isBelowPrecision(round.positions, round.radius)) return null;
  return liesIn([round]) === 0 ? 'unheard' : round.views.length === 1 ? 'same-view' : 'dropped';
}

function lostIn({ goal, stars, scenario }: Level, history: History): boolean {
  const { positions } = history.at(-1)!;
  if (scenario.broken.length > 0) return false;
  if (goal.kind === 'marks')
    return marksLeft(goal.marks, history).some((mark) => !isInReach(mark, positions));
  return (
    goal.kind === 'beacon' &&
    !isInReach({ center: goal.at, radius: (1 - stars[2]) * history[0].radius }, positions)
  );
}

/** What the last round of `history` throws away for good, if anything. */
export function setbackIn(level: Level, history: History): Setback | null {
  const { goal, scenario } = level;
  const [round, last] = [history.length - 1, history.at(-1)!];
  if (goal.kind === 'predict' || round === 0) return null;
  const isLast = round === scenario.maxRounds;
  const needsSpread = goal.kind !== 'beacon' && goal.kind !== 'marks';
  const isDone = playScore(goal, history) >= level.stars[2];
  const cause = whyMet(last);
  if (cause && (needsSpread || !(isDone || isLast))) return { kind: 'met', round, cause };
  const isNewlyLost =
    !isLast && lostIn(level, history) && (round === 1 || !lostIn(level, history.slice(0, -1)));
  return isNewlyLost && !needsSpread ? { kind: 'lost', round, what: goal.kind } : null;
}

/** The first thing that went wrong in a run that has fewer than three stars. */
export function setbackOf(level: Level, history: History): Setback {
  const rounds = range(history.length).slice(1);
  for (const round of rounds) {
    const setback = setbackIn(level, history.slice(0, round + 1));
    if (setback) return setback;
  }
  if (level.goal.kind !== 'rate') return { kind: 'missed' };
  const round = maxBy(rounds, (each) => -(history[each].ratio ?? 0));
  return { kind: 'weak-round', round, ratio: history[round].ratio ?? 0 };
}
