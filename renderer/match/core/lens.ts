import { FRAMINGS, isClose, Lens, type Framing } from '../../../src/physics/lens.js';
import { currentRound, type MatchState } from './state.js';

/** Where the player moves no liar: with no band, unless a claim or an earlier circle needs one. */
export const fittedFraming = (state: MatchState): Framing =>
  state.shown === 0 && state.plan.every(({ at }) => isClose(currentRound(state), at))
    ? FRAMINGS.close
    : FRAMINGS.ringed;

/** The player's own closer look comes before any framing. */
export const lensFor = (state: MatchState, framing: Framing): Lens =>
  state.zoom ? new Lens(state.zoom, FRAMINGS.ringed) : new Lens(currentRound(state), framing);
