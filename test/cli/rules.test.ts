import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, file } from '../support/cli.js';

const START = 'assets/presets/corner-attack.json';
const MIDPOINT = 'assets/rules/ball-midpoint.js';

test('duel --json prints a replay that stands alone', () => {
  const { status, stdout } = cli('duel', MIDPOINT, '--json', '--passes', '1');
  const { worstRatio, worstRate, leavesArea, proven, replay } = JSON.parse(stdout);
  expect([status, leavesArea, proven]).toEqual([0, false, null]);
  for (const figure of [worstRatio, worstRate]) expect(figure).toBeCloseTo(Math.SQRT1_2, 9);
  const [row] = JSON.parse(
    cli('verify', file('duel.json', JSON.stringify(replay)), '--json').stdout,
  );
  expect(row).toMatchObject({ valid: true, rate: worstRate });
});

test('duel keeps what is proved apart from what it found', () => {
  expect(cli('duel', 'steiner-point', '--passes', '1').stdout).toMatch(
    /Proved at most +0\.6366 .*not peer reviewed[^]*Attacked up to, in one round +0\.57/,
  );
});

test('--rule-file goes wherever --rule does', () => {
  const rounds = (...flags) =>
    JSON.parse(cli('run', START, '--json', '--max-rounds', '3', ...flags).stdout).rounds.map(
      ({ positions }) => positions,
    );
  expect(rounds('--rule-file', MIDPOINT)).toEqual(rounds());
  const attack = cli('attack', START, '--rule-file', MIDPOINT, '--rounds', '1', '--passes', '1');
  expect(JSON.parse(attack.stdout).ruleSource).toBe(readFileSync(MIDPOINT, 'utf8'));
  const flags = '--seeds 1 --max-rounds 2 --adversaries corners'.split(' ');
  expect(cli('sweep', '--rule-file', MIDPOINT, ...flags).stdout).toContain(',custom,');
});

test.each([
  ['loops', 'export default () => { for (;;); };', /steps/],
  [
    'hoards',
    'export default () => { const a = []; for (;;) a.push(new Float64Array(1e6)); };',
    /memory/,
  ],
  ['throws', 'export default () => {\n  throw new Error("no idea");\n};', /line 2.*no idea/],
  ['returns no point', 'export default () => "north";', /point/],
])(
  'a rule that %s gets one message and status 2, and nothing is written over',
  (_, source, cause) => {
    const [rule, out] = [file('bad.js', source), file('out', 'kept')];
    const replay = { ...JSON.parse(readFileSync(START, 'utf8')), ruleSource: source, rate: 0.5 };
    const carrier = file('carrier.json', JSON.stringify(replay));
    for (const args of [
      ['run', START, '--rule-file', rule],
      ['duel', rule, '--out', out],
      ['sweep', '--rule-file', rule, '--seeds', '1', '--workers', '1', '--out', out],
      ['verify', carrier],
    ]) {
      const { status, stderr } = cli(...args);
      expect([status, stderr.trim().split('\n')], args[0]).toEqual([
        2,
        [expect.stringMatching(cause)],
      ]);
    }
    expect(readFileSync(out, 'utf8')).toBe('kept');
  },
);
