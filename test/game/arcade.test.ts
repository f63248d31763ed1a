import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { range } from '../../src/basics/lists.js';
import { formatArcadeRun, parseArcadeRun } from '../../src/formats/arcade-run.js';
import {
  flagAfter,
  FRESH,
  POINTS,
  roundScore,
  standingAfter,
  waveLevel,
} from '../../src/frozen/starts/arcade.js';
import { withHighScore } from '../../src/game/arcade/high-scores.js';
import { playAs } from '../../src/game/search/bots.js';
import { inBeam } from '../../src/physics/beam.js';
import { checkFile } from '../../src/teaching/marking/hand-ins.js';

const text = readFileSync(new URL('../fixtures/game-v1/arcade.json', import.meta.url), 'utf8');
const saved = JSON.parse(text);
const checked = (changes) =>
  checkFile('run', () => Buffer.from(JSON.stringify({ ...saved, ...changes }))).rows[0];
const SILENT = [[]];

test('a saved run opens whole, and gives its score again', () => {
  expect(JSON.parse(formatArcadeRun(parseArcadeRun(saved)))).toEqual(saved);
  expect(checked({})).toMatchObject({ level: 'arcade', valid: true, score: saved.score });
});

test.each([
  [{ score: saved.score + 1 }, /claims/],
  [{ waves: [SILENT, SILENT, SILENT, SILENT] }, /no life left/],
  [{ waves: [saved.waves[0].slice(0, 1)] }, /wave 1.*stops after 1/],
  [{ waves: [[[{ from: 0, at: [40, 0], to: [0] }]]] }, /wave 1.*rim/],
  [{ waves: [[[{ from: 1, at: [0, 0], to: [0] }]]] }, /no liar 1/],
  [{ waves: [[['x']]] }, /waves/],
  [{ version: 2 }, /version 2/],
])('a forged run is refused (%#)', (changes, reason) => {
  expect(checked(changes)).toMatchObject({ valid: false, reason: expect.stringMatching(reason) });
});

test('every wave can be survived, and later ones are quicker and have more liars', () => {
  const levels = range(8).map((wave) => waveLevel(5, wave + 1));
  levels.forEach((level, index) => {
    const { history } = playAs('corner', level);
    expect(standingAfter(FRESH, level, index + 1, history).lives).toBe(FRESH.lives);
  });
  expect(levels.map(({ scenario }) => scenario.byzantine)).toEqual([1, 1, 2, 2, 2, 2, 3, 3]);
  expect(levels[7].seconds).toBeLessThan(levels[0].seconds / 2);
});

test('a round pays for its ratio and its flag, and one in which they meet costs a life', () => {
  const level = waveLevel(3, 2);
  const [start] = playAs('corner', level).history;
  const flag = flagAfter(level, [start]);
  const after = (changes) => [start, { ...start, ratio: 0.25, ...changes }];
  const lured = after({ positions: start.positions.with(flag.robot, flag.center) });
  expect(roundScore(level, 2, after({})).points).toBe(2 * 0.25 * POINTS.ratio);
  expect(roundScore(level, 2, lured).points).toBe(2 * (0.25 * POINTS.ratio + POINTS.flag));
  expect(standingAfter(FRESH, level, 2, after({ radius: 0 }))).toEqual({ score: 0, lives: 2 });
});

test('the table keeps the ten best, and the earlier of two that tie', () => {
  const table = range(12).reduce(
    (bests, waves) => withHighScore(bests, { score: waves % 6, waves }),
    [],
  );
  expect(table.map(({ waves }) => waves)).toEqual([5, 11, 4, 10, 3, 9, 2, 8, 1, 7]);
});

test('the beam reaches what is ahead and near, also across the turn from π to −π', () => {
  const bodies = [
    [-100, 5],
    [-100, -5],
    [-100, 40],
    [-300, 0],
    [100, 0],
  ].map(([x, y]) => ({ x, y }));
  expect(inBeam({ x: 0, y: 0 }, Math.PI, bodies)).toEqual([0, 1]);
  expect(inBeam({ x: 0, y: 0 }, Math.PI, bodies, 20)).toEqual([0, 1, 2]);
});
