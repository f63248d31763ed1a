// What the screen and the saved work read off a state.
import type { Destination } from '../../../src/game/planning/destinations.js';
import type { PlannedAction } from '../../../src/game/planning/plan.js';
import { smallestBall } from '../../../src/geometry/smallest-ball.js';
import type { Round, Violation } from '../../../src/simulation/record.js';
import type { Checkpoint } from '../../engine/service.js';
import { modeOf } from '../modes/index.js';
import type { MatchSpec } from '../spec.js';
import { neededForecast } from './needs.js';
import { currentRound, followsTimeline, visibleStage, type MatchState } from './state.js';

/** It may be of an earlier plan, which is better to show than nothing. */
const forecastOf = (state: MatchState) =>
  state.forecast?.from === currentRound(state) && state.stage.name !== 'over'
    ? state.forecast
    : null;

/** The round that is being played, or that the plan would give. */
export const outlookOf = (state: MatchState): Round | null =>
  followsTimeline(state) ? state.run.rounds[state.shown + 1] : (forecastOf(state)?.round ?? null);

/** Of the outlook, or else of the round that was played last. */
export function violationsInView(state: MatchState): Violation[] {
  const forecast = !followsTimeline(state) && forecastOf(state);
  if (forecast) return forecast.violations;
  const inView = state.shown + (followsTimeline(state) ? 1 : 0);
  return state.run.violations.filter(({ round }) => round === inView);
}

/** Where the plan's claims can send a robot. */
export const destinationsOf = (state: MatchState): Destination[] =>
  forecastOf(state)?.destinations ?? [];

/** The plan that those destinations belong to. During a drag it is a little behind the plan in hand. */
export const forecastPlanOf = (state: MatchState): PlannedAction[] =>
  forecastOf(state)?.plan ?? state.plan;

/** The engine owes a round or a forecast. */
export function isThinking(state: MatchState): boolean {
  const { name } = state.stage;
  if (neededForecast(state)) return forecastOf(state)?.plan !== state.plan;
  return name === 'waiting' || (name === 'plan' && !outlookOf(state));
}

/** While robots are being shoved: the ratio if the clock ticked now. */
export function liveRatio(state: MatchState): number | null {
  const stage = visibleStage(state);
  const bodies = stage.name === 'move' && stage.bodies;
  return bodies ? smallestBall(bodies).radius / currentRound(state).radius : null;
}

export const checkpointOf = (state: MatchState): Checkpoint => ({
  scenario: state.spec.scenario,
  moves: state.moves,
  played: state.shown,
  positions: currentRound(state).positions,
});

/** Enough to bring the match back, with any moves that the engine has yet to play. */
export function snapshotOf(state: MatchState): MatchSpec {
  const { spec, stage, isAssisted } = state;
  const { moves, next } = 'request' in stage ? stage.request : { ...state, next: null };
  return {
    ...spec,
    moves: modeOf(state).hasPlayer ? moves : null,
    shown: next?.round ?? state.shown,
    isAssisted,
    guesses: state.guesses,
  };
}
