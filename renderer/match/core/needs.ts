// What a state wants from the clock and the workers. Null means nothing.
import { modeOf } from '../modes/index.js';
import { durationOf } from './reducer.js';
import { currentRound, followsTimeline, type MatchState } from './state.js';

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
  state.stage.name === 'plan' && modeOf(state).hasPlayer && !followsTimeline(state)
    ? { from: currentRound(state), plan: state.plan }
    : null;

export const neededSearch = ({ search }: MatchState) =>
  search && { purpose: search.purpose, request: search.request };
