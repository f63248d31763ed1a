// What a state wants from the clock and the workers. Null means nothing.
import { modeOf } from '../modes/index.js';
import { currentRound, type MatchState } from './state.js';

/** How long the phase lasts, in seconds; Infinity while the match waits for the player or the engine. */
export const durationOf = (state: MatchState): number =>
  state.stage.name === 'over' || 'request' in state.stage
    ? Infinity
    : modeOf(state).duration(state, state.stage.name);

export const needsTicks = (state: MatchState): boolean =>
  state.clock.flow !== 'paused' && durationOf(state) < Infinity;

export const neededRounds = ({ stage }: MatchState) =>
  stage.name === 'waiting' ? stage.request : null;

/** More of a run that its own adversary plays, after so many records. */
export const neededWatch = (state: MatchState): number | null =>
  modeOf(state).hasPlayer || state.run.ending || 'request' in state.stage
    ? null
    : state.run.rounds.length;

export const neededForecast = (state: MatchState) =>
  state.stage.name === 'plan' && modeOf(state).hasPlayer
    ? { from: currentRound(state), plan: state.plan, links: state.links }
    : null;

export const neededSearch = ({ search }: MatchState) =>
  search && { purpose: search.purpose, request: search.request };
