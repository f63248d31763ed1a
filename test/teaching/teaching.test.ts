import { expect, test } from 'vitest';
import { chartDrawing } from '../../renderer/scene/chart.js';
import { runCsv } from '../../src/formats/csv.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { openingPlan } from '../../src/game/planning/plan.js';
import { RULE_NAMES, simulate } from '../../src/index.js';
import { rateToEpsilon } from '../../src/lab/rate-to-epsilon.js';
import { corruptRobot, removeLiar } from '../../src/lab/sandbox-edits.js';
import { startingRound } from '../../src/simulation/recording.js';
import { findLesson, LESSONS } from '../../src/teaching/lessons/lesson-files.js';
import { withSteps } from '../../src/teaching/lessons/parts.js';
import { parsePlaylist } from '../../src/teaching/lessons/playlist.js';
import { asset } from '../support/replays.js';
import { script } from '../support/scenarios.js';

const TRIANGLE = [
  [0, 0],
  [4, 0],
  [2, 1],
];

test('a chart puts a radius of 0 in a row of its own, below every other', () => {
  const { shapes } = chartDrawing(
    { series: [{ name: '', radii: [1, 1e-9, 0], tone: 'robot' }] },
    300,
    200,
  );
  const [, tiny, zero] = shapes.find(({ stroke, spots }) => stroke === 'robot' && spots).spots;
  expect(zero.y).toBeGreaterThan(tiny.y + 10);
  expect(shapes).toContainEqual(expect.objectContaining({ text: '0', anchor: 'end', y: zero.y }));
});

test('a corrupted robot keeps its name and place, and the others their numbers', () => {
  const scenario = corruptRobot(parseScenario({ robots: [...TRIANGLE, [1, 3]] }), 1);
  expect(scenario).toMatchObject({ names: ['0', '2', '3'], corrupted: [null, { name: '1' }] });
  expect(openingPlan(scenario, startingRound(scenario.robots))[1].at).toEqual([4, 0]);
  expect(removeLiar(scenario, 0).corrupted).toEqual([{ name: '1', at: [4, 0] }]);
});

test('a worse rate never comes with fewer rounds', () => {
  const runs = RULE_NAMES.map((rule) =>
    simulate({ ...asset('presets/corner-attack'), rule, maxRounds: 45 }),
  );
  const rates = runs
    .toSorted((a, b) => a.roundsToEpsilon - b.roundsToEpsilon)
    .map((run) => rateToEpsilon(run, 'radius').toFixed(6));
  expect(rates).toEqual(rates.toSorted());
  expect(rates.at(-1)).toBe('0.707107');
});

test('a run’s CSV has each claim with its audience, and what each robot accepted', () => {
  const run = simulate({
    robots: TRIANGLE,
    maxRounds: 1,
    adversary: script([{ from: 0, at: [4, -1], to: [0, 2] }]),
  });
  const rows = runCsv(run)
    .trim()
    .split('\n')
    .map((row) => row.split(',').slice(8));
  expect(rows.toSpliced(1, 3)).toEqual([
    ['heard', 'missed', 'claims'],
    ['A', '', 'A at 4 -1 accepted by 0 2'],
    ['', '', ''],
    ['A', '', ''],
  ]);
});

test.each([
  [{ lesson: 'wy' }, /items\[0\]\.lesson.*why/],
  [{ level: 'corners', notes: '' }, /items\[0\].*note/],
  [{ scenario: { robots: [[1, 2, 3]] } }, /items\[0\]\.scenario.*3 coordinates/],
  [{ scenario: 'square', rounds: 0 }, /rounds/],
  [{ lesson: 'why', steps: ['first', 'secnod'] }, /items\[0\]\.steps\[1\].*second/],
  [{ lesson: 'why', steps: [] }, /items\[0\]\.steps/],
])('the playlist item %j is refused', (item, cause) => {
  expect(() => parsePlaylist({ kind: 'playlist', items: [item] })).toThrow(cause);
});

test('part of a lesson keeps its order, and a question with its answer', () => {
  const shown = (ids) => withSteps(findLesson('why'), ids).steps.map(({ id }) => id);
  expect(shown(['ask', 'first'])).toEqual(['first', 'ask', 'sum']);
  expect(shown(['sum'])).toEqual(['ask', 'sum']);
  for (const lesson of LESSONS) expect(withSteps(lesson)).toEqual(lesson);
});
