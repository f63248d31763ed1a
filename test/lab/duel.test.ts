import { describe, expect, test } from 'vitest';
import { EXAMPLE_RULES } from '../../assets/rules/index.js';
import { titleOf } from '../../src/formats/rule-file.js';
import { book } from '../../src/frozen/blend/book.js';
import { worstRatioOf } from '../../src/frozen/blend/first-pass.js';
import { RULE_NAMES } from '../../src/index.js';
import { duelUntil } from '../../src/lab/duel.js';
import { SAMPLE_NAMES, sampleOf } from '../../src/lab/samples.js';
import { replayOfTrial, trialOf } from '../../src/lab/trial.js';
import { worstKnown } from '../../src/lab/worst-known.js';
import { provenOf } from '../../src/simulation/proven.js';
import { verify } from '../support/replays.js';

const written = (body) => ({ rule: 'custom', ruleSource: `export default ${body};` });
const onePass = (rule) => duelUntil(rule, ({ passes }) => passes >= 1);

test.each([
  ['a hand-written ball midpoint', written('({ ball }) => ball.center'), 0.7],
  ['jung-point', { rule: 'jung-point' }, 0.576],
  ['centroid', { rule: 'centroid' }, 0.64],
])(
  'the first pass of a duel holds up %s, in a replay that verifies',
  { tags: 'slow' },
  (_, rule, least) => {
    const { worstRun, leaving } = onePass(rule);
    expect(worstRun.rate).toBeGreaterThan(least);
    expect([worstRun.run.rounds.length, leaving]).toEqual([9, null]);
    expect(verify(replayOfTrial(worstRun))).toMatchObject({ valid: true, rate: worstRun.rate });
  },
);

test('a duel finds a rule that leaves its area only when it has heard a lie', () => {
  const rule = written('({ ball, view }) => (view.length > 9 ? view[0] : ball.center)');
  const { leaving } = duelUntil(rule, (standing) => standing.leaving || standing.passes > 0);
  expect(leaving.run.violations.map(({ guarantee }) => guarantee)).toContain('safe-area');
});

describe.each(RULE_NAMES)('the worst attacks known on %s', (rule) => {
  test('break no promise, and are no weaker than those known by name', () => {
    const { worstRound, worstRun } = worstKnown({ rule });
    expect([...worstRound.run.violations, ...worstRun.run.violations]).toEqual([]);
    const named = book().filter(({ size = 0, kind }) => kind !== 'ring' || size <= 8);
    for (const attack of named)
      expect(trialOf(attack, { rule }).ratio).toBeLessThan(worstRound.ratio + 1e-6);
    const proven = provenOf(worstRound.scenario);
    if (proven?.measure === 'radius') expect(worstRound.ratio).toBeLessThan(proven.bound + 1e-6);
  });
});

test.each([
  ['vaidya-garg', 'reports', 4 / 13],
  ['box-midpoint', 'huddle', 1 / 2],
])('%s has an attack of its own', (rule, name, rate) => {
  const attack = book().find(({ kind }) => kind === name);
  for (const { ratio } of trialOf(attack, { rule }).run.rounds.slice(1))
    expect(ratio).toBeCloseTo(rate, 9);
});

test('one round against area-box reaches 1/√2, and against centroid 2/3', () => {
  expect(worstKnown({ rule: 'area-box' }).worstRound.ratio).toBeCloseTo(Math.SQRT1_2, 12);
  expect(worstKnown({ rule: 'centroid' }).worstRound.ratio).toBeCloseTo(2 / 3, 6);
});

test.each(EXAMPLE_RULES.map((source) => [titleOf(source), source]))(
  'the example “%s” keeps to every sample area',
  (_, ruleSource) => {
    const samples = SAMPLE_NAMES.map((name) => sampleOf(name, { rule: 'custom', ruleSource }));
    expect(samples.filter(({ isInside }) => !isInside)).toEqual([]);
  },
);

test('the blend level shows the very ratio that its stars are given for', { tags: 'slow' }, () => {
  const blend = { 'ball-midpoint': 1, 'corner-mean': 4 };
  const { worstRound } = duelUntil({ rule: 'custom', blend }, ({ passes }) => passes >= 1);
  expect(worstRound.ratio).toBe(worstRatioOf(blend));
});
