import FlatQueue from 'flatqueue';
import type { Envelope, MessageAdversary, Network } from '../../adversary/adversary.js';
import type { Scheduler } from '../../adversary/scheduler.js';
import type { Planner } from '../../adversary/situation.js';
import { AsyncLiars } from './async-liars.js';
import type { Trick } from './forgery.js';

/** Ranks are whole, so this keeps equal ones in the order sent. */
const TIE_BREAK = 1 / 2 ** 30;

/** Plays moves on an asynchronous network: liars send the claims, and a scheduler ranks the mail. */
export function asyncAdversary(
  plan: Planner,
  tricks: readonly Trick[],
  scheduler: Scheduler,
): MessageAdversary {
  const liarsIn = new Map<number, AsyncLiars>();
  const queue = new FlatQueue<Envelope>();
  let [unranked, now] = [0, 0];

  const rankNewMail = (network: Network) => {
    for (const envelope of network.inFlight.since(unranked)) {
      const { from, to, message, serial } = envelope;
      unranked = serial + 1;
      // Goodbyes go when nothing else is left, so every robot gets to finish its own rounds.
      if (message.kind === 'leave') continue;
      // A forged message can make nonsense of a rank.
      const rank = scheduler.rank(from, to, message, now) || 0;
      queue.push(envelope, rank + serial * TIE_BREAK);
    }
  };

  return {
    keepsRoundsApart: scheduler.keepsRoundsApart,
    beginRound(start, network) {
      // Ranks and rounds draw on one stream of chance, in the order in which they happen.
      rankNewMail(network);
      const { situation, move } = plan(start);
      const liars = new AsyncLiars(situation, move, tricks, network);
      liarsIn.set(start.round, liars);
      scheduler.beginRound?.(situation, move, network);
      liars.start();
    },
    next(network) {
      rankNewMail(network);
      while (queue.length > 0 && !network.inFlight.has(queue.peek()!)) queue.pop();
      now = Math.floor(queue.peekValue() ?? now);
      return queue.pop();
    },
    onDelivery({ from, to, message }) {
      if (message.kind !== 'leave') liarsIn.get(message.round)?.receive(to, from, message);
    },
    endRound: (round) => void liarsIn.delete(round),
  };
}
