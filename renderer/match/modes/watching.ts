import { openingPlan, planOf } from '../../../src/game/planning/plan.js';
import { currentRound } from '../core/state.js';
import { enter, goTo, withPlan } from '../core/timeline.js';
import type { ModePart } from './mode.js';

/** The scenario's own adversary plays, and its rounds come from the engine as they are ready. */
export const watching: ModePart = (base) => ({
  hasPlayer: false,
  framing: undefined,
  mayEdit: () => false,
  endPlan: (state) => (base.hasNextRound(state) ? enter(state, { name: 'broadcast' }) : state),
  restart: (state) => goTo(state, 0),
  demonstrate: (state) => state,
  // A liar that is silent in this round waits in its usual place, not where it last spoke.
  onArrival(state) {
    const [now, next] = [currentRound(state), state.run.rounds.at(state.shown + 1)];
    if (!next) return state;
    return withPlan(state, planOf(next.move, now, openingPlan(state.spec.scenario, now)));
  },
});
