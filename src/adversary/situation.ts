import type { Ball } from '../geometry/point.js';
import type { Setup } from '../protocol/setup.js';
import type { NetworkName, RoundStart } from './adversary.js';
import type { Move } from './move.js';
import type { Random } from './random.js';

/** What a strategy knows when it chooses a move. */
export interface Situation extends RoundStart {
  setup: Setup;
  network: NetworkName;
  /** The smallest ball around `positions`. */
  ball: Ball;
  liars: number;
  random: Random;
}

export type Strategy = (situation: Situation) => Move;

/** Chooses the move of a round that is about to begin. */
export type Planner = (start: RoundStart) => { situation: Situation; move: Move };

/** A far claim stands this many radii from the centre. */
export const FAR = 1000;

/** How many correct robots the scheduler can hold back while the rest still make up n − t. */
export const mostDelays = (network: NetworkName, t: number, liars: number): number =>
  network === 'async' ? Math.max(0, t - liars) : 0;
