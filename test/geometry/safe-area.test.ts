import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convexHull } from '../../src/geometry/hull.js';
import { isNearHull } from '../../src/geometry/nearest.js';
import { AreaFamily } from '../../src/geometry/plane/family.js';
import { comparePoints, distance, largestCoordinate } from '../../src/geometry/point.js';
import { safeArea } from '../../src/geometry/safe-area.js';
import { smallestBall } from '../../src/geometry/smallest-ball.js';
import { check, clouds } from '../support/clouds.js';
import { hausdorff, oracleArea, subsets } from '../support/oracle.js';
import { vector } from '../support/vectors.js';

const sorted = (points) => points.map((p) => p.map((x) => x + 0)).toSorted(comparePoints);

describe('in the plane', () => {
  test.each(vector('plane'))('$name', ({ points, drop, vertices, center, radius }) => {
    const area = safeArea(points, drop);
    expect(sorted(area)).toEqual(
      sorted([...new Map(vertices.map((v) => [String(v), v])).values()]),
    );
    expect(hausdorff(area, vertices)).toBe(0);
    if (area.length === 0) return;
    const ball = smallestBall(area);
    const tolerance = 1e-7 * radius + 4 * Number.EPSILON * largestCoordinate(area);
    expect(distance(ball.center, center)).toBeLessThanOrEqual(tolerance);
    expect(Math.abs(ball.radius - radius)).toBeLessThanOrEqual(tolerance);
  });

  test('runs counter-clockwise with y up, however tall the input', () => {
    for (const height of [1, 1000]) {
      const corners = [
        [0, 0],
        [1, 0],
        [1, height],
        [0, height],
      ];
      expect(safeArea(corners.toReversed(), 0)).toEqual(corners);
    }
  });

  test('equals the intersection of the hulls of all subsets', () => {
    check(250, clouds(2, 1, 7), fc.nat(3), (points, drop) => {
      const area = safeArea(points, drop);
      expect(hausdorff(area, oracleArea(points, drop))).toBeLessThanOrEqual(
        8 * Number.EPSILON * largestCoordinate(area),
      );
    });
  });

  test('with nothing dropped is the convex hull', () => {
    check(200, clouds(2, 1, 200), (points) => {
      expect(sorted(safeArea(points, 0))).toEqual(sorted(convexHull(points)));
    });
  });

  test('pruned wedges give the same bits as the method for any dimension', () => {
    check(120, clouds(2, 17, 70), fc.nat(100), (points, share) => {
      const drop = Math.floor((points.length * share) / 220);
      const flat = safeArea(
        points.map(([x, y]) => [x, y, 0]),
        drop,
      ).map(([x, y]) => [x, y]);
      expect(
        sorted([...new Map(safeArea(points, drop).map((v) => [String(v), v])).values()]),
      ).toEqual(sorted(flat));
    });
  });

  test('survives the largest and the smallest doubles together', () => {
    const square = [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ];
    const at = (size) => square.map((p) => p.map((x) => x * size));
    expect(safeArea(at(Number.MAX_VALUE), 1)).toEqual([[0, 0]]);
    expect(safeArea([...at(5e-324), ...at(5e-324), [1e308, 1e308]], 1)).toEqual(at(5e-324));
  });
});

describe('in space', () => {
  test.each(vector('space'))('$name', ({ points, drop, center, radius }) => {
    const ball = smallestBall(safeArea(points, drop));
    expect(distance(ball.center, center)).toBeLessThan(1e-8);
    expect(ball.radius).toBeCloseTo(radius, 8);
  });

  test.each([1, 3, 4])(
    'in %i dimensions is never empty above the resilience bound, and lies in every hull',
    (d) => {
      check(40, clouds(d, d + 2, d + 5), (points) => {
        const area = safeArea(points, 1);
        expect(area.length).toBeGreaterThan(0);
        for (const kept of subsets(points, points.length - 1)) {
          const tolerance = 1e-7 * smallestBall(kept).radius + 1e-15 * largestCoordinate(kept);
          expect(area.every((vertex) => isNearHull(vertex, kept, tolerance))).toBe(true);
        }
      });
    },
  );

  test('a cube less one corner leaves the octahedron', () => {
    const cube = [-1, 1].flatMap((x) => [-1, 1].flatMap((y) => [-1, 1].map((z) => [x, y, z])));
    expect(safeArea(cube, 1)).toEqual([
      [-1, 0, 0],
      [0, -1, 0],
      [0, 0, -1],
      [0, 0, 1],
      [0, 1, 0],
      [1, 0, 0],
    ]);
  });

  test('a simplex and its centre leave the centre, in 10 dimensions', () => {
    const axis = (k) => Array.from({ length: 10 }, (_, i) => (i === k ? 11 : 0));
    const centre = Array(10).fill(1);
    expect(safeArea([...centre.map((_, k) => axis(k)), axis(-1), centre], 1)).toEqual([centre]);
  });

  test('refuses a size that would take minutes', () => {
    const curve = Array.from({ length: 161 }, (_, i) => [i, i ** 2, i ** 3, i ** 4]);
    expect(() => safeArea(curve, 1)).toThrow(/at most 160 distinct points/);
  });
});

test.each([
  [[[0, NaN]], 0, /Point 0/],
  [[[0, 0], [1]], 0, /Point 1/],
  [[[0, 0]], -1, /whole number/],
  [[[0, 0]], 0.5, /whole number/],
])('refuses %j with %d dropped', (points, drop, message) => {
  expect(() => safeArea(points, drop)).toThrow(message);
});

test('a family gives each of its subsets the same bits as a computation from scratch', () => {
  check(
    300,
    clouds(2, 1, 70),
    fc.array(fc.boolean(), { minLength: 140, maxLength: 140 }),
    fc.nat(100),
    (points, picks, share) => {
      const family = new AreaFamily(points);
      for (const offset of [0, 70]) {
        const subset = points.filter((_, i) => picks[offset + i]);
        const drop = Math.floor((subset.length * share) / 180);
        expect(family.areaOf(subset, drop).map(String)).toEqual(safeArea(subset, drop).map(String));
      }
      expect(family.areaOf([[...points[0]]], 0)).toBeNull();
    },
  );
});

test('pruning a thousand points changes no bit', () => {
  check(12, clouds(2, 600, 1000), fc.nat(100), (points, share) => {
    const drop = Math.floor((points.length * share) / 280);
    expect(safeArea(points, drop).map(String)).toEqual(
      new AreaFamily(points).areaOf(points, drop).map(String),
    );
  });
});
