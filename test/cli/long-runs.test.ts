import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Random } from '../../src/adversary/random.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { onPath } from '../../scripts/runtimes.js';
import { cli, CLI, file } from '../support/cli.js';

const scattered = (count, d) => {
  const random = new Random(count);
  return Array.from({ length: count }, () => random.inBall(d));
};
const HEAVY = 'test/cases/heavy/3d-80.json';

test.each([HEAVY, 'test/cases/heavy/4d-32.json'])('plays a round of %s', (path) => {
  const { rounds, violations } = JSON.parse(cli('run', path, '--max-rounds', '1', '--json').stdout);
  expect([rounds[1].views.length > 15, rounds[1].ratio < 0.5, violations]).toEqual([
    true,
    true,
    [],
  ]);
});

// `script` gives the command a terminal, and passes on the Ctrl+C that is typed into it.
test.runIf(process.platform === 'linux' && onPath('script'))(
  'a terminal shows progress, and Ctrl+C prints the rounds so far',
  async () => {
    const out = file('interrupted.json', '');
    const command = `exec "${process.execPath}" ${CLI} run ${HEAVY} --json > "${out}"`;
    const child = spawn('script', ['-qec', command, '/dev/null']);
    let shown = '';
    child.stdout.on('data', (text) => {
      const hadRound = shown.includes('Round 2');
      shown += text;
      if (!hadRound && shown.includes('Round 2')) child.stdin.write('\u0003');
    });
    const [status] = await once(child, 'close');
    const { ending, rounds } = JSON.parse(readFileSync(out, 'utf8'));
    expect([status, ending, rounds.length > 1]).toEqual([130, null, true]);
    expect(shown).toMatch(/Round 2.*radius 0\.\d.*Interrupted, with \d rounds? done/s);
  },
);

test.each([
  [{ robots: scattered(751, 3), byzantine: 249 }, /Set maxRounds \(--max-rounds\) to at most 5/],
  [
    { robots: scattered(2001, 2), byzantine: 999, rule: 'mean', epsilon: 1e-30 },
    /would not fit in 2 GB/,
  ],
  [
    { robots: scattered(1500, 2), byzantine: 1500, t: 700, broken: ['resilience'] },
    /the echoes that 1,500 liars/,
  ],
  [
    { robots: scattered(2001, 2), byzantine: 999, adversary: { strategy: 'equivocate' } },
    /the echoes that 999 liars/,
  ],
  [{ robots: scattered(200, 2), byzantine: 1, adversary: { strategy: 'fuzz' } }, /at most 200/],
])('refuses run %# before it starts, for its memory', (data, message) => {
  expect(() => parseScenario({ adversary: { strategy: 'random' }, ...data })).toThrow(message);
});

test.each([
  { robots: scattered(751, 3), byzantine: 249, maxRounds: 5 },
  { robots: scattered(751, 3), byzantine: 249, adversary: { strategy: 'silent' } },
  { robots: scattered(2001, 2), byzantine: 999, rule: 'mean' },
  {
    robots: scattered(1000, 2),
    byzantine: 400,
    t: 399,
    broken: ['resilience'],
    adversary: { strategy: 'square' },
  },
])('accepts run %#, which fits', (data) => {
  expect(parseScenario({ adversary: { strategy: 'random' }, ...data }).byzantine).toBe(
    data.byzantine,
  );
});

test('rival claims of a hundred liars fit in a small heap', () => {
  const path = file('rivals.json', JSON.stringify(scattered(201, 2)));
  const flags = [
    '--byzantine',
    '100',
    '--adversary',
    'equivocate',
    '--rule',
    'mean',
    '--max-rounds',
    '1',
  ];
  expect(
    spawnSync(process.execPath, ['--max-old-space-size=150', CLI, 'run', path, ...flags]).status,
  ).toBe(0);
});

test('a hand-in that would take hours is given up on, and the others are marked', () => {
  const slow = {
    robots: scattered(751, 3),
    byzantine: 249,
    adversary: { strategy: 'random' },
    maxRounds: 1,
    rate: 0.5,
    player: 'Sloth',
  };
  const paths = [file('slow.json', JSON.stringify(slow)), 'assets/solutions/first-lie.json'];
  const { status, stdout } = cli('verify', ...paths, '--seconds', '3', '--json');
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    [
      {
        player: 'Sloth',
        valid: null,
        rank: null,
        reason: expect.stringContaining('more than 3 seconds'),
      },
      { valid: true, stars: 3 },
    ],
  ]);
});
