import { range } from '../basics/lists.js';
import type { Decision } from '../protocol/decision.js';
import { bySender, isNode, type Pair } from '../protocol/pairs.js';
import { problems } from '../wording/problems.js';
import { InputError } from './input-error.js';

/**
 * Who has which id. Messages carry ids, of which the liars may have any. Records number the nodes
 * with the correct robots first, in the scenario's order.
 */
export class Nodes {
  readonly robots: readonly number[];
  readonly liars: readonly number[];
  /** By id. */
  readonly numbers: number[] = [];
  private readonly isInOrder: boolean;

  constructor(
    readonly n: number,
    byzantine: number,
    liars: readonly number[] = range(n).slice(n - byzantine),
  ) {
    const corrupt = new Set(Array.isArray(liars) ? liars.filter((id) => isNode(this, id)) : []);
    if (corrupt.size !== byzantine || liars.length !== byzantine)
      throw new InputError(problems.badLiarIds(byzantine, n));
    this.liars = Object.freeze([...corrupt]);
    this.robots = Object.freeze(range(n).filter((id) => !corrupt.has(id)));
    [...this.robots, ...liars].forEach((id, number) => (this.numbers[id] = number));
    this.isInOrder = this.numbers.every((number, id) => number === id);
  }

  /** Throws unless a liar is sending, and to nodes that exist. */
  assertMaySend(from: number, to: readonly number[]): void {
    if (!isNode(this, from) || this.numbers[from] < this.robots.length)
      throw new InputError(problems.notALiar(from, this.liars));
    if (!Array.isArray(to) || to.findIndex((id) => !isNode(this, id)) >= 0)
      throw new InputError(problems.badRecipients(this.n));
  }

  /** The decision with numbers in place of ids. */
  numbered(decision: Decision): Decision {
    if (this.isInOrder) return decision;
    const renumber = (pairs: readonly Pair[]) =>
      pairs.map(({ from, value }) => ({ from: this.numbers[from], value })).toSorted(bySender);
    return { ...decision, view: renumber(decision.view), reports: decision.reports.map(renumber) };
  }
}
