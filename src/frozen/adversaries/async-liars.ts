import type { Network } from '../../adversary/adversary.js';
import { claimsByLiar, shareOut, type Claim, type Move } from '../../adversary/move.js';
import type { Situation } from '../../adversary/situation.js';
import { range } from '../../basics/lists.js';
import { echoQuorum } from '../../protocol/async/bracha.js';
import { Exchange } from '../../protocol/async/exchange.js';
import { HALT_ROUND, type AsyncMessage, type RoundMessage } from '../../protocol/async/messages.js';
import type { Pair } from '../../protocol/pairs.js';
import { falseSet, lopsidedSet, type Trick } from './forgery.js';

/**
 * The liars of one asynchronous round. One that has a claim runs Gather on it like any robot, and
 * leaves it to the scheduler to choose who hears it in time. One that has none is silent.
 */
export class AsyncLiars {
  private readonly exchanges = new Map<number, Exchange>();
  /** By the liar's id. */
  private readonly claims: Map<number, Claim[]>;

  constructor(
    private readonly situation: Situation,
    move: Move,
    private readonly tricks: readonly Trick[],
    private readonly network: Network,
  ) {
    this.claims = new Map([...claimsByLiar(move)].map(([liar, own]) => [network.liars[liar], own]));
  }

  start(): void {
    const { setup, round, positions } = this.situation;
    if (round === 1 && this.tricks.includes('halt-early')) {
      for (const origin of this.network.liars) {
        const content = { topic: 'halt', after: 0, value: positions[0] } as const;
        this.network.send(origin, { kind: 'init', round: HALT_ROUND, origin, content });
        this.network.send(origin, { kind: 'leave', round: HALT_ROUND });
      }
    }
    for (const [id, claims] of this.claims) {
      const exchange = new Exchange(setup, id, round, (message) => {
        const isClaim = message.kind === 'init' && message.content.topic === 'value';
        if (isClaim && claims.length > 1) this.equivocate(id, claims);
        else this.network.send(id, this.forge(message));
      });
      this.exchanges.set(id, exchange);
      exchange.open(claims[0].at);
    }
  }

  receive(to: number, from: number, message: RoundMessage): void {
    this.exchanges.get(to)?.receive(from, message);
  }

  /** Sends the claims to different robots, and has every speaking liar vouch for each. */
  private equivocate(origin: number, claims: Claim[]): void {
    const { setup, round } = this.situation;
    const { robots } = this.network;
    const idsOf = (indices: number[]) => indices.map((robot) => robots[robot]);
    const shares = setup.echo
      ? shareOut(claims, robots.length, echoQuorum(setup) - this.claims.size)
      : claims.map(({ to }) => to);
    const message = (kind: 'init' | 'echo' | 'ready', claim: Claim): AsyncMessage => ({
      kind,
      round,
      origin,
      content: { topic: 'value', value: claim.at },
    });
    const told = new Set<number>();
    claims.forEach((claim, i) => {
      const fresh = idsOf(shares[i]).filter((id) => !told.has(id));
      for (const id of fresh) told.add(id);
      this.network.send(origin, message('init', claim), fresh);
      if (i === 0 || !setup.echo) return;
      for (const backer of this.claims.keys()) {
        this.network.send(backer, message('echo', claim), idsOf(claim.to));
        this.network.send(backer, message('ready', claim), idsOf(claim.to));
      }
    });
    this.network.send(
      origin,
      message('init', claims[0]),
      range(setup.n).filter((node) => !told.has(node)),
    );
  }

  private forge(message: AsyncMessage): AsyncMessage {
    if ('pairs' in message) return { ...message, pairs: this.forgeSet(message.pairs) };
    if (message.kind !== 'init' || message.content.topic !== 'report') return message;
    return {
      ...message,
      content: { topic: 'report', pairs: this.forgeSet(message.content.pairs) },
    };
  }

  private forgeSet(honest: readonly Pair[]): readonly Pair[] {
    const { situation, tricks, network } = this;
    const inflates = tricks.includes('inflate');
    if (tricks.includes('false-sets') && (!inflates || situation.random.chance(0.5))) {
      return falseSet(situation, network.liars, honest);
    }
    if (!inflates) return honest;
    const correct = situation.positions.map((value, robot) => ({
      from: network.robots[robot],
      value,
    }));
    const claimed = [...this.claims].map(([from, [claim]]) => ({ from, value: claim.at }));
    return lopsidedSet(situation, [...correct, ...claimed]);
  }
}
