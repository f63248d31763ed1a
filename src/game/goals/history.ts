import type { Move } from '../../adversary/move.js';
import type { Round, View } from '../../simulation/record.js';

/** A round's move, and the views that came of it. */
export interface Played {
  move: Move;
  views: readonly Pick<View, 'robots' | 'claims'>[];
}

/** As much of a round's record as goals and limits read. */
export type RoundSummary = Played & Pick<Round, 'positions' | 'center' | 'radius' | 'ratio'>;

/** The rounds so far, from the start on. */
export type History = readonly RoundSummary[];
