import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { range } from '../basics/lists.js';
import { dot, type Point } from '../geometry/point.js';

/** Nearby seeds would otherwise begin with nearly the same numbers. */
function scramble(parts: number[]): number {
  let mixed = 0x2545f491;
  for (const part of parts.flatMap((whole) => [whole | 0, Math.floor(whole / 2 ** 32)])) {
    mixed = Math.imul(mixed ^ part, 0x9e3779b1);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
    mixed ^= mixed >>> 13;
  }
  return mixed;
}

/** Seeded chance that uses no trigonometry, so that it is the same on every machine. */
export class Random {
  private readonly generator;

  constructor(...seed: number[]) {
    this.generator = xoroshiro128plus(scramble(seed));
    for (let warmUp = 0; warmUp < 8; warmUp++) this.generator.next();
  }

  /** In [0, 1). */
  fraction(): number {
    return uniformFloat64(this.generator);
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    return items
      .map((item) => ({ item, key: this.fraction() }))
      .toSorted((a, b) => a.key - b.key)
      .map(({ item }) => item);
  }

  /** A point of the unit ball; uniform up to three dimensions. */
  inBall(dimension: number): Point {
    for (;;) {
      const point = range(dimension).map(() => 2 * this.fraction() - 1);
      if (dot(point, point) <= 1) return point;
      if (dimension > 3) return point.map((x) => x / Math.sqrt(dimension));
    }
  }
}
