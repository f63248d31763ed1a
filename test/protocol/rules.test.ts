import { expect, test } from 'vitest';
import { Random } from '../../src/adversary/random.js';
import { simulate } from '../../src/index.js';
import { RULE_NAMES } from '../../src/protocol/rules.js';
import { strayFromHull } from '../../src/simulation/checks.js';
import { FORMATIONS } from '../../src/simulation/formations.js';
import { check, clouds } from '../support/clouds.js';
import { PENTAGON, ratiosOf, script, TRIANGLE } from '../support/scenarios.js';

const firstStop = (rule, robots) => simulate({ robots, byzantine: 0, rule }).rounds[1].positions[0];

test.each([
  ['ball-midpoint', [2, 1.625]],
  ['mid-extremes', [2.5, 2]],
  ['mendes-herlihy', [2, 0]],
  ['vaidya-garg', [2, 1.625]],
  ['box-midpoint', [2, 2]],
  ['mean', [5 / 3, 4 / 3]],
])('%s picks its own point of a triangle', (rule, point) => {
  const stop = firstStop(rule, [
    [0, 0],
    [4, 0],
    [1, 4],
  ]);
  expect(stop).toEqual(point.map((x) => expect.closeTo(x, 12)));
});

test.each(
  RULE_NAMES.filter((rule) => rule !== 'mean').flatMap((rule) => [
    [rule, 'sync'],
    [rule, 'async'],
  ]),
)('%s keeps its promises and gathers against greedy liars (%s)', (rule, network) => {
  const robots = FORMATIONS.scatter(7, 2, new Random(3));
  const run = simulate({
    robots,
    byzantine: 2,
    rule,
    network,
    epsilon: 0.01,
    adversary: { strategy: 'greedy' },
  });
  expect(run).toMatchObject({ gathered: true, violations: [] });
  expect(run.rounds[1].ratio).toBeGreaterThan(0);
});

test('mendes-herlihy takes the coordinates in turn', () => {
  const lie = [{ from: 0, at: [3.2, 1.4], to: [0] }];
  const { rounds } = simulate({ robots: PENTAGON, rule: 'mendes-herlihy', adversary: script(lie) });
  [1, 2].forEach((round) => {
    const axis = round - 1;
    for (const { area, target } of rounds[round].views) {
      const along = area.map((vertex) => vertex[axis]);
      expect(target[axis]).toBe((Math.min(...along) + Math.max(...along)) / 2);
    }
  });
});

test('box-midpoint leaves the hull, which it never promised not to', () => {
  const robots = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
    [0, 0, 1],
  ];
  const { rounds, violations } = simulate({ robots, rule: 'box-midpoint' });
  expect(rounds[1].positions[0]).toEqual([0.5, 0.5, 0.5]);
  expect(strayFromHull(rounds[0], rounds[1])).toBe(0);
  expect(violations).toEqual([]);
});

test('box-midpoint leaves the hull in the plane too, with one lie', () => {
  const robots = [
    [0, 0],
    [4, 1],
    [1, 4],
  ];
  const pulled = simulate({
    robots,
    rule: 'box-midpoint',
    adversary: script([{ from: 0, at: [9, -9], to: [0] }]),
  }).rounds;
  expect(pulled[1].positions[0]).toEqual([2.5, 0.5]);
  expect(strayFromHull(pulled[0], pulled[1])).toBe(0);
});

test('one liar drags the mean anywhere', () => {
  const run = simulate({
    robots: TRIANGLE,
    rule: 'mean',
    maxRounds: 1,
    adversary: script([{ from: 0, at: [4e6 - 6, -3], to: [0] }]),
  });
  expect(run.rounds[1].positions[0]).toEqual([1e6, 0]);
  expect(run).toMatchObject({ gathered: false, violations: [] });
});

test('in one dimension the rate is at most 1/2, and BallMidpoint is MidExtremes', () => {
  let worst = 0;
  check(40, clouds(1, 5, 8), (robots) => {
    const [ours, theirs] = ['ball-midpoint', 'mid-extremes'].map((rule) =>
      simulate({ robots, byzantine: 2, rule, maxRounds: 4, adversary: { strategy: 'greedy' } }),
    );
    expect(ours.rounds.map(({ positions }) => positions)).toEqual(
      theirs.rounds.map(({ positions }) => positions),
    );
    worst = Math.max(worst, ...ratiosOf(ours));
  });
  expect(worst).toBeCloseTo(0.5, 6);
});

test.each(['sync', 'async'])('Mendes–Herlihy takes the coordinates in turn (%s)', (network) => {
  const robots = [
    [0, 5, 1],
    [4, 0, 0],
    [1, 2, 9],
    [3, 8, 3],
  ];
  const { rounds } = simulate({ robots, byzantine: 0, rule: 'mendes-herlihy', network });
  expect(rounds[1].positions[0]).toEqual([2, 2.5, 0.5].map((x) => expect.closeTo(x, 9)));
});
