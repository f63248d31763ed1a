// Why a run, or the round that is planned, falls short of its goal.
import { range } from '../../basics/lists.js';
import { isBelowPrecision } from '../../simulation/tolerance.js';
import { words } from '../../wording/app.js';
import { goalWords } from '../../wording/goals.js';
import { isPrediction, lyingEntryOf } from '../goals/goal.js';
import type { History, RoundSummary } from '../goals/history.js';
import type { Level } from './level.js';
import { liesIn } from './limits.js';

const say = words.setbacks;

/** Nobody accepted a lie, all heard the same, or the lie moved nobody. */
type Cause = 'unheard' | 'same-view' | 'dropped';

/** A round that throws three stars away for good. */
export interface Setback {
  /** Said while the round is only planned, and after it is played. */
  warning: string;
  explanation: string;
}

/** Null unless the round took all robots to one point. */
export function whyMet(round: RoundSummary): Cause | null {
  if (!isBelowPrecision(round.positions, round.radius)) return null;
  return liesIn([round]) === 0 ? 'unheard' : round.views.length === 1 ? 'same-view' : 'dropped';
}

/** What the last round of `history` throws away, if anything. */
export function setbackIn({ goal, scenario, stars }: Level, history: History): Setback | null {
  const [entry, round] = [lyingEntryOf(goal), history.length - 1];
  if (!entry || round === 0) return null;
  const isLast = round === scenario.maxRounds;
  const cause = whyMet(history[round]);
  if (cause && (entry.needsSpread || !(isLast || entry.score(goal, history) >= stars[2])))
    return { warning: say.warnings[cause], explanation: say.met[cause](round) };
  // With a broken assumption robots can leave their hull, so nothing is out of reach.
  const { loss } = entry;
  if (!loss || isLast || scenario.broken.length > 0) return null;
  const isLost = (rounds: History) => loss.isLost(goal, rounds, stars[2]);
  return isLost(history) && (round === 1 || !isLost(history.slice(0, -1)))
    ? { warning: loss.warning, explanation: loss.explanation(round) }
    : null;
}

/** The first thing that went wrong in a run that has fewer than three stars. */
export function whyShort(level: Level, history: History): string {
  if (isPrediction(level.goal)) return goalWords.predict.missed;
  for (const round of range(history.length)) {
    const setback = setbackIn(level, history.slice(0, round + 1));
    if (setback) return setback.explanation;
  }
  return lyingEntryOf(level.goal)!.whyMissed(history);
}
