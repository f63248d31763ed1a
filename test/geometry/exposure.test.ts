import { describe, expect, test } from 'vitest';
import { Random } from '../../src/adversary/random.js';
import { range } from '../../src/basics/lists.js';
import { angleBetween, directionAt } from '../../src/geometry/angles.js';
import { boxCenter, centroid, steinerPoint } from '../../src/geometry/centers.js';
import { worstCase } from '../../src/geometry/exposure/exposure.js';
import { jungBound } from '../../src/geometry/exposure/jung-point.js';
import { diameter } from '../../src/geometry/extent.js';
import { isNearHull, nearestInHull } from '../../src/geometry/nearest.js';
import { along, distance, midpoint, scale } from '../../src/geometry/point.js';
import { exposure, jungPoint } from '../../src/index.js';
import { vector } from '../support/vectors.js';

const POINTS = {
  'jung-point': jungPoint,
  'steiner-point': steinerPoint,
  centroid,
  'area-box': boxCenter,
};
const RIGHT = [
  [0, 0],
  [1, 0],
  [0, 1],
];

test.each(vector('rules'))('the vector $name', ({ vertices, rules }) => {
  for (const [rule, expected] of Object.entries(rules)) {
    expect(exposure(vertices, expected.point)).toBeCloseTo(expected.exposure, 11);
    if (!POINTS[rule]) continue;
    const point = POINTS[rule](vertices);
    expect(exposure(vertices, point)).toBeCloseTo(expected.exposure, 11);
    expect(distance(point, expected.point) / diameter(vertices)).toBeLessThan(
      rule === 'jung-point' ? 1e-6 : 1e-14,
    );
  }
});

/** Polygons, grids, clouds and near twins, squashed by up to all of a double's digits, and turned. */
function awkwardRegion(seed, dimension) {
  const random = new Random(seed, dimension);
  const count = 3 + random.below(8);
  const points = random.pick([
    () => range(count).map((i) => [...directionAt(i / count), i % 2]),
    () => range(count).map((i) => [i % 3, random.below(3), random.below(3)]),
    () => range(count).map(() => random.inBall(3)),
    () =>
      range(count).flatMap(() => {
        const point = random.inBall(3);
        return [point, along(point, random.inBall(3), random.pick([1e-7, 1e-11, 1e-15]))];
      }),
  ])();
  const thin = random.pick([1, 1, 0.1, 1e-3, 1e-6, 1e-8, 1e-12, 1e-16, 0]);
  const [[cos, sin], flat] = [directionAt(random.fraction()), random.pick([1, thin])];
  return points.map(([x, y, z]) =>
    [x * cos - y * thin * sin, x * sin + y * thin * cos, z * flat].slice(0, dimension),
  );
}

describe.each([2, 3])('on awkward regions in %i dimensions', (dimension) => {
  const regions = range(300).map((seed) => [awkwardRegion(seed, dimension), new Random(seed)]);

  test('the worst case is real, and no other is worse', () => {
    for (const [vertices, random] of regions) {
      const point = along(random.pick(vertices), random.inBall(dimension), 0.5);
      const reach = (center, q) =>
        distance(point, midpoint(center, q)) /
        Math.max(...vertices.map((vertex) => distance(vertex, center)));
      const worst = worstCase(vertices, point);
      expect(reach(worst.ball.center, worst.q) / worst.exposure).toBeCloseTo(1, 5);
      const others = range(20).map(() =>
        reach(
          along(worst.ball.center, random.inBall(dimension), random.pick([0.01, 3])),
          random.pick(vertices),
        ),
      );
      expect(Math.max(...others)).toBeLessThan(worst.exposure * (1 + 1e-12));
    }
  });

  test('the Jung point is inside, keeps the theorem, and has no better neighbour', () => {
    for (const [vertices, random] of regions) {
      const point = jungPoint(vertices);
      const least = exposure(vertices, point);
      expect(isNearHull(point, vertices, 5e-8)).toBe(true);
      expect(least).toBeLessThan(jungBound(dimension) + 1e-12);
      for (const step of [1e-2, 1e-4, 1e-6])
        expect(exposure(vertices, along(point, random.inBall(dimension), step))).toBeGreaterThan(
          least - 1e-8,
        );
      expect(jungPoint(random.shuffled([...vertices, vertices[0]]))).toEqual(point);
    }
  });

  test('moving into the region never raises exposure, which is step 5 of the proof', () => {
    for (const [vertices, random] of regions) {
      const point = along(vertices[0], random.inBall(dimension), 1);
      expect(exposure(vertices, nearestInHull(point, vertices))).toBeLessThan(
        exposure(vertices, point) + 1e-7,
      );
    }
  });
});

