import type { Point } from '../../geometry/point.js';
import { dropTolerated } from '../decision.js';
import type { Pair } from '../pairs.js';
import { Robot } from '../robot.js';
import type { Setup } from '../setup.js';
import { Bracha } from './bracha.js';
import { Exchange } from './exchange.js';
import { HALT_ROUND, isBracha, type AsyncMessage, type Broadcast } from './messages.js';

/**
 * Algorithm 4, preceded by Algorithm 6 where the radius is not known.
 *
 * A halt names the round after which its sender decided. The (t + 1)-th smallest of those is no
 * earlier than some correct robot's own count, so any value from that round on is close enough.
 * Until it reaches that round, a slow robot is served by those that have decided.
 */
export class AsyncRobot extends Robot {
  private readonly exchanges = new Map<number, Exchange>();
  private readonly halting: Bracha;
  private readonly halts: number[] = [];
  private safeRound = Infinity;

  constructor(
    setup: Setup,
    private readonly id: number,
    value: Point,
    private readonly broadcast: Broadcast,
  ) {
    super(setup, dropTolerated, value);
    this.halting = new Bracha(setup, broadcast, (_, content) => {
      if (content.topic === 'halt') this.hearHalt(content.after);
    });
  }

  /** Begins the next round. */
  advance(): void {
    if (this.decidedAfter === null && this.completed >= this.safeRound) this.settle();
    if (this.decidedAfter !== null) return;
    this.exchange(this.completed + 1).open(this.value, (gathered) => {
      if (this.decidedAfter !== null) return;
      this.finishRound(gathered);
      this.advance();
    });
  }

  receive(from: number, message: AsyncMessage): void {
    const { round } = message;
    if (round === HALT_ROUND) {
      if (isBracha(message) && this.setup.iterations === null) this.halting.receive(from, message);
      return;
    }
    if (this.terminated && round > this.safeRound) return;
    const exchange = this.exchange(round);
    if (this.decidedAfter !== null && !exchange.isOpen) exchange.open(this.value);
    exchange.receive(from, message);
  }

  /** Frees a round that has no messages left, and returns what had been received in it. */
  closeRound(round: number): Pair[] {
    const received = this.exchanges.get(round)?.receivedPairs ?? [];
    this.exchanges.delete(round);
    return received;
  }

  protected override settle(): void {
    super.settle();
    if (this.setup.iterations !== null) return;
    const content = { topic: 'halt', after: this.completed } as const;
    this.broadcast({ kind: 'init', round: HALT_ROUND, origin: this.id, content });
    // Others may already be waiting for this robot in rounds that it will now never reach.
    for (const exchange of this.exchanges.values()) if (!exchange.isOpen) exchange.open(this.value);
    this.terminateIfAllHalted();
  }

  private hearHalt(after: number): void {
    this.halts.push(after);
    this.safeRound = this.halts.toSorted((a, b) => a - b)[this.setup.t] ?? Infinity;
    if (this.decidedAfter === null && this.completed >= this.safeRound) this.settle();
    this.terminateIfAllHalted();
  }

  private terminateIfAllHalted(): void {
    const { n, t } = this.setup;
    this.terminated = this.decidedAfter !== null && this.halts.length >= n - t;
  }

  private exchange(round: number): Exchange {
    let exchange = this.exchanges.get(round);
    if (!exchange) {
      exchange = new Exchange(this.setup, this.id, round, this.broadcast);
      this.exchanges.set(round, exchange);
    }
    return exchange;
  }
}
