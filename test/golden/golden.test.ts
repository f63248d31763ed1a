// What the engine and the commands gave when they were released.
// @module-tag slow
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'vitest';
import { range } from '../../src/basics/lists.js';
import { firstDaily, rateFirstDaily } from '../../src/frozen/starts/first-daily.js';
import { findLevel } from '../../src/game/campaign/campaign.js';
import { simulate } from '../../src/index.js';
import { ASSIGNABLE, homeworkLevel } from '../../src/teaching/homework/assignment.js';
import { COMMANDS, DAYS, fasterScenario, seededScenario } from './cases.js';
import { pinsIn } from './pins.js';

const expectPinned = pinsIn('outputs.json');

const RELEASED_GUARANTEES = new Set(
  'consistency completeness common-core non-empty shared-point hull box contraction estimate agreement termination'.split(
    ' ',
  ),
);

/** The whole run, less checks that were added later and two results that 0.1.0 had wrong. */
function released(run) {
  const { radius, positions } = run.rounds.at(-1);
  const lacksPrecision =
    radius > run.epsilon && radius < Math.max(...positions.flat().map(Math.abs)) / 2 ** 30;
  const isProven = run.broken.length === 0;
  return {
    ...run,
    ...(lacksPrecision && { gathered: null, ending: null, roundsToEpsilon: null }),
    violations: run.violations.filter(({ guarantee }) => RELEASED_GUARANTEES.has(guarantee)),
    rounds: run.rounds.map(({ witness, ...round }) => ({
      ...round,
      witness: isProven && (run.rule === 'ball-midpoint' ? witness : witness?.q),
    })),
  };
}

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const filesIn = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`);

test('seeded scenarios of every kind', () => {
  for (const seed of range(600))
    expectPinned(`seed ${seed}`, released(simulate(seededScenario(seed))));
});

test('seeded scenarios of the faster rules', () => {
  for (const seed of range(60)) expectPinned(`faster ${seed}`, simulate(fasterScenario(seed)));
});

test.each(filesIn('test/fixtures/v1/replays'))('%s, as played and against greedy', (path) => {
  const replay = read(path);
  expectPinned(path, released(simulate(replay)));
  expectPinned(
    `${path} greedy`,
    released(simulate({ ...replay, adversary: { strategy: 'greedy' } })),
  );
  expectPinned(`${path} start`, findLevel(replay.level).scenario);
});

test.each(filesIn('test/vectors/scenarios'))('%s', (path) => {
  expectPinned(path, released(simulate(read(path))));
});

test('daily starts, stars and solutions', () => {
  // Finding a daily as a level also searches for its stars, which its start does not need.
  for (const id of DAYS) expectPinned(id, firstDaily(id).scenario);
  for (const id of DAYS.slice(0, 4)) {
    expectPinned(id, findLevel(id).scenario);
    const { level, moves } = rateFirstDaily(findLevel(id));
    expectPinned(`${id} rated`, [level.stars, moves]);
  }
});

const command = (line) =>
  execFileSync(process.execPath, ['dist/node/cli.js', ...line.split(' ')], {
    encoding: 'utf8',
    stdio: 'pipe',
  });

/** A run's CSV has since gained three columns at its end. */
const releasedPart = (line, output) =>
  line.endsWith('--csv') ? output.replace(/(?:,[^,\n]*){3}$/gm, '') : output;

test.each(COMMANDS)('ballmidpoint %s', (line) =>
  expectPinned(line, releasedPart(line, command(line))),
);

test('students’ own starts', () => {
  for (const id of ASSIGNABLE) {
    const { scenario, goal, pads, stars } = homeworkLevel(id, 7, 'Zoë').level;
    expectPinned(`homework ${id}`, [scenario.robots, goal, pads, stars]);
  }
});

test('the released columns of verify', () => {
  const rows = JSON.parse(command('verify test/fixtures/v1/replays --json'));
  const keys = ['level', 'player', 'valid', 'rate', 'reason', 'readable', 'rank'];
  expectPinned(
    'verify',
    rows.map((row) => keys.map((key) => row[key])),
  );
});
