// Points and hyperplanes as homogeneous rows. Doubles answer first, and the integers are worked out when they cannot.
import { range } from '../../basics/lists.js';
import { nullVector } from '../elimination.js';
import { bitLength, exactDot, ROUNDING, signOf, timesPowerOfTwo } from '../exact.js';

/** The error of a row that was rounded from its integers, with room for underflow. */
export const LEAST_ERROR = 4 * ROUNDING;

/** A row that is known less well than this is worked out exactly at once. */
const MOST_ERROR = 1e-6;

/** A row that is not zero in doubles, with column 0 times 2^`shift`, scaled so that no entry is above 1. */
export function roughCopy(exact: readonly bigint[], shift = 0): number[] {
  const lengths = exact.map(bitLength);
  const shiftOf = (k: number) => (k === 0 ? shift : 0);
  const size = Math.max(...lengths.map((length, k) => (length ? length + shiftOf(k) : -Infinity)));
  const rough = exact.map((x, k) => {
    const excess = Math.max(0, lengths[k] - 1000);
    return timesPowerOfTwo(Number(excess ? x >> BigInt(excess) : x), excess + shiftOf(k) - size);
  });
  const largest = Math.max(...rough.map(Math.abs));
  return rough.map((x) => x / largest);
}

/** Beyond this many columns, the 2ᵈ minors cost more than elimination. */
const MOST_EXPANDED = 8;

/**
 * Laplace's expansion along the last row. A minor is named by its columns, as bits. For each in turn: its
 * number of terms, and for each term a smaller minor and the place of an entry. The last term is added.
 */
function expansionFor(width: number): Int32Array {
  const termsOf = (minor: number) => {
    const columns = range(width).filter((k) => minor & (1 << k));
    const row = (columns.length - 1) * width;
    return [columns.length, ...columns.flatMap((column) => [minor ^ (1 << column), row + column])];
  };
  return Int32Array.from(
    range((1 << width) - 1)
      .slice(1)
      .flatMap(termsOf),
  );
}

const expansions: Int32Array[] = [];
const roughMinors = new Float64Array(1 << MOST_EXPANDED);
const roughEntries = new Float64Array(MOST_EXPANDED * MOST_EXPANDED);
const FACTORIALS = [1, 1, 2, 6, 24, 120, 720, 5040];

const canExpand = (rows: readonly Row[]) =>
  rows.length < MOST_EXPANDED && rows.length + 1 === rows[0].rough.length;

function exactNormal(rows: readonly Row[]): bigint[] {
  const matrix = rows.map((row) => row.exact);
  if (!canExpand(rows)) return nullVector(matrix)!;
  const width = rows.length + 1;
  const steps = (expansions[width] ??= expansionFor(width));
  const [all, entries, minors] = [(1 << width) - 1, Array<bigint>().concat(...matrix), [1n]];
  for (let minor = 1, at = 0; minor < all; minor++) {
    const end = at + 1 + 2 * steps[at];
    let sum = minors[steps[at + 1]] * entries[steps[at + 2]];
    for (at += 3; at < end; at += 2) sum = minors[steps[at]] * entries[steps[at + 1]] - sum;
    minors.push(sum);
  }
  return range(width).map((k) => (k & 1 ? -minors[all ^ (1 << k)] : minors[all ^ (1 << k)]));
}

/** Bounds the error of a row's product with another that has this error. */
const doubtOf = ({ rough, error }: Row, otherError: number): number =>
  2 * rough.length * (error + otherError + rough.length * ROUNDING);

export class Row {
  /** A positive multiple of the row, with no entry above 1, each within `error`. */
  readonly rough: number[] = [];
  error = Infinity;
  private known: bigint[] | null = null;

  /** `shift` is as in `roughCopy`. A point's and a hyperplane's are opposite, so their product keeps its sign. */
  private constructor(
    private readonly shift: number,
    private readonly normalTo: readonly Row[] = [],
    private readonly witness: Row | null = null,
    private readonly side = 0,
  ) {}

  static of(exact: bigint[], shift: number): Row {
    const row = new Row(shift);
    row.settle(exact);
    return row;
  }

