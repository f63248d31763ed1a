import { samePoint, type Point } from '../../geometry/point.js';
import type { Gathered } from '../decision.js';
import { bySender, type Pair } from '../pairs.js';
import { isEstimationRound, type Setup } from '../setup.js';
import { Bracha, type ValueVotes } from './bracha.js';
import { isBracha, type Broadcast, type Content, type RoundMessage } from './messages.js';
import { SetPool } from './set-pool.js';

/** Yields whenever it has to wait for more messages. */
export type Waiting<Result> = Generator<void, Result, void>;

/**
 * One node's part in one asynchronous round. It relays from the first message on, and gathers once
 * it is opened with a value.
 */
export class Exchange {
  /** The outcome, once there is one. */
  gathered: Gathered | null = null;
  private readonly received = new Map<number, Pair>();
  private readonly pools: Record<'S' | 'T' | 'report', SetPool>;
  private readonly bracha: Bracha;
  private progress: Waiting<void> | null = null;

  constructor(
    private readonly setup: Setup,
    private readonly id: number,
    private readonly round: number,
    private readonly broadcast: Broadcast,
  ) {
    // Without echoes a liar's values differ between robots, so sets can only be matched by sender.
    const isReceived = ({ from, value }: Pair) => {
      const known = this.received.get(from);
      return known !== undefined && (!setup.echo || samePoint(known.value, value));
    };
    const pool = () => new SetPool(setup, isReceived);
    this.pools = { S: pool(), T: pool(), report: pool() };
    this.bracha = new Bracha(setup, broadcast, (from, content) => {
      if (content.topic === 'value') this.received.set(from, { from, value: content.value });
      if (content.topic === 'report') this.pools.report.add(from, content.pairs);
      this.progress?.next();
    });
  }

  get receivedPairs(): Pair[] {
    return [...this.received.values()].toSorted(bySender);
  }

  get votes(): ValueVotes[] {
    return this.bracha.votes;
  }

  acceptedSets(kind: 'S' | 'T'): number {
    this.pools[kind].hasQuorum();
    return this.pools[kind].accepted.length;
  }

  /** Only the first value counts. */
  open(value: Point): void {
    if (this.progress) return;
    this.progress = this.run(value);
    this.progress.next();
  }

  receive(from: number, message: RoundMessage): void {
    if (isBracha(message)) this.bracha.receive(from, message);
    else {
      this.pools[message.kind].add(from, message.pairs);
      this.progress?.next();
    }
  }

  private *run(value: Point): Waiting<void> {
    this.broadcastReliably({ topic: 'value', value });
    while (this.received.size < this.setup.n - this.setup.t) yield;
    this.gathered = yield* isEstimationRound(this.setup, this.round)
      ? this.exchangeReports()
      : this.gather();
  }

  /** Algorithm 2. */
  private *gather(): Waiting<Gathered> {
    let view = this.receivedPairs;
    if (!this.setup.commonCore) return { view, reports: [view] };
    for (const kind of ['S', 'T'] as const) {
      this.broadcast({ kind, round: this.round, pairs: view });
      while (!this.pools[kind].hasQuorum()) yield;
      view = this.union(this.pools[kind].accepted);
    }
    return { view, reports: [...this.pools.T.accepted] };
  }

  /** Algorithm 6, which can wait only for n − t nodes and must use exactly n − t sets. */
  private *exchangeReports(): Waiting<Gathered> {
    this.broadcastReliably({ topic: 'report', pairs: this.receivedPairs });
    while (!this.pools.report.hasQuorum()) yield;
    const reports = this.pools.report.accepted.slice(0, this.setup.n - this.setup.t);
    return { view: this.union(reports), reports };
  }

  private union(sets: Gathered['reports']): Pair[] {
    const senders = new Set(sets.flatMap((set) => set.map((pair) => pair.from)));
    return this.receivedPairs.filter((pair) => senders.has(pair.from));
  }

  private broadcastReliably(content: Content): void {
    this.broadcast({ kind: 'init', round: this.round, origin: this.id, content });
  }
}
