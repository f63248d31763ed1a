import { followsTimeline, withMode } from '../core/state.js';
import { enter } from '../core/timeline.js';
import type { ModePart } from './mode.js';

const SECONDS_BETWEEN_ROUNDS = 0.7;

/** Plays on through the rounds that need no player, until they run out or the player steps in. */
export const autoplay: ModePart = (base) => ({
  runsByItself: true,
  duration(state, phase) {
    if (phase !== 'plan' || !base.hasNextRound(state)) return base.duration(state, phase);
    // A level's demonstration gives a reason for each planned move, and waits until that has been read.
    const waits = state.spec.level && base.play === 'calm';
    return waits ? Infinity : SECONDS_BETWEEN_ROUNDS / state.clock.speed;
  },
  isRacing: () => false,

  endPlan: (state) =>
    followsTimeline(state) ? enter(state, { name: 'broadcast' }) : base.endPlan(state),
  onEdit: (state) => withMode(base.onEdit(state), 'autoplay', false),
  onArrival: (state) =>
    withMode(base.onArrival(state), 'autoplay', !base.hasPlayer || base.hasNextRound(state)),
  onBodies: (state, bodies) => ({
    ...base.onBodies(state, bodies),
    plan: state.plan.with(0, { ...state.plan[0], at: bodies.aim }),
  }),
});
