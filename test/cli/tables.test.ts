import { expect, test } from 'vitest';
import { cli, file } from '../support/cli.js';

const startOf = (...args) => JSON.parse(cli('run', ...args, '--json').stdout).rounds[0].positions;
const LAB = file('lab.csv', 'name,x,y,mass\n=Ann,0,0,7\nBo,4.5,0.5,8\nCy,2,3,9\nDi,1,-2,1\n');

test('says what it read on standard error, whatever it prints', () => {
  expect(
    cli('run', LAB, '--json', '--byzantine', '0').stderr.replaceAll(`note: ${LAB}: `, ''),
  ).toBe(
    'read 4 robots and 0 liars in 2 dimensions, from columns "x" and "y", with names from column "name".\ncolumn "mass" was left out.\n',
  );
});

test('tells a liar that it added from one that it read', () => {
  const marked = file('marked.csv', 'x,y,liar\n0,0,no\n4,0,no\n2,3,no\n1,1,yes\n');
  expect(
    [LAB, marked].map((name) => cli('run', name).stderr.includes('the liar was added')),
  ).toEqual([true, false]);
});

test.each([
  [3000, 2],
  [16, 5],
])(
  'runs a table of %i robots in %i dimensions, which leave no room for a liar',
  (count, dimension) => {
    const rows = Array.from({ length: count }, (_, row) =>
      Array.from({ length: dimension }, (__, axis) => ((row + 2) ** (axis + 1) % 997) / 10),
    );
    expect(cli('run', file('full.csv', rows.join('\n')), '--max-rounds', '0')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('no liar was added'),
    });
  },
);

test('adds no liar to 100 robots on an asynchronous network, and says so', () => {
  const rows = Array.from({ length: 100 }, (_, row) => `${row % 7},${row}`);
  const table = file('hundred.csv', rows.join('\n'));
  expect(cli('run', table, '--network', 'async', '--max-rounds', '0')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('read 100 robots and 0 liars'),
  });
});

test('--transpose reads each column as a robot', () => {
  expect(startOf(file('wide.txt', '0 4 2 1\n0 1 3 2\n'), '--transpose')[1]).toEqual([4, 1]);
});

test('--columns chooses the coordinates', () => {
  expect(startOf(LAB, '--columns', 'mass,2')[1]).toEqual([8, 4.5]);
  expect(cli('run', LAB, '--columns', 'x,height')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no column "height"'),
  });
});

test('reads back the runs that it prints, with their names', () => {
  const [csv, json] = ['--csv', '--json'].map(
    (flag) => cli('run', LAB, '--adversary', 'random', flag).stdout,
  );
  expect([startOf(file('run.csv', csv)), startOf(file('run.json', json))]).toEqual([
    startOf(LAB),
    startOf(LAB),
  ]);
  expect(cli('run', file('run.csv', csv), '--adversary', 'random', '--csv').stdout).toBe(csv);
});

const SOLUTION = 'test/fixtures/game-v1/hand-in.json';

test.each([
  [['run', LAB], 'a summary'],
  [['sweep', '--seeds', '1', '--rules', 'mean'], 'ballmidpoint sweep'],
  [['verify', SOLUTION], 'a list of marks'],
  [['verify', SOLUTION, '--csv'], 'a list of marks'],
  [['verify', SOLUTION, '--json'], 'a list of marks'],
  [['verify', SOLUTION, '--gradebook', '--csv'], 'a list of marks'],
  [['verify', SOLUTION, '--gradebook', '--json'], 'a list of marks'],
  [['duel', 'mean', '--passes', '1', '--json'], 'ballmidpoint duel'],
  [['soak', '--rounds', '5'], 'a summary'],
])('says what the output of %j is', (args, kind) => {
  const { status, stderr } = cli('run', file('output', cli(...args).stdout));
  expect([status, stderr]).toEqual([2, expect.stringContaining(kind)]);
});

test('the summary says that there is no liar where a flag leaves no room for one', () => {
  const table = file(
    '200.csv',
    Array.from({ length: 200 }, (_, i) => `${i},${i % 7}.5`).join('\n'),
  );
  const { status, stderr } = cli('run', table, '--stop', 'estimate', '--max-rounds', '0');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/200 robots and (?:0|no) liars/)]);
});
