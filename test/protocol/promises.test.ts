// The table alone, with no engine to fall over first.
import { expect, test } from 'vitest';
import { RULE_NAMES, RULES } from '../../src/protocol/rules.js';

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
