// The attack search, for a hint or for an autopilot.
import { planOf } from '../../../src/game/planning/plan.js';
import type { Line } from '../../../src/game/search/line.js';
import { modeOf } from '../modes/index.js';
import { replacePlan } from './plan.js';
import { currentRound, historyOf, withClock, type MatchState, type Search } from './state.js';
import { goTo } from './timeline.js';

export const SEARCHES = {
  suggest: { seconds: 4, rounds: 8 },
  autopilot: { seconds: 5, rounds: 8 },
};

export function beginSearch(state: MatchState, purpose: Search['purpose']): MatchState {
  const { spec, stage, shown, plan } = state;
  if (state.search || stage.name !== 'plan' || plan.length === 0 || !modeOf(state).hasPlayer)
    return state;
  if (spec.level?.homework) return state;
  const request = {
    scenario: spec.scenario,
    history: historyOf(state),
    rounds: Math.min(SEARCHES[purpose].rounds, (spec.scenario.maxRounds ?? Infinity) - shown),
    snapped: purpose === 'suggest',
    level: spec.level,
  };
  return { ...state, search: { purpose, request, share: 0, rate: null } };
}

export const demonstrate = (
  state: MatchState,
  from: number,
  moves: MatchState['moves'],
): MatchState =>
  state.spec.level?.homework
    ? state
    : modeOf(state).demonstrate(withClock(goTo(state, from), { flow: 'running' }), moves);

/** A hint sets the plan, and leaves it to the player to play. It costs the stars. */
export function endSearch(state: MatchState, { purpose }: Search, line: Line | null): MatchState {
  const ended = { ...state, search: null };
  if (!line) return ended;
  return purpose === 'suggest'
    ? replacePlan(
        { ...ended, isAssisted: true },
        planOf(line.moves[0], currentRound(state), state.plan),
      )
    : demonstrate(ended, state.shown, line.moves);
}
