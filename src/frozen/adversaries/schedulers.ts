import type { Random } from '../../adversary/random.js';
import type { Scheduler } from '../../adversary/scheduler.js';
import { keysOf } from '../../basics/keys.js';
import { range } from '../../basics/lists.js';
import { isBracha } from '../../protocol/async/messages.js';
import { scriptScheduler } from './script-scheduler.js';

const fairScheduler = (): Scheduler => ({ keepsRoundsApart: false, rank: () => 0 });

/** In ticks, of which an ordinary message takes up to three. */
const LONG_DELAY = 120;

/**
 * Random delays. Independent ones average out over a broadcast and give all robots the same view, so
 * the long ones go to a few nodes' values, drawn anew each round, and to the sets that end a round.
 */
function randomScheduler(random: Random): Scheduler {
  const lateness: number[][] = [];
  return {
    keepsRoundsApart: false,
    beginRound({ round, setup: { n, t } }) {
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
          ? lateness[message.round]?.[message.origin]
          : random.below(LONG_DELAY / 2))
      );
    },
  };
}

/** Later than any run's ordinary messages get. */
const LAST = 2 ** 22;

/** Serves these robots, or the first t, only when nothing else is left, and the others at random. */
function starvingScheduler(random: Random, starved?: readonly number[]): Scheduler {
  const base = randomScheduler(random);
  let victims = new Set<number>();
  return {
    keepsRoundsApart: false,
    beginRound(situation, move, network) {
      const { robots, t } = network;
      victims = new Set(starved?.map((robot) => robots[robot]) ?? robots.slice(0, t));
      base.beginRound?.(situation, move, network);
    },
    rank: (from, to, message, now) =>
      base.rank(from, to, message, now % LAST) + (victims.has(from) || victims.has(to) ? LAST : 0),
  };
}

const TABLE = {
  fair: fairScheduler,
  random: randomScheduler,
  starve: starvingScheduler,
  script: scriptScheduler,
};

export type SchedulerName = keyof typeof TABLE;
export const SCHEDULERS: Record<SchedulerName, typeof starvingScheduler> = TABLE;
export const SCHEDULER_NAMES: readonly SchedulerName[] = keysOf(TABLE);