test.each([1, 2, 3, 4, 7])(
  'the centre of a regular simplex in %i dimensions has Jung’s constant',
  (d) => {
    const corners = range(d + 1).map((i) => range(d + 1).map((k) => Number(i === k)));
    expect(
      exposure(
        corners,
        corners.map(() => 1 / (d + 1)),
      ),
    ).toBeCloseTo(jungBound(d), 12);
  },
);

describe.each(Object.entries(POINTS))('%s', (_, pointOf) => {
  test('is the point itself, or the middle of a segment', () => {
    expect(
      pointOf([
        [0.1, 7],
        [0.1, 7],
      ]),
    ).toEqual([0.1, 7]);
    expect(
      pointOf([
        [0, 0],
        [1, 2],
        [4, 8],
      ]),
    ).toEqual([2, 4]);
    expect(pointOf([[5], [-1], [0]])).toEqual([2]);
  });

  test.each([2 ** -960, 2 ** -500, 2 ** 500, 2 ** 990])('is the same at the scale %d', (size) => {
    const scaled = pointOf(RIGHT.map((corner) => scale(corner, size)));
    expect(distance(scale(scaled, 1 / size), pointOf(RIGHT))).toBeLessThan(1e-6);
    expect(
      exposure(
        RIGHT.map((corner) => scale(corner, size)),
        scaled,
      ),
    ).toBeCloseTo(exposure(RIGHT, pointOf(RIGHT)), 10);
  });

  test('is not moved by a repeated or dented corner', () => {
    expect(
      pointOf([
        [0, 0],
        [1, 0],
        [1, 0],
        [0.5, 0.5 - 2 ** -54],
        [0, 1],
      ]),
    ).toEqual(pointOf(RIGHT));
  });
});

test('the thinnest triangle keeps its centroid a third of the way along', () => {
  expect(
    centroid([
      [1, 1],
      [4, 4],
      [4, 4 + 2 ** -50],
    ])[0],
  ).toBe(3);
});

test('a single point is safe only for itself, and from far away a region is its ball', () => {
  expect([exposure([[1, 2]], [1, 2]), exposure([[1, 2]], [1, 3])]).toEqual([0.5, Infinity]);
  expect(
    exposure(
      [
        [-2, 0],
        [2, 0],
      ],
      [1e200, 0],
    ),
  ).toBe(5e199);
  expect(
    exposure(
      [
        [-2, 0],
        [2, 0],
      ],
      [2, 0],
    ),
  ).toBeCloseTo(1.5, 14);
});

test.each([
  [() => exposure([], [0, 0]), /at least one vertex/],
  [() => exposure(RIGHT, [0, NaN]), /2 finite numbers/],
  [() => exposure(RIGHT), /2 finite numbers/],
  [() => jungPoint([[0, 0], [1]]), /Point 1/],
  [() => jungPoint([[0, 0, 0, 0]]), /up to 3 dimensions, not 4/],
])('bad input is refused: %#', (call, message) => {
  expect(call).toThrow(message);
});

test('our angles agree with the engine’s own', () => {
  for (const turns of [0, 1e-12, 0.5 - 1e-9, ...range(50).map((i) => i / 98)]) {
    const angle = 2 * Math.PI * turns;
    expect(distance(directionAt(-turns), [Math.cos(angle), -Math.sin(angle)])).toBeLessThan(1e-15);
    expect(Math.abs(angleBetween([1, 0], directionAt(turns)) - angle)).toBeLessThanOrEqual(
      2e-15 * angle,
    );
  }
});
