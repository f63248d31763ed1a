// @module-tag slow
import { expect, test } from 'vitest';
import { Random } from '../../src/adversary/random.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { STRATEGY_NAMES } from '../../src/frozen/adversaries/strategies/index.js';
import { replayOf } from '../../src/game/levels/level.js';
import { simulate } from '../../src/index.js';
import { RULE_NAMES } from '../../src/protocol/rules.js';
import { Tally } from '../../src/protocol/sync/tally.js';
import { resumeFrom } from '../../src/simulation/forecast.js';
import { FORMATIONS } from '../../src/simulation/formations.js';
import { unexpected } from '../../src/simulation/record.js';
import { setupFor } from '../../src/simulation/setup.js';
import { Simulation } from '../../src/simulation/simulation.js';
import { soak, soakScenario } from '../../src/simulation/soak.js';
import { CORNERS, ratiosOf, SQUARE } from '../support/scenarios.js';
import { vector } from '../support/vectors.js';

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1);

test('a slice of the soak covers everything, fails nothing, and reaches the bound', () => {
  const results = seeds(700).map(soak);
  expect(results.flatMap(({ failure }) => failure ?? [])).toEqual([]);
  expect(new Set(results.flatMap(({ covers, rounds }) => (rounds > 0 ? covers : [])))).toEqual(
    new Set([
      'sync',
      'async',
      'known-radius',
      'estimate',
      '1-d',
      '2-d',
      '3-d',
      ...STRATEGY_NAMES,
      ...RULE_NAMES,
    ]),
  );
  expect(Math.max(...results.map(({ worstRatio }) => worstRatio))).toBeCloseTo(Math.SQRT1_2, 9);
});

test('a run plays again from its replay, through JSON', () => {
  for (const seed of seeds(80)) {
    const scenario = { ...soakScenario(seed), maxRounds: 3 };
    const run = simulate(scenario);
    const again = simulate(JSON.parse(JSON.stringify(replayOf(scenario, run))));
    expect(
      again.rounds.map(({ positions }) => positions),
      `seed ${seed}`,
    ).toEqual(run.rounds.map(({ positions }) => positions));
  }
});

test('whatever falls with a broken assumption is expected to, and nothing throws', () => {
  for (const seed of seeds(300)) {
    const base = { ...soakScenario(seed), maxRounds: 4 };
    const breaks = [
      { broken: ['echo'] },
      { broken: ['resilience'], byzantine: base.t + 1 },
      base.network === 'async'
        ? { broken: ['common-core'] }
        : { broken: ['resilience'], t: base.t + 1 },
    ];
    expect(unexpected(simulate({ ...base, ...breaks[seed % 3] })), `seed ${seed}`).toEqual([]);
  }
});

test.each([
  ['square', SQUARE, 0.7061081939],
  ['corners', CORNERS, Math.SQRT1_2],
])(
  'the %s attack fits itself to a formation that is turned, moved and scaled',
  (strategy, start, ratio) => {
    const robots = start.map(([x, y]) => [
      7 + 30 * (x * 0.6 - y * 0.8),
      -2 + 30 * (x * 0.8 + y * 0.6),
    ]);
    expect(
      ratiosOf(simulate({ robots, byzantine: 4, maxRounds: 8, adversary: { strategy } })),
    ).toEqual(Array(8).fill(expect.closeTo(ratio, 6)));
  },
);

test('liars that crash are heard by all, then by some, then by none', () => {
  const { rounds } = simulate({
    robots: SQUARE.map(([x, y], i) => [x + i / 7, y - (i * i) / 50]),
    byzantine: 2,
    adversary: { strategy: 'crash' },
  });
  expect(
    rounds.slice(1).map(({ move }) => move.map(({ from, to }) => [from, to.length === 9])),
  ).toEqual(
    [
      [
        [0, false],
        [1, true],
      ],
      [[1, false]],
      [],
    ].slice(0, rounds.length - 1),
  );
  expect(rounds.length).toBeGreaterThan(2);
});

test.each(['corners-sync', 'square-async'])(
  'a forecast from the positions alone equals the round of %s',
  (name) => {
    const scenario = parseScenario({ ...vector(`scenarios/${name}`), rule: 'mendes-herlihy' });
    const { rounds } = simulate(scenario);
    expect(resumeFrom(scenario, rounds[1].positions, 1).step(rounds[2].move)).toEqual(rounds[2]);
  },
);

test.each([
  [3, 30, 7],
  [4, 12, 2],
])('a whole run in %i dimensions with %i robots gathers', (dimension, n, byzantine) => {
  const robots = FORMATIONS.scatter(n - byzantine, dimension, new Random(1));
  expect(simulate({ robots, byzantine, adversary: { strategy: 'random' } })).toMatchObject({
    gathered: true,
    violations: [],
  });
});

test('sharing one tally gives the same run as a fresh count by each robot', () => {
  const scenarios = Array.from({ length: 250 }, (_, seed) => soakScenario(seed)).filter(
    ({ network }) => network === 'sync',
  );
  expect(scenarios.length).toBeGreaterThan(100);
  for (const [index, base] of scenarios.entries()) {
    const scenario = {
      ...base,
      maxRounds: 2,
      ...(index % 4 === 0 && { t: base.t + 1, broken: ['resilience'] }),
    };
    const tally = { supported: (...count) => new Tally(setupFor(scenario)).supported(...count) };
    expect(new Simulation(scenario, { setup: { tally } }).finish()).toEqual(
      new Simulation(scenario).finish(),
    );
  }
});
