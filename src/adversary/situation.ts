import type { Ball, Point } from '../geometry/point.js';
import type { Setup } from '../protocol/setup.js';
import type { Move } from './move.js';
import type { Random } from './random.js';

export type NetworkName = 'sync' | 'async';

/** What the adversary knows when it plans a round. */
export interface Situation {
  setup: Setup;
  network: NetworkName;
  round: number;
  /** The correct robots' latest positions, and their smallest ball. */
  positions: readonly Point[];
  ball: Ball;
  liars: number;
  random: Random;
}

export type Strategy = (situation: Situation) => Move;

/** How many correct robots the scheduler can hold back while the rest still make up n − t. */
export const mostDelays = (network: NetworkName, t: number, liars: number): number =>
  network === 'async' ? Math.max(0, t - liars) : 0;
