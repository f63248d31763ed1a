import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { simulate } from '../../src/index.js';
import { CLI, cli, file, folder } from '../support/cli.js';
import { vector } from '../support/vectors.js';

const SQUARE = 'test/vectors/scenarios/square-sync.json';

test('run --json prints what simulate returns', () => {
  const { status, stdout } = cli('run', SQUARE, '--json');
  expect([status, JSON.parse(stdout)]).toEqual([0, simulate(vector('scenarios/square-sync'))]);
  expect(cli('run', SQUARE).stdout).toContain('at a rate of 0.706108');
});

test('flags override a table of positions', () => {
  const table = file('a.csv', 'A title\nx,y\n0,0\n4,0\n2,3\n1,1\n5,5\n6,1\n3,-2\n0,4\n');
  const flags =
    '--byzantine 1 --t 2 --network async --rule mid-extremes --adversary greedy --stop estimate --epsilon 0.01 --max-rounds 3 --seed 5';
  const { stdout, stderr } = cli('run', table, '--json', ...flags.split(' '));
  const robots = [
    [0, 0],
    [4, 0],
    [2, 3],
    [1, 1],
    [5, 5],
    [6, 1],
    [3, -2],
    [0, 4],
  ];
  expect(JSON.parse(stdout)).toEqual(
    simulate({
      robots,
      byzantine: 1,
      t: 2,
      network: 'async',
      rule: 'mid-extremes',
      adversary: { strategy: 'greedy' },
      stop: 'estimate',
      epsilon: 0.01,
      maxRounds: 3,
      seed: 5,
    }),
  );
  expect(stderr).toMatch(/^note: .*line 1 was read as a title/m);
});

test('a guarantee that falls with its assumption is no failure', () => {
  const { status, stdout } = cli(
    'run',
    'test/vectors/scenarios/lone-liar.json',
    '--broken',
    'echo',
    '--adversary',
    'greedy',
  );
  expect([status, stdout]).toEqual([
    0,
    expect.stringContaining('Fell, as expected: one value per sender'),
  ]);
});

test.each([
  [['run', 'nowhere.json'], /nowhere.json: there is no such file/],
  [['run', 'test'], /is a folder/],
  [['run', SQUARE, '--t', '5'], /n = 13 is too few for t = 5/],
  [['run', SQUARE, '--rule', 'meen'], /Did you mean "mean"/],
  [['run', SQUARE, '--seed', 'x'], /--seed.*must be a number/],
  [['attack', SQUARE, '--byzantine', '0', '--t', '0'], /there is no liar/],
  [['sweep', '--shard', '3/2'], /i from 1 to k/],
  [['sweep', '--rules', 'mean,median'], /"median" is not one of/],
])('%j is refused with one line and status 2', (args, message) => {
  const { status, stdout, stderr } = cli(...args);
  expect([status, stdout, stderr.trim().split('\n')]).toEqual([
    2,
    '',
    [expect.stringMatching(message)],
  ]);
});

test('attack prints a replay that verify accepts, until its score is touched', () => {
  const { stdout } = cli(
    'attack',
    file(
      'square.json',
      JSON.stringify({ robots: vector('scenarios/square-sync').robots, byzantine: 4 }),
    ),
    '--passes',
    '1',
  );
  const replay = JSON.parse(stdout);
  expect([replay.rate > 0.7, replay.adversary.rounds.length]).toEqual([true, 4]);
  const [good, bad] = [
    file('good.json', stdout),
    file('bad.json', JSON.stringify({ ...replay, rate: 0.71 })),
  ];
  expect(cli('verify', good).status).toBe(0);
  const { status, stdout: rows } = cli('verify', good, bad, '--json');
  expect([status, JSON.parse(rows)]).toMatchObject([
    1,
    [
      { file: good, level: null, valid: true, rate: replay.rate },
      { file: bad, valid: false },
    ],
  ]);
});

test('verify ranks a folder, and goes on past a file that is missing', () => {
  expect(cli('verify', 'assets/solutions')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/shove.*not verifiable/),
  });
  const { status, stdout } = cli(
    'verify',
    'assets/solutions/three-liars.json',
    'gone.json',
    'assets/records',
    '--csv',
  );
  expect([status, ...stdout.split('\n').slice(1, 5)]).toEqual([
    2,
    expect.stringMatching(/^1,.*records/),
    expect.stringMatching(/^2,.*solutions/),
    expect.stringMatching(/^1,rationed,.*,3,0\.594/),
    expect.stringMatching(/no such file/),
  ]);
});

test('a sweep is the same on any number of threads, and its shards make up the whole', () => {
  const sweep = (...args) =>
    cli(
      'sweep',
      '--seeds',
      '3',
      '--rules',
      'ball-midpoint,mean',
      '--adversaries',
      'random,greedy',
      '--max-rounds',
      '3',
      ...args,
    ).stdout;
  const whole = sweep('--workers', '1');
  const rows = (csv) => csv.trim().split('\n').slice(1);
  expect(new Set(rows(whole)).size).toBe(12);
  sweep('--workers', '3', '--out', join(folder, 'sweep.csv'));
  expect(readFileSync(join(folder, 'sweep.csv'), 'utf8')).toBe(whole);
  expect([1, 2, 3, 4, 5].flatMap((part) => rows(sweep('--shard', `${part}/5`))).toSorted()).toEqual(
    rows(whole).toSorted(),
  );
});

test('the soak command reports what it covered', () => {
  const { status, stdout } = cli('soak', '--rounds', '60');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/async +\d+[^]*: 0 failures/)]);
});

test('play serves the bundle on loopback, and nothing beside it', async () => {
  const server = spawn(process.execPath, [CLI, 'play', '--no-open', '--port', '0']);
  try {
    const [, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data'));
    const statusOf = async (path) =>
      (await once(get({ host: '127.0.0.1', port, path }), 'response'))[0].resume().statusCode;
    const paths = [
      '/',
      '/?level=corners',
      '/../node/cli.js',
      '/..%2fnode%2fcli.js',
      '/%2e%2e/%2e%2e/package.json',
      '/%',
      '/',
    ];
    expect(await Promise.all(paths.map(statusOf))).toEqual([200, 200, 404, 404, 404, 404, 200]);
    expect(cli('play', '--no-open', '--port', port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot be used'),
    });
  } finally {
    server.kill();
  }
});
