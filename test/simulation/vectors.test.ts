import { expect, test } from 'vitest';
import { distance } from '../../src/geometry/point.js';
import { simulate } from '../../src/index.js';
import { vector } from '../support/vectors.js';

test.each(vector('outcomes'))(
  '$scenario gives its recorded outcome',
  ({ scenario, ratios, positions }) => {
    const { rounds, violations } = simulate(vector(`scenarios/${scenario}`));
    expect(violations).toEqual([]);
    expect(rounds.length).toBe(ratios.length + 1);
    ratios.forEach((ratio, round) => expect(rounds[round + 1].ratio).toBeCloseTo(ratio, 12));
    positions.forEach((at, robot) =>
      expect(distance(rounds.at(-1).positions[robot], at)).toBeLessThan(1e-12),
    );
  },
);

test("the square attack's ratio is (a² + 1) / (√2·(a + 1)²), above the one printed in the paper", () => {
  const alpha = 3;
  const a = Math.SQRT2 * alpha;
  const { rate } = simulate(vector('scenarios/square-sync-near'));
  expect(rate).toBeCloseTo((a * a + 1) / (Math.SQRT2 * (a + 1) ** 2), 12);
  expect(rate - alpha / (a + 2)).toBeGreaterThan(0.008);
});

test('in that attack a robot that hears no lie has the whole square as its safe area', () => {
  const { views } = simulate(vector('scenarios/square-sync')).rounds[1];
  expect(views.find(({ claims }) => claims.length === 0).area).toHaveLength(4);
});

test('a run is the same object after a trip through JSON', () => {
  const run = simulate(vector('scenarios/corners-async'));
  expect(JSON.parse(JSON.stringify(run))).toEqual(run);
});
