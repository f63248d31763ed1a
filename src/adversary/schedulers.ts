import { isBracha, type AsyncMessage } from '../protocol/async/messages.js';
import type { Move } from './move.js';
import type { Random } from './random.js';
import type { Situation } from './situation.js';

/** Orders the asynchronous network. It sees every message, and may delay but never lose one. */
export interface Scheduler {
  /** Whether a round's messages wait until the round before it is over. */
  keepsRoundsApart: boolean;
  beginRound?(situation: Situation, move: Move): void;
  /** A whole number. Lower goes first, and equals go in the order they were sent. */
  rank(from: number, to: number, message: AsyncMessage, now: number): number;
}

export const fairScheduler = (): Scheduler => ({ keepsRoundsApart: false, rank: () => 0 });

/** Serves these robots only when nothing else is left to deliver. */
export function starvingScheduler(starved: readonly number[]): Scheduler {
  const victims = new Set(starved);
  return {
    keepsRoundsApart: false,
    rank: (from, to) => (victims.has(from) || victims.has(to) ? 1 : 0),
  };
}

/**
 * Random delays, a few of them long. Independent delays average out over a broadcast and give all
 * robots the same view, so how slowly one node hears of another is drawn once a round.
 */
export function randomScheduler(n: number, random: Random): Scheduler {
  const slowness = new Uint16Array(n * n);
  const draw = () => random.pick([1, 1, 1, 2, 8, 40]);
  return {
    keepsRoundsApart: false,
    beginRound() {
      for (let source = 0; source < n; source++) {
        const own = draw();
        for (let to = 0; to < n; to++) slowness[source * n + to] = own * draw();
      }
    },
    rank(from, to, message, now) {
      const source = isBracha(message) ? message.origin : from;
      return now + 1 + random.below(3) + slowness[source * n + to];
    },
  };
}
