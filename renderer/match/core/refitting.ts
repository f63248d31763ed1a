// Playing the player's own moves again from new positions: after a reopened round, or to the end.
import { lyingEntryOf } from '../../../src/game/goals/goal.js';
import { movesIn, refitted, type PastMove } from '../../../src/game/help/refitted.js';
import { setbackIn } from '../../../src/game/levels/setback.js';
import { withinLimits } from '../../../src/game/planning/plan.js';
import type { Run } from '../../../src/simulation/record.js';
import { words } from '../../../src/wording/app.js';
import { modeOf } from '../modes/index.js';
import { replacePlan } from './plan.js';
import {
  currentRound,
  followsTimeline,
  historyOf,
  isEdited,
  lastRound,
  withClock,
  withMode,
  withUsed,
  type MatchState,
} from './state.js';

const say = words.toEnd;

export const isFinishing = ({ modes }: MatchState): boolean => modes.includes('finishing');

export const stopFinishing = (state: MatchState, note?: string): MatchState =>
  isFinishing(state)
    ? withMode({ ...state, ...(note && { cue: { note } }) }, 'finishing', false)
    : state;

/** A guess cannot be taken back once its answer is known, and a shove cannot be planned. */
export const mayReopen = (state: MatchState): boolean =>
  state.spec.level !== undefined &&
  lyingEntryOf(state.spec.level.goal) !== null &&
  modeOf(state).play === 'calm';

/** Keeps the timeline's moves, which a change to an early round is about to cut off. */
export function rememberMoves(state: MatchState): MatchState {
  if (!mayReopen(state)) return state;
  const moves = movesIn(state.run.rounds);
  // A run that ended early does not wipe out the last moves of a longer one before it.
  return { ...state, earlier: [...moves, ...state.earlier.slice(moves.length)] };
}

const isWorthRepeating = ({ spec, shown }: MatchState) =>
  shown > 0 && lyingEntryOf(spec.level!.goal)?.teaches === 'repeat';

/** What playing to the end would play: moves that are known already, or one move again and again. */
export function wayToEnd(state: MatchState): 'rest' | 'repeat' | null {
  const { spec, stage, shown, earlier, modes, plan } = state;
  if (stage.name !== 'plan' || !mayReopen(state)) return null;
  if (spec.level!.scenario.maxRounds - shown < 2) return null;
  if (modes.includes('autoplay')) return 'rest';
  // Keeping up with the clock is the whole point of a timed level.
  if (spec.level!.clock !== 'turns') return null;
  if (earlier.length > shown + 1) return 'rest';
  const isSilent = stage.isEdited && plan.every(({ audience }) => audience.length === 0);
  return isWorthRepeating(state) && !isSilent ? 'repeat' : null;
}

function moveToRefit(state: MatchState): PastMove | undefined {
  const mayRepeat = isFinishing(state) && isWorthRepeating(state);
  return (
    state.earlier.at(state.shown) ?? (mayRepeat ? movesIn(historyOf(state)).at(-1) : undefined)
  );
}

/** Sets the plan of a round that has just begun, if the player has a move to carry into it. */
export function carryOn(state: MatchState): MatchState {
  if (state.stage.name === 'over') return stopFinishing(state);
  if (state.stage.name !== 'plan' || state.shown < lastRound(state)) return state;
  const [past, level, round] = [moveToRefit(state), state.spec.level!, state.shown + 1];
  if (!past) return stopFinishing(state, say.noMove(round));
  const wanted = refitted(level, past, currentRound(state), state.plan);
  const plan = withinLimits(wanted, state.driven, historyOf(state), level);
  if ('limit' in plan) {
    const note = plan.limit === 'budget' ? say.noLies(round) : say.refused(round, plan.reason);
    // The liars still go to their places, and the player chooses who hears them.
    const unheard = wanted.map(({ liar, at }) => ({ liar, at, audience: [] }));
    return { ...replacePlan(stopFinishing(state), unheard), cue: { note } };
  }
  // This is no edit of the player's, so it must not end the finishing.
  return { ...replacePlan(state, plan), modes: state.modes };
}

/** Plays this round's plan if the player has made one, and goes on from there. Asked again, it stops. */
export function playToEnd(state: MatchState): MatchState {
  if (isFinishing(state) || !wayToEnd(state)) return stopFinishing(state);
  const begun = withMode(
    withClock(withUsed(state, 'repeat'), { flow: 'running' }),
    'finishing',
    true,
  );
  const ready = isEdited(state) || followsTimeline(state) ? begun : carryOn(begun);
  return isFinishing(ready) ? modeOf(ready).endPlan(ready) : ready;
}

/** Why the run's last round should be left to the player, or null if it may be played for them. */
export function reasonToHandBack(state: MatchState, { rounds }: Run): string | null {
  const setback = isFinishing(state) && setbackIn(state.spec.level!, rounds);
  return setback ? say.handedBack(rounds.length - 1, setback.warning) : null;
}
