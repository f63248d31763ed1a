import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { knowsArcade, stepFor } from '../../src/game/arcade/tutorial.js';

test.each([
  [0, false, true, 'lure', 'fly'],
  [0, true, false, 'lure', 'catch'],
  [0, true, true, 'onFlag', 'claim'],
  [1, true, false, 'lure', 'lure'],
  [1, false, true, 'spare', 'spare'],
  [1, true, true, 'onFlag', 'onFlag'],
  [1, true, false, 'onFlag', 'spare'],
  [1, true, true, null, 'claim'],
  [2, true, false, 'lure', 'windUp'],
  [2, true, true, 'lure', 'clock'],
])(
  'after %i rounds, flown: %s, split: %s, flag: %s, the step is %s',
  (roundsPlayed, hasFlown, splits, flag, step) => {
    expect(stepFor({ roundsPlayed, hasFlown, splits, flag })).toBe(step);
  },
);

test('a released profile with a best run needs no tutorial', () => {
  const file = new URL('../fixtures/game-v1/progress.json', import.meta.url);
  const released = JSON.parse(readFileSync(file, 'utf8'));
  expect(knowsArcade(released)).toBe(true);
  expect(knowsArcade({ ...released, arcade: undefined })).toBe(false);
});
