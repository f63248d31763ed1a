import { expect, test } from 'vitest';
import { findLevel } from '../../src/game/campaign/campaign.js';
import { areaOf, targetReplay } from '../../src/game/levels/design-replays.js';
import { pointIn } from '../../src/lab/samples.js';
import { asset, verify } from '../support/replays.js';

const aimAt = (id, target) => verify(targetReplay(findLevel(id), target));

test.each(['right-triangle', 'thin-slice', 'equilateral'])(
  'on %s the starting target earns nothing, and the Jung point everything',
  (id) => {
    const level = findLevel(id);
    const starsOf = (rule) => aimAt(id, pointIn(areaOf(level), rule)).stars;
    expect([starsOf(level.scenario), starsOf({ rule: 'jung-point' })]).toEqual([0, 3]);
  },
);

test('a target is scored by its exposure, and must be one point of the area', () => {
  expect(aimAt('right-triangle', [0, 0]).score).toBeCloseTo(1 - Math.SQRT1_2, 12);
  expect(aimAt('right-triangle', [0, -0.01])).toMatchObject({
    valid: false,
    reason: expect.stringContaining('safe area'),
  });
  const { guesses, ...replay } = asset('solutions/right-triangle');
  for (const wrong of [undefined, [...guesses, ...guesses]])
    expect(verify({ ...replay, guesses: wrong }).valid).toBe(false);
});

test('a blend is attacked afresh, however gentle the attack in its replay', () => {
  const gentle = {
    ...findLevel('blend').scenario,
    level: 'blend',
    adversary: { strategy: 'script', rounds: [[]] },
  };
  const { stars, score, rate } = verify(gentle);
  expect([stars, rate]).toEqual([0, 0]);
  expect(score).toBeCloseTo(1 - Math.SQRT1_2, 9);
  expect(verify({ ...gentle, rule: 'jung-point', blend: undefined })).toMatchObject({
    valid: false,
    reason: expect.stringContaining('blend'),
  });
});
