import type { Envelope, Message, MessageAdversary, Network } from '../../../adversary/adversary.js';
import { Random } from '../../../adversary/random.js';
import { range } from '../../../basics/lists.js';
import type { Setup } from '../../../protocol/setup.js';
import { Forger } from './forger.js';

/** Messages that are kept, to be sent again later. */
const MEMORY = 64;
/** Of the messages in flight, how many of the newest are chosen from. */
const RECENT = 40;

/** Each seed has its own temper, since liars that are always noisy never get anything accepted. */
const temperOf = (random: Random) => ({
  /** The chance that one of the base's messages is lost, damaged or repeated. */
  garbles: random.pick([0, 0.05, 0.4]),
  /** The chance, on each correct broadcast, that a liar sends something made up. */
  forges: random.pick([0.02, 0.2, 0.6]),
  /** The chance that a liar copies a correct broadcast, which passes for taking part. */
  copies: random.pick([0, 0.5, 1, 1]),
  /** The chance that a delivery is taken out of the scheduler's hands. */
  reorders: random.pick([0, 0.1, 0.9]),
  /** Some robots then get their mail only when the others have none, so that those leave first. */
  starves: random.chance(0.4),
});

/**
 * Adds forged, duplicated, late and malformed messages of every kind to what `base` does, under
 * ids that are drawn at random. Inside the paper's assumptions no check may fail against it.
 */
export function fuzzing(
  base: MessageAdversary,
  { setup: { n, t }, liars, seed }: { setup: Setup; liars: number; seed: number },
): MessageAdversary {
  const random = new Random(seed, 0xf022);
  const temper = temperOf(random);
  const ids = random.shuffled(range(n));
  const starved = new Set(temper.starves ? ids.slice(liars, liars + 1 + random.below(t)) : []);
  const seen: Message[] = [];
  const [goodbyes, postponed]: Envelope[][] = [[], []];
  let unread = 0;
  let forger: Forger;
  let garbling: Network;

  const audience = () =>
    random.chance(0.5) ? undefined : range(n).filter(() => random.chance(0.5));

  const garble = (network: Network, from: number, message: Message, to?: readonly number[]) => {
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- being no message is the point
    const sent = random.chance(0.4) ? (forger.damaged(message) as Message) : message;
    for (let copies = random.pick([0, 1, 1, 2, n]); copies > 0; copies--)
      network.send(from, sent, to);
  };

  const forge = (network: Network, liar: number) => {
    const isLate = seen.length > 0 && random.chance(0.3);
    garble(network, liar, isLate ? random.pick(seen) : forger.message(liar), audience());
  };

  const pick = ({ inFlight }: Network): Envelope | undefined => {
    const takeFrom = (envelopes: Envelope[]) => {
      while (envelopes.length > 0 && !inFlight.has(envelopes.at(-1)!)) envelopes.pop();
      return envelopes.pop();
    };
    for (const envelope of inFlight.since(unread)) {
      unread = envelope.serial + 1;
      if (temper.starves && envelope.message.kind === 'leave') goodbyes.push(envelope);
    }
    const goodbye = takeFrom(goodbyes);
    if (goodbye) return goodbye;
    if (random.chance(temper.reorders)) {
      const recent = inFlight.since(unread - RECENT).filter(({ to }) => !starved.has(to));
      if (recent.length > 0) return random.pick(recent);
    }
    for (;;) {
      const scheduled = base.next?.(garbling);
      if (!scheduled || !starved.has(scheduled.to)) return scheduled ?? takeFrom(postponed);
      postponed.push(scheduled);
    }
  };

  return {
    liars: ids.slice(0, liars),
    keepsRoundsApart: base.keepsRoundsApart,
    beginRound(start, network) {
      forger = new Forger(start, network, random);
      garbling = {
        ...network,
        send: (...sent) =>
          random.chance(temper.garbles) ? garble(network, ...sent) : network.send(...sent),
      };
      for (const liar of network.liars) if (random.chance(temper.forges)) forge(network, liar);
      base.beginRound?.(start, garbling);
    },
    onBroadcast(broadcasts, network) {
      for (const { from, message } of broadcasts) {
        seen[seen.length < MEMORY ? seen.length : random.below(MEMORY)] = message;
        if (liars > 0 && random.chance(temper.forges)) forge(network, random.pick(network.liars));
        for (const liar of network.liars) {
          if (!random.chance(temper.copies / network.robots.length)) continue;
          const isOwn = message.kind === 'init' && message.origin === from;
          garbling.send(liar, isOwn ? { ...message, origin: liar } : message);
        }
      }
      base.onBroadcast?.(broadcasts, garbling);
    },
    next: pick,
    onDelivery: (envelope) => base.onDelivery?.(envelope, garbling),
    endRound: (round) => base.endRound?.(round, garbling),
  };
}
