// The directions of the places as seen along a ridge, counted by sector. Nearly all of an area's time goes here.
import { ROUNDING, roundQuotient, signOf } from '../exact.js';
import type { Quotient } from './quotient.js';

/** The cut between the halves is at this slope, and sectors are offset by it, so that grids avoid the borders. */
const SKEW = 0.381966;
const [SKEW_TOP, SKEW_BOTTOM] = [381_966n, 1_000_000n];

/** Each place is flipped into the upper half of the plane, where its angle runs from -1 to 1. */
export class Sectors {
  readonly count: number;
  /** By sector: the weight that is flipped, and then the weight that is not. */
  readonly tallies: Int32Array;
  /** Each sector's places as a linked list, from the last place down. */
  readonly heads: Int32Array;
  private readonly links: Int32Array;
  /** By place: where in `tallies` it counts, and its angle. */
  private readonly slots: Int32Array;
  private readonly angles: Float64Array;
  /** How far two angles must differ to be sure of their order. */
  private doubt = 0.5;

  constructor(
    readonly plane: Quotient,
    readonly weights: Int32Array,
  ) {
    const { length } = weights;
    this.count = (length >> 2) + 3;
    [this.tallies, this.heads] = [new Int32Array(2 * this.count), new Int32Array(this.count)];
    [this.links, this.slots] = [new Int32Array(length), new Int32Array(length)];
    this.angles = new Float64Array(length);
  }

  /** Completes the ridge with this place. False if an earlier place gives the same ridge. */
  fill(chosen: number): boolean {
    const { plane, slots, heads, links, tallies, weights } = this;
    const { places, count } = plane.parent!;
    this.estimate(chosen);
    heads.fill(-1);
    tallies.fill(0);
    for (let i = 0; i < count; i++) {
      const place = places[i];
      if (slots[place] < 0 && (place === chosen || !this.settle(place))) {
        if (place < chosen) return false;
        if (place > chosen) plane.weightOn += weights[place];
        continue;
      }
      const slot = slots[place];
      links[place] = heads[slot >> 1];
      heads[slot >> 1] = place;
      tallies[slot] += weights[place];
    }
    return true;
  }

  /** -1 if it was flipped. */
  signOf(place: number): number {
    return 2 * (this.slots[place] & 1) - 1;
  }

  /** By angle, exactly. */
  readonly compare = (a: number, b: number): number => {
    const gap = this.angles[a] - this.angles[b];
    if (Math.abs(gap) > this.doubt) return gap;
    const [p, q] = [this.plane.exact(a), this.plane.exact(b)];
    return signOf(p[1] * q[0] - p[0] * q[1]) * this.signOf(a) * this.signOf(b);
  };

  sorted(sector: number): number[] {
    const members: number[] = [];
    for (let place = this.heads[sector]; place >= 0; place = this.links[place]) members.push(place);
    return members.length > 1 ? members.toSorted(this.compare) : members;
  }

  /** Leaves a slot of -1 where doubles are not sure. It makes no calls, and has no branch that is hard to guess. */
  private estimate(chosen: number): void {
    const { angles, slots } = this;
    const { rough, places, count, worstError } = this.plane.parent!;
    const column = this.plane.pivotOn(chosen);
    const across = column === 0 ? 1 : 0;
    const along = column === 2 ? 1 : 2;
    const pivot = rough[3 * chosen + column];
    const slopeX = rough[3 * chosen + across] / pivot;
    const slopeY = rough[3 * chosen + along] / pivot;
    // An error in x and y moves the angle of a vector that is at least `shortest` by at most `doubt`.
    const error = (16 * (worstError + ROUNDING)) / (pivot * pivot);
    const shortest = Math.sqrt(error);
    const doubt = 4 * shortest;
    const half = (this.count - 2) / 2;
    const low = (1 - doubt) * half + SKEW;
    const spread = 2 * doubt * half;
    this.doubt = 2 * doubt;
    for (let i = 0; i < count; i++) {
      const place = places[i];
      const depth = rough[3 * place + column];
      const x = rough[3 * place + across] - slopeX * depth;
      const y = rough[3 * place + along] - slopeY * depth + SKEW * x;
      const height = Math.abs(y);
      const sign = y / height;
      const angle = (-sign * x) / (Math.abs(x) + height);
      const from = angle * half + low;
      const sector = from | 0;
      angles[place] = angle;
      slots[place] =
        height > shortest && from + spread < sector + 1 ? 2 * sector + ((sign + 1) >> 1) : -1;
    }
  }

  /** The angle is rounded once, so places on one line share a sector, and sectors are in order. False on the ridge. */
  private settle(place: number): boolean {
    const [across, along] = this.plane.exact(place);
    const [x, y] = [across * SKEW_BOTTOM, along * SKEW_BOTTOM + SKEW_TOP * across];
    const sign = signOf(y) || signOf(x);
    if (sign === 0) return false;
    const angle = roundQuotient(sign > 0 ? -x : x, (x < 0n ? -x : x) + (y < 0n ? -y : y), 0);
    const sector = Math.floor(((angle + 1) * (this.count - 2)) / 2 + SKEW);
    this.angles[place] = angle;
    this.slots[place] = 2 * sector + (sign > 0 ? 1 : 0);
    return true;
  }
}
