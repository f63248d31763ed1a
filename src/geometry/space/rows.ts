// Points and hyperplanes as homogeneous rows. Doubles answer first, and the integers are worked out when they cannot.
import { nullVector } from '../elimination.js';
import { bitLength, exactDot, ROUNDING, signOf, timesPowerOfTwo } from '../exact.js';
import { range } from '../point.js';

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
 * Laplace's expansion, one row at a time. A minor is named by its columns, as bits, and each step is
 * five numbers: add to this minor, with this sign, that smaller minor times this row's entry in this column.
 */
function expansionFor(width: number): Int32Array {
  const columnsOf = (minor: number) => range(width).filter((k) => minor & (1 << k));
  return Int32Array.from(
    range((1 << width) - 1).flatMap((minor) =>
      columnsOf(minor).flatMap((column, place, { length }) => {
        const sign = (length - place) % 2 ? 1 : -1;
        return [minor, sign, minor ^ (1 << column), length - 1, column];
      }),
    ),
  );
}

const expansions: Int32Array[] = [];
const roughMinors = new Float64Array(1 << MOST_EXPANDED);
const FACTORIALS = [1, 1, 2, 6, 24, 120, 720, 5040];

const canExpand = (rows: readonly Row[]) =>
  rows.length < MOST_EXPANDED && rows.length + 1 === rows[0].rough.length;

function exactNormal(rows: readonly Row[]): bigint[] {
  const matrix = rows.map((row) => row.exact);
  if (!canExpand(rows)) return nullVector(matrix)!;
  const width = rows.length + 1;
  const steps = (expansions[width] ??= expansionFor(width));
  const minors = Array<bigint>(1 << width).fill(0n);
  minors[0] = 1n;
  for (let at = 0; at < steps.length; at += 5) {
    const term = minors[steps[at + 2]] * matrix[steps[at + 3]][steps[at + 4]];
    const sum = minors[steps[at]];
    minors[steps[at]] = steps[at + 1] > 0 ? sum + term : sum - term;
  }
  const all = (1 << width) - 1;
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
    for (let minor = 1; minor < all; minor++) roughMinors[minor] = 0;
    roughMinors[0] = 1;
    for (let at = 0; at < steps.length; at += 5)
      roughMinors[steps[at]] +=
        steps[at + 1] * roughMinors[steps[at + 2]] * rows[steps[at + 3]].rough[steps[at + 4]];
    let [largest, error] = [0, width * width * ROUNDING];
    for (const row of rows) error += row.error;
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
