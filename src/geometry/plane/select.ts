import { range } from '../../basics/lists.js';
import { skipWeight } from '../huddles.js';
import type { Wedge } from './walk.js';

const MOST_BUCKETS = 1024;

/** Bounds the height that is reached after skipping `drop` of the places' weight from the top. */
export class Selector {
  /** The result of the last `select`. */
  lower = 0;
  upper = 0;
  private readonly buckets = new Int32Array(MOST_BUCKETS);

  /** One counting pass, if the height is within `spread` of `guess`. Any guess gives true bounds. */
  select(
    heights: Float64Array,
    wedge: Wedge,
    weights: Int32Array,
    guess: number,
    spread: number,
  ): void {
    if (this.count(heights, wedge, weights, guess, spread)) return;
    if (this.count(heights, wedge, weights, guess, 8 * spread)) return;
    const { candidates, drop } = wedge;
    const order = range(candidates.length).toSorted((a, b) => heights[b] - heights[a] || 0);
    this.lower = this.upper =
      heights[
        order[
          skipWeight(
            order.map((k) => candidates[k]),
            weights,
            drop,
          )
        ]
      ];
  }

  private count(
    heights: Float64Array,
    { candidates, drop }: Wedge,
    weights: Int32Array,
    guess: number,
    spread: number,
  ): boolean {
    const { buckets } = this;
    const count = candidates.length;
    const last = Math.min(MOST_BUCKETS - 1, 24 + count);
    const start = guess - spread;
    const width = (2 * spread) / last;
    if (!(width > 1e-9 * Math.abs(guess) && width > 1e-100 && width < 1e100)) return false;
    buckets.fill(0, 0, last + 1);
    const perUnit = 1 / width;
    for (let k = 0; k < count; k++) {
      // Clamped by arithmetic, because the processor would often guess a branch wrong.
      const place = (heights[k] - start) * perUnit;
      buckets[((((place | 0) - last) & -+(place < last)) + last) & -+(place > 0)] +=
        weights[candidates[k]];
    }
    let bucket = last;
    for (let passed = buckets[bucket]; passed <= drop;) passed += buckets[--bucket];
    this.lower = start + (bucket - 0.01) * width;
    this.upper = start + (bucket + 1.01) * width;
    // The end buckets are unbounded, and a crowded one says too little.
    return bucket > 0 && bucket < last && buckets[bucket] * 2 < count;
  }
}
