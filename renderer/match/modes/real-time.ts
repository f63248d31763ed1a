import type { MatchState } from '../core/state.js';
import type { ModePart } from './mode.js';

const SECONDS_FOR_FIRST_PLAN = 15;

/** A level's goal has to be read first. */
const isWaiting = ({ spec, shown }: MatchState) => spec.level !== undefined && shown === 0;

/** Planning is timed. */
export const realTime: ModePart = (base) => ({
  runsByItself: true,
  // In a level, a pause is for a break and not for thinking with the clock stopped.
  mayEdit: (state) => base.mayEdit(state) && !(state.spec.level && state.clock.flow === 'paused'),
  duration(state, phase) {
    if (phase !== 'plan' || isWaiting(state)) return base.duration(state, phase);
    const seconds = state.shown === 0 ? SECONDS_FOR_FIRST_PLAN : base.secondsToPlan;
    // A level's clock is part of its difficulty, and is not slowed or sped up.
    return state.spec.level ? seconds : seconds / state.clock.speed;
  },
  isRacing: (state) => (state.stage.name === 'plan' && !isWaiting(state)) || base.isRacing(state),
});