  /** The hyperplane through points, or the point on hyperplanes, whose product with `witness` has the sign `side`. */
  static normalTo(rows: readonly Row[], witness: Row, side: number): Row {
    const row = new Row(-witness.shift, rows, witness, side);
    if (!canExpand(rows) || !row.estimate(witness)) row.solve();
    return row;
  }

  get exact(): bigint[] {
    return this.known ?? this.solve();
  }

  /** Works out the integers now, which leaves the doubles with the least error. */
  refine(): void {
    if (!this.known) this.solve();
  }

  /** The product in doubles, which is good for choosing but not for deciding. */
  heightOver(other: Row): number {
    const [a, b] = [this.rough, other.rough];
    let height = 0;
    for (let k = 0; k < a.length; k++) height += a[k] * b[k];
    return height;
  }

  /** The exact sign of the product. */
  sideOf(other: Row): number {
    const height = this.heightOver(other);
    if (Math.abs(height) > doubtOf(this, other.error)) return height > 0 ? 1 : -1;
    return signOf(exactDot(this.exact, other.exact));
  }

  /** False if the rows are too nearly dependent for doubles. */
  private estimate(witness: Row): boolean {
    const rows = this.normalTo;
    const width = rows.length + 1;
    const steps = (expansions[width] ??= expansionFor(width));
    const all = (1 << width) - 1;
    let largest = 0;
    let error = width * width * ROUNDING;
    for (let i = 0; i < rows.length; i++) {
      const { rough } = rows[i];
      for (let k = 0; k < width; k++) roughEntries[i * width + k] = rough[k];
      error += rows[i].error;
    }
    roughMinors[0] = 1;
    for (let minor = 1, at = 0; minor < all; minor++) {
      let sum = 0;
      for (const end = at + 1 + 2 * steps[at++]; at < end; at += 2)
        sum = roughMinors[steps[at]] * roughEntries[steps[at + 1]] - sum;
      roughMinors[minor] = sum;
    }
    for (let k = 0; k < width; k++)
      largest = Math.max(largest, Math.abs(roughMinors[all ^ (1 << k)]));
    // A minor is a sum of d! products of entries up to 1.
    this.error = (2 * FACTORIALS[rows.length] * error) / largest + LEAST_ERROR;
    if (!(this.error < MOST_ERROR)) return false;
    for (let k = 0; k < width; k++)
      this.rough.push(roughMinors[all ^ (1 << k)] / (k & 1 ? -largest : largest));
    const height = this.heightOver(witness) * this.side;
    if (height < 0) for (let k = 0; k < width; k++) this.rough[k] = -this.rough[k];
    return Math.abs(height) > doubtOf(this, witness.error);
  }

  private solve(): bigint[] {
    const normal = exactNormal(this.normalTo);
    const isRight = signOf(exactDot(normal, this.witness!.exact)) === this.side;
    return this.settle(isRight ? normal : normal.map((x) => -x));
  }

  private settle(exact: bigint[]): bigint[] {
    roughCopy(exact, this.shift).forEach((x, k) => (this.rough[k] = x));
    this.error = LEAST_ERROR;
    return (this.known = exact);
  }
}

/** Rows side by side in memory, for trying one row against all. */
export class RowList {
  private readonly rough: number[] = [];
  private readonly error: number;

  constructor(private readonly rows: readonly Row[]) {
    for (const { rough } of rows) for (let k = 0; k < rough.length; k++) this.rough.push(rough[k]);
    this.error = rows.reduce((worst, { error }) => Math.max(worst, error), 0);
  }

  /** The first whose product with this row is positive, or -1. */
  firstAbove(row: Row): number {
    const { rough, rows } = this;
    const own = row.rough;
    const width = own.length;
    const doubt = doubtOf(row, this.error);
    for (let i = 0, at = 0; i < rows.length; i++, at += width) {
      let height = own[0] * rough[at] + own[1] * rough[at + 1] + own[2] * rough[at + 2];
      for (let k = 3; k < width; k++) height += own[k] * rough[at + k];
      if (height > doubt || (height >= -doubt && row.sideOf(rows[i]) > 0)) return i;
    }
    return -1;
  }
}
