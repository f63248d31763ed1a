// @module-tag slow
import { expect, test } from 'vitest';
import { Random } from '../../src/adversary/random.js';
import { range } from '../../src/basics/lists.js';
import { hullTest, isNearHull } from '../../src/geometry/nearest.js';
import { distance, dot, subtract } from '../../src/geometry/point.js';
import { safeArea } from '../../src/geometry/safe-area.js';
import { smallestBall } from '../../src/geometry/smallest-ball.js';
import digests from '../golden/space.json';
import { digestOf, KINDS } from '../support/space-cases.js';

test.each(Object.keys(KINDS))(
  '%s points give the bits that trying every hyperplane gave',
  (kind) => {
    expect(digestOf(kind, { safeArea, smallestBall })).toBe(digests[kind]);
  },
);

const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];

/** Small whole numbers, for which doubles are exact. */
function everyHalfSpace(points, drop) {
  const found = [];
  for (const [i, a] of points.entries())
    for (const [j, b] of points.slice(0, i).entries())
      for (const c of points.slice(0, j))
        for (const sign of [1, -1]) {
          const normal = cross(subtract(b, a), subtract(c, a)).map((x) => sign * x);
          const level = dot(normal, a);
          const outside = points.reduce((count, point) => count + (dot(normal, point) > level), 0);
          if (outside <= drop && normal.some(Boolean))
            found.push((point) => (dot(normal, point) - level) / Math.hypot(...normal));
        }
  return found;
}

test.each([
  [7, 3],
  [7, 22],
  [1000, 22],
])(
  '90 points on a grid of %i, less %i: each vertex is a corner of all half-spaces',
  (side, drop) => {
    const random = new Random(side);
    const points = range(90).map(() => range(3).map(() => random.below(side)));
    const [area, halfSpaces] = [safeArea(points, drop), everyHalfSpace(points, drop)];
    expect(area.length).toBeGreaterThan(10);
    for (const vertex of area) {
      const heights = halfSpaces
        .map((heightOf) => heightOf(vertex))
        .filter((height) => height > -1e-9);
      expect([heights.length >= 3, heights.every((height) => height < 1e-9)]).toEqual([true, true]);
    }
  },
);

test('takes 150 points of one decimal in four dimensions', () => {
  const random = new Random(1);
  const points = range(150).map(() => random.inBall(4).map((x) => Math.round(20 * x + 50) / 10));
  const area = safeArea(points, 1);
  const isInside = hullTest(points.slice(1), 1e-9);
  expect([area.length > 100, area.every(isInside), points.every(hullTest(area, 1e-9))]).toEqual([
    true,
    true,
    false,
  ]);
});

test('the test for many points agrees with the test for one', () => {
  const random = new Random(2);
  const corners = range(12).map(() => random.inBall(4));
  const points = range(500).map(() => random.inBall(4).map((x) => x / 2));
  const answers = points.map(hullTest(corners, 1e-9));
  expect(answers).toEqual(points.map((point) => isNearHull(point, corners, 1e-9)));
  expect(new Set(answers).size).toBe(2);
});

test.each([16, 24, 200])('the ball of a simplex in %i dimensions is around its mean', (d) => {
  const { center, radius } = smallestBall(
    range(d).map((i) => range(d).map((k) => Number(k === i))),
  );
  const error = Math.max(
    distance(center, Array(d).fill(1 / d)),
    Math.abs(radius - Math.sqrt(1 - 1 / d)),
  );
  expect(error).toBeLessThan(d > 24 ? 1e-12 : 2e-16);
});

test.each([
  ['scattered', 200],
  ['grid', 60],
  ['decimals', 20],
  ['clusters', 40],
])('the ball of %s points in %i dimensions holds them, and cannot shrink', (kind, d) => {
  const points = Array.from({ length: 300 }, KINDS[kind](new Random(d), d));
  const { center, radius } = smallestBall(points);
  const surface = points.filter((point) => distance(point, center) > radius * (1 - 1e-12));
  expect(Math.max(...surface.map((point) => distance(point, center))) / radius).toBeCloseTo(1, 12);
  expect(isNearHull(center, surface, 1e-10 * radius)).toBe(true);
});
