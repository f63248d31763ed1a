// What stored replays, hand-ins and arcade runs are checked against, as it was released.
// @module-tag slow
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'vitest';
import { range } from '../../src/basics/lists.js';
import { worstRatioOf } from '../../src/frozen/blend/first-pass.js';
import { flagAfter, FRESH, standingAfter, waveLevel } from '../../src/frozen/starts/arcade.js';
import { drawnDaily } from '../../src/frozen/starts/daily.js';
import { firstDaily, rateFirstDaily } from '../../src/frozen/starts/first-daily.js';
import { findLevel } from '../../src/game/campaign/campaign.js';
import { dailyOn } from '../../src/game/daily/daily.js';
import { simulate } from '../../src/index.js';
import { homeworkLevel } from '../../src/teaching/homework/assignment.js';
import { checkFile } from '../../src/teaching/marking/hand-ins.js';
import { DAYS } from './cases.js';
import { pinsIn } from './pins.js';

const expectPinned = pinsIn('stored-work.json');

const fixtures = (folder) =>
  readdirSync(`test/fixtures/${folder}`).map((name) => `test/fixtures/${folder}/${name}`);

/** All of a level that decides a replay's stars. */
const rulesOf = (level) =>
  'scenario goal stars claimsPerLiar mostLiesPerView budget pads range rim'
    .split(' ')
    .map((key) => level[key]);

const ASSIGNABLE = `
  come-to-me common-ground corners far-lie from-the-pads grand-tour invest keep-it-up
  leave-one-out long-lure no-common-core no-echo on-a-budget one-ear one-too-many
  out-of-reach short-legs three-liars three-ways true-it-up two-liars two-places`
  .trim()
  .split(/\s+/);
const STUDENTS = [
  [1, 'Ada Ash'],
  [41, 'जया शर्मा'],
  [-2026, 'j.smith'],
  [987_654_321, '李 明'],
];

test.each(ASSIGNABLE)('students’ starts on %s', (id) => {
  for (const [seed, student] of STUDENTS) {
    const { level, moves } = homeworkLevel(id, seed, student);
    expectPinned(`${id} ${seed} ${student}`, [rulesOf(level), moves]);
  }
});

test.each(fixtures('solutions-v1'))('the level of %s, and that replay’s stars', (path) => {
  const [{ level, valid, rate, score, stars }] = checkFile(path, () => readFileSync(path)).rows;
  expectPinned(path, [rulesOf(findLevel(level)), valid, rate, score, stars]);
});

const days = DAYS.map((id) => id.slice('daily-'.length));

test('the draws of a daily, and the one that each day uses', () => {
  for (const day of days.slice(0, 12)) {
    for (const draw of [1, 2, 17]) {
      const daily = drawnDaily(`puzzle-${day}-${draw}`);
      expectPinned(`puzzle-${day}-${draw}`, daily && [rulesOf(daily.level), daily.moves]);
    }
    expectPinned(`puzzle-${day}`, dailyOn(day).level.id);
  }
});

test('more stars of the first dailies', () => {
  for (const id of DAYS.slice(4, 8)) expectPinned(id, rateFirstDaily(firstDaily(id)).level.stars);
});

test('the arcade’s waves, flags and scores', () => {
  for (const seed of [3, 77, 123_456]) {
    for (const wave of range(9).map((i) => i + 1)) {
      const level = waveLevel(seed, wave);
      const { rounds } = simulate({ ...level.scenario, adversary: { strategy: 'random' } });
      const flags = rounds.map((_, i) => flagAfter(level, rounds.slice(0, i + 1)));
      const standing = standingAfter(FRESH, level, wave, rounds);
      expectPinned(`wave ${seed} ${wave}`, [rulesOf(level), level.seconds, flags, standing]);
    }
  }
});

test.each([
  { 'ball-midpoint': 3, 'corner-mean': 2 },
  { 'mid-extremes': 1, 'area-box': 4, centroid: 2 },
])('the worst round against the blend %j', (blend) =>
  expectPinned(JSON.stringify(blend), worstRatioOf(blend)),
);
