import { describe, expect, test } from 'vitest';
import { findLevel } from '../../src/game/campaign/campaign.js';
import { playScore, scoreOf } from '../../src/game/goals/goal.js';
import { fitShape } from '../../src/game/goals/shape-fit.js';
import { parseLevel } from '../../src/game/levels/level-file.js';
import { whyShort } from '../../src/game/levels/setback.js';
import { simulate } from '../../src/index.js';
import { startingRound } from '../../src/simulation/recording.js';
import { asset } from '../support/replays.js';
import { CORNERS, script, SQUARE } from '../support/scenarios.js';

const along = (...rounds) => rounds.map((xs) => startingRound(xs.map((x) => [x, 0])));

test('a beacon counts the farthest robot, in starting radii', () => {
  const scoreAt = (x) => playScore({ kind: 'beacon', at: [x, 0] }, along([-4, 4], [0, 1]));
  expect([0, 0.5, 3, 9].map(scoreAt)).toEqual([0.75, 0.875, 0.25, 0]);
});

test('a flag counts once, when a round ends on it, and not for the start', () => {
  const marks = [-4, 1, 2, 3].map((x) => ({ center: [x, 0], radius: 0.25 }));
  expect(playScore({ kind: 'marks', marks }, along([-4, 4], [1, 2.25], [1, 2.7]))).toBe(2);
});

test('a formation may have any place, size, angle and order, but needs its numbers', () => {
  const turned = CORNERS.map(([x, y]) => [7 + 3 * x - 4 * y, 4 * x + 3 * y]).toReversed();
  expect(fitShape(CORNERS, turned).likeness).toBeCloseTo(1, 9);
  expect(fitShape(CORNERS, SQUARE).likeness).toBeLessThan(0.55);
  expect(
    fitShape(
      CORNERS,
      CORNERS.map(() => [1, 1]),
    ).likeness,
  ).toBe(0);
});

test('any point that all safe areas share is a right answer', () => {
  const { goal, scenario } = findLevel('common-ground');
  const { rounds } = simulate({ ...scenario, adversary: script(goal.questions[0].move) });
  const [onTheSeam, inOneArea] = [
    [1.8, 0.6],
    [0, 1],
  ].map((guess) => scoreOf(goal, rounds, { guesses: [guess] }));
  expect([onTheSeam, inOneArea < 0.7]).toEqual([1, true]);
});

describe('a loss has its reason', () => {
  const lie = (at, ...to) => [{ from: 0, at, to }];
  test.each([
    ['first-lie', [[]], 'In round 1 nobody heard you'],
    ['first-lie', [lie([1, 0.2], 0, 1, 2)], 'In round 1 they all heard the same'],
    ['double-up', [lie([9, 0], 0)], 'In round 1 your lie changed nothing'],
    ['stepping-stones', [lie([16, 0], 0)], 'In round 1 your lie changed nothing'],
    ['grand-tour', [lie([-3, 4], 0)], 'After round 1 a flag was no longer between'],
    ['from-the-pads', [lie([4, 3.4], 0)], 'After round 1 the beacon was no longer between'],
    ['two-liars', [lie([9, 0], 0)], 'did not go far enough apart'],
    ['come-to-me', [[]], 'farthest from the beacon'],
  ])('on %s (%#)', (id, moves, reason) => {
    const level = findLevel(id);
    const { rounds } = simulate({ ...level.scenario, adversary: script(...moves) });
    expect(whyShort(level, rounds)).toContain(reason);
  });
});

test.each([
  [{ kind: 'beacn' }, /goal.kind.*Did you mean "beacon"/],
  [{ kind: 'beacon' }, /goal.at/],
  [{ kind: 'formation', shape: [[0, 0]] }, /goal.*one point for each robot/],
  [{ kind: 'predict', questions: [] }, /goal.*each round needs one question/],
  [{ kind: 'predict', questions: [{ move: [], about: 3 }] }, /goal.*one of the robots/],
  [{ kind: 'blend' }, /goal.*needs a blend/],
])('a level with the goal %j is refused with its cause', (goal, cause) => {
  expect(() => parseLevel({ ...asset('levels/first-lie'), goal })).toThrow(cause);
});
