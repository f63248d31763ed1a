// The hyperplanes around one ridge. Seen along the ridge, they are the lines through the origin of a plane:
//
//        \  o  | o  /          Places below are flipped up (x). A line has on its left the o after it, and
//      x  \    |   /  o        the x before it. So the counts by sector say which few sectors can hold a
//       o  \ x |  / x          line with `drop` on one side, and only those are sorted.
//    -------- ridge -------
//
// A half-space that could be turned further about each of its ridges, and still miss at most `drop`, follows
// from the two where the turning stops. That fails only if it can turn half a circle, when the area is flat.
import type { Sectors } from './sectors.js';

/** `place` is on the hyperplane, and `witness` is outside the half-space if `side` is 1 and inside if it is -1. */
export type Found = (place: number, witness: number, side: number) => void;

export class Pencil {
  /** How much of the ridge's weight counts towards a half-space being one where the turning stops. */
  private spare = 0;

  constructor(
    private readonly sectors: Sectors,
    private readonly drop: number,
    private readonly ridgeSize: number,
    private readonly found: Found,
  ) {}

  /** Completes the ridge with this place, and reports its half-spaces that have no earlier place off the ridge. */
  search(chosen: number): void {
    const { drop, sectors } = this;
    if (!sectors.fill(chosen)) return;
    const { heads, tallies, count, plane } = sectors;
    // The weight on either side of a line that comes before all places.
    let left = 0;
    let right = 0;
    let fullest = 0;
    for (let sector = 0; sector < count; sector++) {
      left += tallies[2 * sector + 1];
      right += tallies[2 * sector];
      fullest = Math.max(fullest, tallies[2 * sector] + tallies[2 * sector + 1]);
    }
    const mayBeFlat = left + right - fullest <= 2 * drop;
    const spare = (this.spare = plane.weightOn - (mayBeFlat ? 0 : this.ridgeSize));
    for (let sector = 0; sector < count; sector++) {
      const up = tallies[2 * sector + 1];
      const down = tallies[2 * sector];
      const mayCount =
        (left - up <= drop && drop < left + down + spare) ||
        (right - down <= drop && drop < right + up + spare);
      if (mayCount && heads[sector] > chosen) this.sweep(sector, left, right);
      left += down - up;
      right += up - down;
    }
  }

  /** Turns the line through one sector, from these weights on its sides. */
  private sweep(sector: number, left: number, right: number): void {
    const { drop, sectors } = this;
    const members = sectors.sorted(sector);
    for (let start = 0, end = 0; start < members.length; start = end) {
      let up = 0;
      let down = 0;
      let first = members[start];
      do {
        const place = members[end++];
        if (sectors.signOf(place) > 0) up += sectors.weights[place];
        else down += sectors.weights[place];
        first = Math.min(first, place);
      } while (end < members.length && sectors.compare(members[start], members[end]) === 0);
      left -= up;
      right -= down;
      const least = drop - up - down - this.spare;
      const isLeft = least < left && left <= drop;
      const isRight = least < right && right <= drop;
      if ((isLeft || isRight) && first > sectors.plane.chosen) {
        // Some place is off the line, because the places are not flat.
        const witness = this.farFrom(sector) ?? members[start > 0 ? 0 : end];
        const side = sectors.signOf(witness) * Math.sign(sectors.compare(witness, first));
        if (isLeft) this.found(first, witness, side);
        if (isRight) this.found(first, witness, -side);
      }
      left += down;
      right += up;
    }
  }

  /** A place in another sector, and if possible across from this one, where doubles are surest of its side. */
  private farFrom(sector: number): number | null {
    const { heads, count } = this.sectors;
    for (let step = 0; step < count; step++) {
      const other = (sector + (count >> 1) + step) % count;
      if (other !== sector && heads[other] >= 0) return heads[other];
    }
    return null;
  }
}
