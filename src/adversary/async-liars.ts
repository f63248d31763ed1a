import { range } from '../geometry/point.js';
import { echoQuorum } from '../protocol/async/bracha.js';
import { Exchange } from '../protocol/async/exchange.js';
import { HALT_ROUND, isBracha, type AsyncMessage } from '../protocol/async/messages.js';
import type { Pair } from '../protocol/pairs.js';
import { falseSet, lopsidedSet } from './forgery.js';
import { claimsByLiar, shareOut, type Claim, type Move } from './move.js';
import type { Trick } from './options.js';
import type { Situation } from './situation.js';

/** Queues a message. With no recipients named, it goes to every node. */
export type Send = (from: number, message: AsyncMessage, recipients?: readonly number[]) => void;

/**
 * The liars of one asynchronous round. One that has a claim runs Gather on it like any robot, and
 * leaves it to the scheduler to choose who hears it in time. One that has none is silent.
 */
export class AsyncLiars {
  private readonly exchanges = new Map<number, Exchange>();
  private readonly claims: Map<number, Claim[]>;
  private readonly robots: number;

  constructor(
    private readonly situation: Situation,
    move: Move,
    private readonly tricks: readonly Trick[],
    private readonly send: Send,
  ) {
    this.robots = situation.positions.length;
    this.claims = new Map([...claimsByLiar(move)].map(([liar, own]) => [this.robots + liar, own]));
  }

  start(): void {
    const { setup, round, liars } = this.situation;
    if (round === 1 && this.tricks.includes('halt-early')) {
      for (const origin of range(liars).map((liar) => this.robots + liar)) {
        const content = { topic: 'halt', after: 0 } as const;
        this.send(origin, { kind: 'init', round: HALT_ROUND, origin, content });
      }
    }
    for (const [id, claims] of this.claims) {
      const exchange = new Exchange(setup, id, round, (message) => {
        const isClaim = message.kind === 'init' && message.content.topic === 'value';
        if (isClaim && claims.length > 1) this.equivocate(id, claims);
        else this.send(id, this.forge(message));
      });
      this.exchanges.set(id, exchange);
      exchange.open(claims[0].at);
    }
  }

  receive(to: number, from: number, message: AsyncMessage): void {
    this.exchanges.get(to)?.receive(from, message);
  }

  /** Sends the claims to different robots, and has every speaking liar vouch for each. */
  private equivocate(origin: number, claims: Claim[]): void {
    const { setup, round } = this.situation;
    const shares = setup.echo
      ? shareOut(claims, this.robots, echoQuorum(setup) - this.claims.size)
      : claims.map(({ to }) => to);
    const message = (kind: 'init' | 'echo' | 'ready', claim: Claim): AsyncMessage => ({
      kind,
      round,
      origin,
      content: { topic: 'value', value: claim.at },
    });
    const told = new Set<number>();
    claims.forEach((claim, i) => {
      const fresh = shares[i].filter((robot) => !told.has(robot));
      for (const robot of fresh) told.add(robot);
      this.send(origin, message('init', claim), fresh);
      if (i === 0 || !setup.echo) return;
      for (const backer of this.claims.keys()) {
        this.send(backer, message('echo', claim), claim.to);
        this.send(backer, message('ready', claim), claim.to);
      }
    });
    this.send(
      origin,
      message('init', claims[0]),
      range(setup.n).filter((node) => !told.has(node)),
    );
  }

  private forge(message: AsyncMessage): AsyncMessage {
    if (!isBracha(message)) return { ...message, pairs: this.forgeSet(message.pairs) };
    if (message.kind !== 'init' || message.content.topic !== 'report') return message;
    return {
      ...message,
      content: { topic: 'report', pairs: this.forgeSet(message.content.pairs) },
    };
  }

  private forgeSet(honest: readonly Pair[]): readonly Pair[] {
    const { situation, tricks } = this;
    const inflates = tricks.includes('inflate');
    if (tricks.includes('false-sets') && (!inflates || situation.random.chance(0.5))) {
      return falseSet(situation, honest);
    }
    if (!inflates) return honest;
    const correct = situation.positions.map((value, from) => ({ from, value }));
    const claimed = [...this.claims].map(([from, [claim]]) => ({ from, value: claim.at }));
    return lopsidedSet(situation, [...correct, ...claimed]);
  }
}
