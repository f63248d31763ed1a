import { isPlausibleSet, type Pair } from '../pairs.js';
import type { Setup } from '../setup.js';

/** Sets from other nodes, each accepted once every pair in it has been reliably received. */
export class SetPool {
  /** In the order of acceptance. */
  readonly accepted: (readonly Pair[])[] = [];
  private readonly senders = new Set<number>();
  private waiting: { pairs: readonly Pair[]; checked: number }[] = [];

  constructor(
    private readonly setup: Setup,
    private readonly isReceived: (pair: Pair) => boolean,
  ) {}

  add(from: number, pairs: readonly Pair[]): void {
    if (this.senders.has(from) || !isPlausibleSet(this.setup, pairs)) return;
    this.senders.add(from);
    this.waiting.push({ pairs, checked: 0 });
  }

  /** Whether n − t sets are accepted by now. */
  hasQuorum(): boolean {
    this.waiting = this.waiting.filter((set) => {
      while (set.checked < set.pairs.length && this.isReceived(set.pairs[set.checked]))
        set.checked++;
      if (set.checked < set.pairs.length) return true;
      this.accepted.push(set.pairs);
      return false;
    });
    return this.accepted.length >= this.setup.n - this.setup.t;
  }
}
