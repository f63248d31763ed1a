import { FRAMINGS, Lens, type Framing } from '../../../src/physics/lens.js';
import { currentRound, type MatchState } from './state.js';

/** From the second round on, a band holds the circles of the rounds before. */
export const usualFraming = ({ isRimOpen, shown }: MatchState): Framing =>
  isRimOpen ? FRAMINGS.open : shown > 0 ? FRAMINGS.ringed : FRAMINGS.close;

/** The player's own closer look comes before any framing. */
export const lensFor = (state: MatchState, framing: Framing): Lens =>
  state.zoom ? new Lens(state.zoom, FRAMINGS.ringed) : new Lens(currentRound(state), framing);
