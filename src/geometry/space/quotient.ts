// The places as seen along the flat through some of them, which shrinks that flat to the origin.
import { ROUNDING } from '../exact.js';
import { LEAST_ERROR, roughCopy, type Row } from './rows.js';

/** A vector that is known less well than this is rounded afresh from its integers. */
const MOST_ERROR = 1e-11;

/** Only a vector's direction counts, so each may have a scale of its own. */
export class Quotient {
  /** The vectors, `width` numbers for each place, and a bound on the error of each vector's entries. */
  readonly rough: Float64Array;
  private readonly errors: Float64Array;
  /** The places that are off the flat, in order, and the weight of those on it. */
  readonly places: Int32Array;
  count = 0;
  worstError = LEAST_ERROR;
  weightOn = 0;
  /** The latest place that was taken into the flat. */
  chosen = -1;
  private column = 0;
  private readonly exacts = new Map<number, bigint[]>();

  private constructor(
    readonly width: number,
    private readonly weights: readonly number[],
    readonly parent: Quotient | null,
  ) {
    this.rough = new Float64Array(weights.length * width);
    this.errors = new Float64Array(weights.length);
    this.places = new Int32Array(weights.length);
  }

  /** One for each size of flat, from none to a ridge, where the vectors lie in a plane. They are used again and again. */
  static chain(rows: readonly Row[], weights: readonly number[]): Quotient[] {
    const whole = new Quotient(rows[0].rough.length, weights, null);
    rows.forEach(({ exact, rough, error }, place) => {
      whole.exacts.set(place, exact);
      whole.rough.set(rough, place * whole.width);
      whole.errors[place] = error;
      whole.places[whole.count++] = place;
    });
    const chain = [whole];
    for (let width = whole.width - 1; width >= 2; width--)
      chain.push(new Quotient(width, weights, chain[chain.length - 1]));
    return chain;
  }

  /** Adds a place to the parent's flat, as far as `exact` needs. Returns the column that goes. */
  pivotOn(chosen: number): number {
    const { width, parent } = this;
    const [source, base] = [parent!.rough, chosen * (width + 1)];
    // Column 0 holds the weights, which are on another scale, so it goes first.
    let column = 0;
    for (let k = 1; parent!.parent && k <= width; k++)
      if (Math.abs(source[base + k]) > Math.abs(source[base + column])) column = k;
    this.chosen = chosen;
    if (this.exacts.size > 0) this.exacts.clear();
    this.weightOn = parent!.weightOn + this.weights[chosen];
    return (this.column = column);
  }

  /** The same, with every vector in doubles. False if an earlier place gives the same flat. */
  choose(chosen: number): boolean {
    const parent = this.parent!;
    const { width, rough, errors, places } = this;
    const { rough: source, errors: sourceErrors, places: sourcePlaces } = parent;
    const [base, column] = [chosen * (width + 1), this.pivotOn(chosen)];
    const pivot = source[base + column];
    const sign = pivot < 0 ? -1 : 1;
    const ownError = sourceErrors[chosen];
    let count = 0;
    for (let i = 0; i < parent.count; i++) {
      const place = sourcePlaces[i];
      if (place === chosen) continue;
      const from = place * (width + 1);
      const to = place * width;
      const factor = source[from + column];
      let largest = 0;
      for (let k = 0; k < width; k++) {
        const old = k < column ? k : k + 1;
        const entry = source[from + old] * pivot - source[base + old] * factor;
        rough[to + k] = entry;
        largest = Math.max(largest, Math.abs(entry));
      }
      const scale = sign / largest;
      for (let k = 0; k < width; k++) rough[to + k] *= scale;
      errors[place] =
        3 * (sourceErrors[place] + ownError + 2 * ROUNDING) * sign * scale + LEAST_ERROR;
      if (errors[place] < MOST_ERROR || this.settle(place)) places[count++] = place;
      else if (place < chosen) return false;
      else this.weightOn += this.weights[place];
    }
    this.count = count;
    this.worstError = LEAST_ERROR;
    for (let i = 0; i < count; i++) this.worstError = Math.max(this.worstError, errors[places[i]]);
    return true;
  }

  /** One step of Bareiss's elimination, so the division is exact. */
  exact(place: number): bigint[] {
    const known = this.exacts.get(place);
    if (known) return known;
    const { column } = this;
    const [row, pivotRow] = [this.parent!.exact(place), this.parent!.exact(this.chosen)];
    const [pivot, factor] = [pivotRow[column], row[column]];
    const divisor = pivot < 0n ? -this.parent!.pivotSize : this.parent!.pivotSize;
    const exact: bigint[] = [];
    for (let k = 0; k < row.length; k++)
      if (k !== column) exact.push((row[k] * pivot - pivotRow[k] * factor) / divisor);
    this.exacts.set(place, exact);
    return exact;
  }

  get pivotSize(): bigint {
    const pivot = this.parent?.exact(this.chosen)[this.column] ?? 1n;
    return pivot < 0n ? -pivot : pivot;
  }

  /** Rounds the vector afresh from its integers. False if it is zero. */
  private settle(place: number): boolean {
    const exact = this.exact(place);
    if (exact.every((x) => x === 0n)) return false;
    this.rough.set(roughCopy(exact), place * this.width);
    this.errors[place] = LEAST_ERROR;
    return true;
  }
}
