import type { Point } from '../../geometry/point.js';
import type { Pair } from '../pairs.js';
import type { Setup } from '../setup.js';
import { Exchange } from './exchange.js';
import type { Broadcast, RoundMessage } from './messages.js';

/** A robot's exchanges. It relays in every round that it hears of, ahead of its own or behind. */
export class Rounds {
  private readonly exchanges = new Map<number, Exchange>();
  private finalValue: Point | null = null;
  private closed = 0;

  constructor(
    private readonly setup: Setup,
    private readonly id: number,
    private readonly broadcast: Broadcast,
  ) {}

  open(round: number, value: Point): Exchange {
    const exchange = this.exchange(round);
    exchange.open(value);
    return exchange;
  }

  peek(round: number): Exchange | undefined {
    return this.exchanges.get(round);
  }

  receive(from: number, message: RoundMessage): void {
    if (!Number.isInteger(message.round) || message.round <= this.closed) return;
    const exchange = this.exchange(message.round);
    if (this.finalValue) exchange.open(this.finalValue);
    exchange.receive(from, message);
  }

  /** Slower robots may wait for this one in rounds that it will never reach, now or later. */
  serveWith(finalValue: Point): void {
    this.finalValue = finalValue;
    for (const exchange of this.exchanges.values()) exchange.open(finalValue);
  }

  /** Frees a round that is over for every robot, and returns what had been received in it. */
  close(round: number): Pair[] {
    const received = this.exchanges.get(round)?.receivedPairs ?? [];
    this.exchanges.delete(round);
    this.closed = round;
    return received;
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
