import { describe, expect, test } from 'vitest';
import { range } from '../../src/basics/lists.js';
import { findLevel } from '../../src/game/campaign/campaign.js';
import { fitShape } from '../../src/game/goals/shape-fit.js';
import {
  ASSIGNABLE,
  formatHandIn,
  homeworkLevel,
  parseAssignment,
} from '../../src/teaching/homework/assignment.js';
import { gradebookOf } from '../../src/teaching/marking/gradebook.js';
import { checkFile } from '../../src/teaching/marking/hand-ins.js';
import { withRanks } from '../../src/teaching/marking/ranking.js';
import { cli, file } from '../support/cli.js';
import { solvedHomework } from '../support/homework.js';
import { asset, verify } from '../support/replays.js';

const STUDENTS = range(Math.ceil(6 * Number(process.env.THOROUGH ?? 1))).map((i) => `Student ${i}`);
const startOf = (id, seed, student) => homeworkLevel(id, seed, student).level.scenario.robots;

describe.each(ASSIGNABLE)('%s as homework', (id) => {
  test('can be won by each student, from a start of another shape', () => {
    for (const student of STUDENTS) {
      const replay = solvedHomework(id, 7, student);
      expect(verify(replay)).toMatchObject({
        valid: true,
        stars: 3,
        assignment: 7,
        shipped: false,
      });
      for (const other of [findLevel(id).scenario.robots, startOf(id, 7, 'Another')])
        expect(fitShape(other, replay.robots).likeness).toBeLessThan(0.999);
    }
  });
});

test('a start goes by the seed and the name, however that is typed', () => {
  const start = startOf('grand-tour', 1, 'Zoë Lee');
  expect(startOf('grand-tour', 1, ' zoe\u0308  LEE')).toEqual(start);
  expect(startOf('grand-tour', 2, 'Zoë Lee')).not.toEqual(start);
});

const handIn = (student, seed = 7) =>
  ['two-places', 'corners'].map((id) => solvedHomework(id, seed, student));
const renamed = (replays, player) => replays.map((replay) => ({ ...replay, player }));
const rowsOf = (files) =>
  withRanks(
    Object.entries(files).flatMap(
      ([name, replays]) => checkFile(name, () => Buffer.from(formatHandIn(replays))).rows,
    ),
  );

test('the gradebook has a row for each student, and flags what is not their own', () => {
  const rows = rowsOf({
    copy: renamed(handIn('Ada'), 'Cy'),
    ada: handIn('Ada'),
    again: renamed(handIn('Ada'), 'ADA'),
    bo: handIn('Bo').slice(1),
    stranger: renamed(handIn('Nobody'), 'Di').slice(1),
    seed: handIn('Ed', 8).slice(1),
    ours: renamed([asset('solutions/corners')], 'Flo'),
  });
  expect(rows.filter(({ rank }) => rank !== null)).toEqual([]);
  const { seed, levels, students } = gradebookOf(rows);
  expect([seed, levels]).toEqual([7, ['two-places', 'corners']]);
  expect(
    students.map(({ student, total, flags }) => [
      student,
      total,
      flags.filter((flag) => flag.startsWith('corners')),
    ]),
  ).toEqual([
    ['Ada', 6, []],
    ['Bo', 3, []],
    ['Cy', 0, ['corners: made for Ada', 'corners: the same moves as ada']],
    ['Di', 0, ['corners: made for another name']],
    ['Ed', 0, ['corners: not from this assignment']],
    [
      'Flo',
      0,
      ['corners: a solution that comes with the game', 'corners: not from this assignment'],
    ],
  ]);
});

test('a copy is found though its claims are reordered, swapped between liars and nudged', () => {
  const original = asset('records/three-liars');
  const rounds = original.adversary.rounds.map((move) =>
    move
      .toReversed()
      .map(({ from, at, to }) => ({ from: 2 - from, at: at.map((x) => x * (1 + 1e-13)), to })),
  );
  const copy = {
    ...original,
    rate: undefined,
    player: 'Cy',
    adversary: { strategy: 'script', rounds },
  };
  expect(rowsOf({ original: [original], copy: [copy] })[1]).toMatchObject({
    duplicateOf: 'original',
    shipped: true,
    rank: null,
  });
});

test('a replay without a level has no rank', () => {
  const [row] = rowsOf({ free: [{ ...asset('solutions/corners'), level: undefined }] });
  expect(row).toMatchObject({ valid: true, rank: null, stars: null, duplicateOf: null });
});

test.each([
  [{ levels: ['shove'] }, /levels\[0\]/],
  [{ levels: [] }, /levels/],
  [{ seed: 'a' }, /seed/],
  [{ version: 2 }, /version 2/],
])('the assignment %j is refused', (change, cause) => {
  expect(() =>
    parseAssignment({ kind: 'assignment', seed: 1, levels: ['corners'], ...change }),
  ).toThrow(cause);
});

test('verify marks against the assignment that it is given', { tags: 'slow' }, () => {
  const assignment = { kind: 'assignment', seed: 8, levels: ['corners', 'invest'] };
  const files = [
    file('set.json', JSON.stringify(assignment)),
    file('a.json', formatHandIn(handIn('Ada'))),
    file('e.json', formatHandIn(handIn('=Ed', 8))),
  ];
  expect(cli('verify', ...files, '--gradebook', '--csv').stdout.split('\n')).toEqual([
    'student,corners,invest,total,flags',
    `"'=Ed",3,,3,`,
    expect.stringMatching(/^Ada,,,0,.*not from this assignment/),
    '',
  ]);
  expect(cli('verify', ...files).stdout).toMatch(/student +corners[^]*cannot tell who played/);
  expect(cli('run', files[0])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('an assignment'),
  });
});

test('a record that an earlier release came with is still known as ours', () => {
  expect(verify(asset('retired-records/three-liars')).shipped).toBe(true);
});
