import { shovesOf } from '../../../src/adversary/move.js';
import { FRAMINGS } from '../../../src/physics/lens.js';
import { SHOVE_SECONDS } from '../../../src/physics/rammer.js';
import { withClock, type MatchState } from '../core/state.js';
import { branch } from '../core/timeline.js';
import type { ModePart } from './mode.js';
import { playPlan } from './turns.js';

/** A round that has its shoves already is only being played back. */
const isLive = ({ moves, shown }: MatchState) => shovesOf(moves[shown]).length === 0;

/** With `arrival` broken: the liar is solid, and robots end a round wherever their bodies are. */
export const shoving: ModePart = (base) => ({
  maySkip: false,
  play: 'shoving',
  framing: FRAMINGS.roomy,
  secondsToPlan: 3,

  mayEdit: ({ stage }) => stage.name !== 'over' && !('request' in stage),
  duration: (state, phase) =>
    phase === 'move' ? SHOVE_SECONDS : base.duration(withClock(state, { isBrief: true }), phase),
  isRacing: ({ stage }) => stage.name === 'move',
  // Shoves cannot be planned ahead: in a demonstration the liar steers each round as it comes.
  hasNextRound: (state) =>
    base.hasNextRound(state) || (state.isAssisted && state.stage.name !== 'over'),
  needsBodies: (state) => state.stage.name === 'move' && isLive(state),

  endPlan: playPlan,
  endMove(state) {
    if (!isLive(state)) return base.endMove(state);
    const { stage, run, moves, shown } = state;
    const bodies = (stage.name === 'move' && stage.bodies) || run.rounds[shown + 1].positions;
    const shoves = bodies.map((at, shoved) => ({ shoved, at }));
    return branch(state, [[...moves[shown], ...shoves]], { round: shown + 1, phase: 'plan' });
  },
  demonstrate: (state) => base.demonstrate(state, []),
  onBodies: (state, { positions }) => ({ ...state, stage: { name: 'move', bodies: positions } }),
});
