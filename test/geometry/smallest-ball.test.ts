import { expect, test } from 'vitest';
import { commonPoint, isNearHull } from '../../src/geometry/nearest.js';
import { distance, largestCoordinate } from '../../src/geometry/point.js';
import { smallestBall } from '../../src/geometry/smallest-ball.js';
import { check, clouds } from '../support/clouds.js';

test.each([1, 2, 3, 5])('in %i dimensions it holds every point and cannot shrink', (d) => {
  check(200, clouds(d, 1, 40), (points) => {
    const { center, radius } = smallestBall(points);
    const slack = 1e-12 * radius + 4 * Number.EPSILON * largestCoordinate(points);
    expect(Math.max(...points.map((p) => distance(p, center)))).toBeLessThanOrEqual(radius + slack);
    // A ball is the smallest just when its centre is in the hull of the points on its surface.
    const surface = points.filter((p) => distance(p, center) >= radius - slack);
    expect(isNearHull(center, surface, 1e-7 * radius + slack)).toBe(true);
  });
});

test('gives the same bits in any order', () => {
  check(200, clouds(2, 1, 30), (points) => {
    expect(smallestBall(points.toReversed())).toEqual(smallestBall(points));
  });
});

test('is exact on cocircular points and at the ends of the range', () => {
  const circle = [
    [3, 4],
    [4, 3],
    [5, 0],
    [-3, 4],
    [0, -5],
    [-4, -3],
  ];
  expect(smallestBall(circle)).toEqual({ center: [0, 0], radius: 5 });
  expect(
    smallestBall([
      [-1.5e308, 0],
      [1.5e308, 0],
      [0, 1e-300],
    ]),
  ).toEqual({ center: [0, 0], radius: 1.5e308 });
});

test('needs a point', () => {
  expect(() => smallestBall([])).toThrow(/at least one point/);
});

test('hulls that meet in pairs need not share a point', () => {
  const [a, b, c] = [
    [0, 0],
    [4, 0],
    [0, 4],
  ];
  expect(
    commonPoint(
      [
        [a, b],
        [b, c],
        [c, a],
      ],
      1e-9,
    ),
  ).toBeNull();
  expect(
    distance(
      commonPoint(
        [
          [a, b],
          [b, c],
          [a, b, c],
        ],
        1e-9,
      ),
      b,
    ),
  ).toBeLessThan(1e-8);
  expect(isNearHull([2.001, 2], [a, b, c], 1e-6)).toBe(false);
});
