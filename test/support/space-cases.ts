// Seeded points in three and more dimensions, of the kinds that tie or nearly tie.
import { createHash } from 'node:crypto';
import { Random } from '../../src/adversary/random.js';

const list = (count, make) => Array.from({ length: count }, make);
const around = (random, d, count, reach) => {
  const centres = list(count, () => random.inBall(d));
  return () => random.pick(centres).map((x) => x + reach * random.inBall(1)[0]);
};

/** Each makes a source of points. */
export const KINDS = {
  scattered: (random, d) => () => random.inBall(d),
  grid: (random, d) => () => list(d, () => random.below(3)),
  decimals: (random, d) => () => list(d, () => 5 + random.below(5) / 10),
  stacks: (random, d) => around(random, d, d + 2, 0),
  clusters: (random, d) => around(random, d, 3, random.pick([1e-5, 1e-11, 1e-15])),
  'half on one place': (random, d) => () =>
    random.chance(0.5) ? list(d, () => 0) : list(d, () => random.below(5) - 2),
  'flat but for rounding': (random, d) => () => {
    const point = random.inBall(d - 1);
    return [...point, point.reduce((rest, x) => rest - x, 1)];
  },
  'flat but for a few': (random, d) => () => [
    ...random.inBall(d - 1),
    random.chance(0.25) ? random.inBall(1)[0] : 0,
  ],
  'a few far off': (random, d) => () => {
    const reach = random.pick([1, 1, 1, 1, 1e9, 1e40]);
    return random.inBall(d).map((x) => x * reach);
  },
};

const SIZES = [
  [3, 7],
  [3, 12],
  [3, 20],
  [4, 9],
  [4, 12],
  [5, 8],
  [8, 9],
];

export function digestOf(kind, { safeArea, smallestBall }) {
  const results = SIZES.flatMap(([d, n]) => {
    const points = list(n, KINDS[kind](new Random(d, n), d));
    const drops = [0, 1, Math.floor((n - 1) / (d + 1)), Math.floor(n / 3), n >> 1];
    return [smallestBall(points), ...drops.map((drop) => safeArea(points, drop))];
  });
  return createHash('sha256').update(JSON.stringify(results)).digest('hex').slice(0, 16);
}
