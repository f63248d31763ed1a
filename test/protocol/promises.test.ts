// The table alone, with no engine to fall over first.
import { expect, test } from 'vitest';
import { blendRule } from '../../src/protocol/blend.js';
import { iterationsFor } from '../../src/protocol/iterations.js';
import { RULE_NAMES, RULES } from '../../src/protocol/rules.js';
import { provenOf } from '../../src/simulation/proven.js';
import { withDefaults } from '../../src/simulation/scenario.js';

test('each rule reads and promises what its paper says', () => {
  const row = (name) => `${name}: ${RULES[name].reads}, ${RULES[name].staysIn}`;
  expect(RULE_NAMES.map(row)).toEqual(
    expect.arrayContaining([
      'ball-midpoint: area, hull',
      'mid-extremes: area, hull',
      'mendes-herlihy: area, hull',
      'vaidya-garg: reports, hull',
      'box-midpoint: view, box',
      'mean: view, null',
    ]),
  );
});

test("a witness's centre is a half or a quarter of the way to the shared point", () => {
  const centerFor = (name) => RULES[name].witness.center([0, 0], [8, 4]);
  expect(['ball-midpoint', 'mid-extremes'].map(centerFor)).toEqual([
    [4, 2],
    [2, 1],
  ]);
});

test('Mendes–Herlihy goes between the two extremes along its axis, in any order', () => {
  const vertices = [
    [1, 4],
    [0, 0],
    [4, 0],
  ];
  expect(RULES['mendes-herlihy'].next({ vertices }, { axis: 0 })).toEqual([2, 0]);
});

test('just the rules that work by coordinates need robots to share their axes', () => {
  expect(RULE_NAMES.filter((name) => RULES[name].needsAxes)).toEqual([
    'mendes-herlihy',
    'box-midpoint',
    'area-box',
  ]);
});

test('the Steiner point halves the radius on a line, and keeps 2/π of it in the plane', () => {
  expect([1, 2].map((d) => RULES['steiner-point'].witness.radius(d))).toEqual([0.5, 2 / Math.PI]);
});

test('a blend reads the safe area, stays in the hull, and promises a radius', () => {
  expect(blendRule({ centroid: 1, 'corner-mean': 1 })).toMatchObject({
    reads: 'area',
    staysIn: 'hull',
    contraction: { measure: 'radius' },
  });
});

test('a rule with no witness counts its rounds as BallMidpoint does', () => {
  const rule = { ...RULES.centroid, witness: undefined };
  expect(iterationsFor(1024, { rule, epsilon: 1, n: 4, dimension: 2 })).toBe(20);
});

test("a blend's witness is centred on the mean of its parts' centres", () => {
  const { witness } = blendRule({ 'ball-midpoint': 3, 'corner-mean': 1 });
  expect(witness.center([0, 0], [8, 16])).toEqual([3, 6]);
});

test.each([
  ['ball-midpoint', 'sync', 'paper', Math.SQRT1_2],
  ['mid-extremes', 'sync', 'published', Math.sqrt(7 / 8)],
  ['mendes-herlihy', 'sync', 'published', 0.5],
  ['box-midpoint', 'sync', 'published', 0.5],
  ['vaidya-garg', 'async', 'published', 0.8],
  ['vaidya-garg', 'sync', 'project', 0.2],
  ['centroid', 'sync', 'project', 2 / 3],
  ['area-box', 'sync', 'project', 0.5],
])('the bound of %s on the %s network is credited as "%s"', (rule, network, by, bound) => {
  const robots = [0, 1, 2, 3].map((x) => [x, x * x]);
  expect(provenOf(withDefaults({ robots, rule, network }))).toMatchObject({ by, bound });
});
