import { comparePoints, samePoint } from '../../geometry/point.js';
import { isPair, type Pair } from '../pairs.js';
import type { Setup } from '../setup.js';
import type { SetMessage } from './messages.js';

type SetLetter = SetMessage & { from: number };

/** The votes for one value of a sender, and a link to that sender's next value. */
interface Votes {
  pair: Pair;
  count: number;
  rival: Votes | null;
}

/**
 * Counts the sets that hold each pair. One robot's mail is mostly the next one's too, so only the
 * letters that differ from the last count are counted again, or a round would be cubic in n.
 */
export class Tally {
  /** By the sender of the set. */
  private readonly counted: (SetLetter | null)[];
  /** By the sender of the value. */
  private readonly votes: (Votes | null)[];
  private readonly lastNamedIn: Float64Array;
  private sets = 0;

  constructor(private readonly setup: Pick<Setup, 'n' | 'dimension'>) {
    this.counted = Array<SetLetter | null>(setup.n).fill(null);
    // Stryker disable next-line ArrayDeclaration: the list would grow by itself, only slower
    this.votes = Array<Votes | null>(setup.n).fill(null);
    this.lastNamedIn = new Float64Array(setup.n);
  }

  /**
   * For each sender, a value that `threshold` of the sets hold; with n > 3t there is one at most.
   * The letters are in the order of their senders.
   */
  supported(letters: readonly SetLetter[], threshold: number): Pair[] {
    this.recount(letters);
    const pairs: Pair[] = [];
    for (let votes of this.votes) {
      let least: Pair | undefined;
      for (; votes; votes = votes.rival) {
        const { pair, count } = votes;
        // Stryker disable next-line EqualityOperator: rivals are never the same point
        if (count >= threshold && (!least || comparePoints(pair.value, least.value) < 0))
          least = pair;
      }
      if (least) pairs.push(least);
    }
    return pairs;
  }

  /** For whoever watches: every pair that a set holds, and how many do. */
  votesIn(letters: readonly SetLetter[]): { pair: Pair; count: number }[] {
    this.recount(letters);
    const chain = (votes: Votes | null): Votes[] => (votes ? [...chain(votes.rival), votes] : []);
    return this.votes.flatMap(chain).map(({ pair, count }) => ({ pair, count }));
  }

  private recount(letters: readonly SetLetter[]): void {
    const { counted } = this;
    for (let from = 0, next = 0; from < counted.length; from++) {
      // Stryker disable next-line ConditionalExpression: a letter out of place is counted again, to the same sum
      const letter = letters[next]?.from === from ? letters[next++] : null;
      // Stryker disable next-line ConditionalExpression: a shortcut
      if (letter === counted[from]) continue;
      this.count(counted[from], -1);
      this.count((counted[from] = letter), 1);
    }
  }

  /** A set has one vote for each sender, which goes to the first pair that names it. */
  private count(letter: SetLetter | null, change: 1 | -1): void {
    if (!letter) return;
    // Stryker disable next-line UpdateOperator: any new number marks a set
    const set = ++this.sets;
    for (const pair of letter.pairs) {
      const { from, value } = pair;
      if (this.lastNamedIn[from] === set) continue;
      this.lastNamedIn[from] = set;
      let votes = this.votes[from];
      while (votes && !samePoint(votes.pair.value, value)) votes = votes.rival;
      if (votes) votes.count += change;
      else if (isPair(this.setup, pair))
        this.votes[from] = { pair, count: 1, rival: this.votes[from] };
      // Stryker disable next-line ConditionalExpression: it only frees memory
      while (this.votes[from]?.count === 0) this.votes[from] = this.votes[from].rival;
    }
  }
}
