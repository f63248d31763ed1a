import type { Band, Narrower } from './narrow.js';

export const WALK_SIZE = 14;
/** Halving cannot separate places that meet the line together, so it is given up after this. */
const MOST_IDLE_HALVINGS = 3;
const NARROWEST_WEDGE = 1e-9;

/**
 * Only the level's lower convex envelope shapes the safe area. This drops the wedges whose floor is
 * above the envelope of the levels known so far. They must be in order, and of one quarter.
 */
function withoutSlack(bands: readonly Band[]): Band[] {
  const slopes: number[] = [];
  const levels: number[] = [];
  let size = 0;
  const add = (slope: number, level: number) => {
    if (level === Infinity || (size > 0 && slope === slopes[size - 1])) return;
    while (
      size > 1 &&
      (levels[size - 1] - levels[size - 2]) * (slope - slopes[size - 2]) >=
        (level - levels[size - 2]) * (slopes[size - 1] - slopes[size - 2])
    )
      size--;
    slopes[size] = slope;
    levels[size++] = level;
  };
  for (const band of bands) {
    add(band.from, band.levelFrom);
    add(band.to, band.levelTo);
  }
  // Any chord between two known levels lies above the envelope, so rounding in the hull is harmless.
  let right = 1;
  const isAbove = (slope: number, floor: number) => {
    while (right < size - 1 && slopes[right] < slope) right++;
    if (size < 2 || slope < slopes[0] || slope > slopes[right]) return false;
    const [a, b] = [levels[right - 1], levels[right]];
    const chord = a + ((b - a) * (slope - slopes[right - 1])) / (slopes[right] - slopes[right - 1]);
    return floor > chord + 8 * Number.EPSILON * (Math.abs(a) + Math.abs(b) + Math.abs(floor));
  };
  return bands.filter(
    (band) => !(isAbove(band.from, band.floorFrom) && isAbove(band.to, band.floorTo)),
  );
}

/** Halves a quarter into wedges until each is short enough to walk, or cannot cut the area. */
export function refine(narrower: Narrower, quarter: Band): Band[] {
  const idleHalvings = new Map<Band, number>();
  for (let bands = [quarter]; ;) {
    const next: Band[] = [];
    for (const band of bands) {
      const size = band.candidates.length;
      const idle = size > WALK_SIZE ? (idleHalvings.get(band) ?? 0) : Infinity;
      if (idle > MOST_IDLE_HALVINGS || band.to - band.from < NARROWEST_WEDGE) {
        next.push(band);
        continue;
      }
      const middle = (band.from + band.to) / 2;
      const level = narrower.middleLevel(band);
      const first = narrower.narrow(band, band.from, middle, band.levelFrom, level);
      const second = narrower.narrow(band, middle, band.to, level, band.levelTo);
      for (const half of [first, second]) {
        const own = half.candidates.length > size * 0.95 ? idle + 1 : idle;
        if (own > 0) idleHalvings.set(half, own);
        next.push(half);
      }
    }
    if (next.length === bands.length) return bands;
    bands = withoutSlack(next);
  }
}
