import type { RoundMessage } from '../protocol/async/messages.js';
import type { Network } from './adversary.js';
import type { Move } from './move.js';
import type { Situation } from './situation.js';

/** Orders the asynchronous network. It sees every message, and may delay but never lose one. */
export interface Scheduler {
  keepsRoundsApart: boolean;
  beginRound?(situation: Situation, move: Move, network: Network): void;
  /** A whole number. Lower goes first, and equals go in the order they were sent. */
  rank(from: number, to: number, message: RoundMessage, now: number): number;
}
