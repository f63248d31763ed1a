// Moving along the timeline, and asking the engine for more of it.
import type { Move } from '../../../src/adversary/move.js';
import { carryOver, moveOf, planOf, type PlannedAction } from '../../../src/game/planning/plan.js';
import { roomForDelays } from '../../../src/simulation/feasibility.js';
import type { Run } from '../../../src/simulation/record.js';
import {
  currentRound,
  lastRound,
  visibleStage,
  withClock,
  type MatchState,
  type Request,
  type RoundStage,
} from './state.js';

export function enter(state: MatchState, stage: RoundStage): MatchState {
  const hasStepped =
    state.clock.flow === 'stepping' && (stage.name === 'plan' || stage.name === 'over');
  return withClock(
    { ...state, stage, search: null, zoom: null },
    { progress: 0, ...(hasStepped && { flow: 'paused' }) },
  );
}

export const withPlan = (state: MatchState, plan: PlannedAction[]): MatchState => ({
  ...state,
  plan,
  driven: Math.max(0, Math.min(state.driven, plan.length - 1)),
});

/** To the start of a round. If the timeline holds that round already, the plan shows its move. */
export function goTo(state: MatchState, round: number): MatchState {
  const { run } = state;
  const shown = Math.max(0, Math.min(round, lastRound(state)));
  const [now, next] = [run.rounds[shown], run.rounds.at(shown + 1)];
  // Liars keep their place on screen, unless the level ties them to places in the plane.
  const { pads, range } = state.spec.level ?? {};
  // After a leap to the end, that place is the one of their last move.
  const isLeap = !next && shown > state.shown + 1;
  const from = isLeap ? run.rounds[shown - 1] : currentRound(state);
  const last = isLeap
    ? planOf(now.move, from, carryOver(state.plan, currentRound(state), from))
    : state.plan;
  const plan = (pads ?? range) ? [...state.plan] : carryOver(last, from, now);
  return enter(
    withPlan({ ...state, shown }, next ? planOf(next.move, now, plan) : plan),
    run.ending && !next ? { name: 'over' } : { name: 'plan', isEdited: false },
  );
}

/** Waits for the engine to play these moves after the rounds shown. */
export function branch(state: MatchState, moves: Move[], next: Request['next']): MatchState {
  const kept = state.shown;
  const request = { kept, moves: [...state.moves.slice(0, kept), ...moves], next };
  const from = visibleStage(state);
  return { ...state, search: null, stage: { name: 'waiting', request, from, queue: [] } };
}

/** The timeline with the engine's update after its first `known` records. */
export const spliced = ({ run }: MatchState, known: number, update: Run): Run => ({
  ...update,
  rounds: [...run.rounds.slice(0, known), ...update.rounds],
});

/** The plan's move. A script that was taken over can hold delays that no longer have room. */
export function plannedMove(state: MatchState): Move {
  const move = moveOf(state.plan, currentRound(state));
  let room = roomForDelays(state.spec.scenario, move);
  return move.filter((action) => !('late' in action) || room-- > 0);
}
