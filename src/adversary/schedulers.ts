import { range } from '../geometry/point.js';
import { isBracha, type AsyncMessage } from '../protocol/async/messages.js';
import type { Setup } from '../protocol/setup.js';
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

/** In ticks, of which an ordinary message takes up to three. */
const LONG_DELAY = 120;

/**
 * Random delays. Independent ones average out over a broadcast and give all robots the same view, so
 * the long ones go to a few nodes' values, drawn anew each round, and to the sets that end a round.
 */
export function randomScheduler({ n, t }: Setup, random: Random): Scheduler {
  const lateness: number[][] = [];
  return {
    keepsRoundsApart: false,
    beginRound({ round }) {
      lateness[round] = range(n).map(() =>
        random.chance(t / n) ? random.below(LONG_DELAY / 2) : 0,
      );
    },
    rank(_, to, message, now) {
      const soon = now + 1 + random.below(3);
      if (message.kind === 'S') return soon;
      if (!isBracha(message)) return soon + random.below(LONG_DELAY);
      if (message.kind !== 'ready' || message.origin === to) return soon;
      return (
        soon +
        (message.content.topic === 'value'
          ? lateness[message.round][message.origin]
          : random.below(LONG_DELAY / 2))
      );
    },
  };
}

/** Later than any run's ordinary messages get. */
const LAST = 2 ** 22;

/** Serves these robots only when nothing else is left to deliver, and the others as `base` does. */
export function starvingScheduler(starved: readonly number[], base: Scheduler): Scheduler {
  const victims = new Set(starved);
  return {
    ...base,
    rank: (from, to, message, now) =>
      base.rank(from, to, message, now % LAST) + (victims.has(from) || victims.has(to) ? LAST : 0),
  };
}
