import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { range } from '../../src/basics/lists.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { simulate } from '../../src/index.js';
import { RULES } from '../../src/protocol/rules.js';
import { Simulation } from '../../src/simulation/simulation.js';
import { outcomeOf } from '../../src/wording/terminal.js';
import { CORNERS, fallen, PENTAGON, ratiosOf, script, TRIANGLE } from '../support/scenarios.js';
import { vector } from '../support/vectors.js';

const flattery = TRIANGLE.map((at, robot) => ({ from: 0, at, to: [robot] }));
const split = {
  robots: [
    [5, 7],
    [2, 8],
    [2, 8],
    [4, 1],
  ],
  network: 'async',
  maxRounds: 1,
  adversary: script([{ from: 0, at: [4, 1], to: [3] }]),
};

describe('a fault that the scenario does not declare is a violation', () => {
  const withFault = (data, setup) => {
    const run = new Simulation(parseScenario(data), { setup }).finish();
    expect(run.violations.filter(({ expected }) => expected)).toEqual([]);
    return fallen(run);
  };
  const ruleThat = (next) => ({ rule: { ...RULES['ball-midpoint'], next } });

  test('a rule that picks another point of the safe area', () => {
    expect(
      withFault(vector('scenarios/bow-tie-sync-ball-midpoint'), { rule: RULES['mid-extremes'] }),
    ).toEqual(['witness', 'contraction']);
  });

  test('a rule that leaves the hull by a hundred-thousandth', () => {
    expect(
      withFault(
        { robots: TRIANGLE },
        ruleThat(() => [2, -1e-5]),
      ),
    ).toEqual(['safe-area', 'hull']);
    expect(
      withFault(
        { robots: TRIANGLE, rule: 'box-midpoint' },
        ruleThat(() => [2, -1e-5]),
      ),
    ).toEqual(['safe-area', 'box']);
  });

  test('a broadcast with no echo', () => {
    expect(
      withFault({ robots: TRIANGLE, maxRounds: 1, adversary: script(flattery) }, { echo: false }),
    ).toEqual(['consistency', 'shared-point', 'contraction']);
  });

  test('a broadcast that asks for too many echoes', () => {
    expect(withFault({ robots: TRIANGLE, maxRounds: 1 }, { t: 0 })).toEqual([
      'completeness',
      'non-empty',
      'contraction',
    ]);
  });

  test('a Gather that skips its sets', () => {
    expect(withFault(split, { commonCore: false })).toEqual([
      'common-core',
      'shared-point',
      'contraction',
    ]);
  });

  test('robots that stop too soon', () => {
    expect(
      withFault(
        { robots: CORNERS, byzantine: 4, adversary: { strategy: 'corners' } },
        { iterations: 20 },
      ),
    ).toEqual(['agreement']);
  });

  test('robots that trust false reports', () => {
    const adversary = { strategy: 'random', tricks: ['false-sets'] };
    const runs = [1, 2, 3, 4].flatMap((seed) =>
      withFault({ robots: PENTAGON, stop: 'estimate', seed, adversary }, { echo: false }),
    );
    expect(runs).toContain('estimate');
  });

  test.each([0, 2])('robot %i never leaves the protocol', (robot) => {
    const simulation = new Simulation(parseScenario({ robots: PENTAGON, stop: 'estimate' }));
    Object.defineProperty(simulation.network.robots[robot], 'terminated', {
      get: () => false,
      set() {},
    });
    expect(fallen(simulation.finish())).toEqual(['termination']);
  });
});

describe('an assumption broken on purpose', () => {
  const broken = (data, assumption) => {
    const run = simulate({ ...data, broken: [assumption] });
    expect(run.violations.filter(({ expected }) => !expected)).toEqual([]);
    return run;
  };

  test('without the echo step nobody ever moves', () => {
    const run = broken({ robots: TRIANGLE, adversary: { strategy: 'greedy' } }, 'echo');
    expect(ratiosOf(run)).toEqual(Array(40).fill(1));
    expect(fallen(run)).toEqual(['consistency', 'shared-point', 'contraction', 'agreement']);
  });

  test('without echoes, asynchronous views disagree too', () => {
    const run = broken(
      { robots: PENTAGON, network: 'async', maxRounds: 1, adversary: { strategy: 'greedy' } },
      'echo',
    );
    expect(fallen(run)).toContain('consistency');
  });

  test('without a common core the ratio is 1 for a round', () => {
    const run = broken(split, 'common-core');
    expect(ratiosOf(run)).toEqual([1]);
    expect(
      run.rounds[1].views.map(({ missing, claims }) => 4 - missing.length + claims.length),
    ).toEqual([4, 4]);
    expect(fallen(run)).toEqual(['common-core', 'shared-point', 'contraction']);
    expect(simulate(split).rate).toBeLessThan(Math.SQRT1_2);
  });

  test.each(['sync', 'async'])(
    'one liar too many pulls the robots out of their hull (%s)',
    (network) => {
      const claims = [0, 1].map((from) => ({ from, at: [900, 0], to: [0] }));
      const run = broken(
        { robots: PENTAGON, byzantine: 2, t: 1, network, maxRounds: 1, adversary: script(claims) },
        'resilience',
      );
      expect(run.rate).toBeGreaterThan(1);
      expect(fallen(run)).toEqual(expect.arrayContaining(['hull', 'contraction']));
    },
  );

  test('a robot with an empty safe area stays put', () => {
    const run = broken(
      {
        robots: TRIANGLE.slice(0, 2),
        byzantine: 1,
        maxRounds: 1,
        adversary: script([{ from: 0, at: [2, 3], to: [0] }]),
      },
      'resilience',
    );
    expect(run.rounds[1]).toMatchObject({
      stuck: [0],
      positions: [
        [0, 0],
        [2, 0],
      ],
    });
  });

  test.each([
    ['sync', 'max-rounds'],
    ['async', 'deadlock'],
  ])('robots with too few values stay put (%s)', (network, ending) => {
    const run = broken(
      { robots: TRIANGLE, byzantine: 2, t: 1, network, maxRounds: 2 },
      'resilience',
    );
    expect(run).toMatchObject({ ending, gathered: false });
    expect(run.rounds[1]).toMatchObject({ stuck: [0, 1, 2], positions: TRIANGLE });
  });

  test('robots with too few values to estimate from decide where they are', () => {
    const run = broken(
      { robots: TRIANGLE, byzantine: 2, t: 1, stop: 'estimate', maxRounds: 2 },
      'resilience',
    );
    expect(run.rounds[1]).toMatchObject({ kind: 'estimate', positions: TRIANGLE });
  });

  test('a shoved robot broadcasts from where it was left', () => {
    const run = broken(
      { robots: TRIANGLE, maxRounds: 2, adversary: script([{ shoved: 1, at: [10, 5 / 6] }]) },
      'arrival',
    );
    expect(run.rounds[2].positions[0]).toEqual([6, expect.closeTo(5 / 6, 12)]);
    expect(fallen(run)).toEqual(['hull', 'contraction']);
  });

  test('declaring resilience broken excuses nothing while it still holds', () => {
    const scenario = parseScenario({
      ...vector('scenarios/bow-tie-sync-ball-midpoint'),
      broken: ['resilience'],
    });
    expect(
      new Simulation(scenario, { setup: { rule: RULES['mid-extremes'] } }).finish().violations[0]
        .expected,
    ).toBe(false);
  });
});

test('running out of precision is not being within ε', () => {
  const robots = [0, 0.004, 0.002].map((x, i) => [5e6 + x, 5e6 + (i === 2 ? 0.001 : 0)]);
  const run = simulate({ robots, epsilon: 1e-6 });
  expect(run).toMatchObject({ ending: 'precision', gathered: false, roundsToEpsilon: null });
  expect(outcomeOf(run)).toBe('Out of precision, and not within ε, after 0 rounds');
  expect(simulate({ robots, epsilon: 0.01 })).toMatchObject({
    ending: 'collapsed',
    gathered: true,
    roundsToEpsilon: 0,
  });
});

test('a run that reaches the limit of precision has broken no promise', () => {
  const robots = CORNERS.map((point) => point.map((x) => x + 1e6));
  const run = simulate({ robots, byzantine: 4, adversary: { strategy: 'corners' } });
  expect(run).toMatchObject({ ending: 'precision', gathered: false, violations: [] });
});

test("where the proof's point fails and another would do, there is no witness, and it is said", () => {
  const runs = range(40).map((seed) =>
    simulate({ robots: PENTAGON, seed, broken: ['echo'], adversary: { strategy: 'equivocate' } }),
  );
  const lost = runs.flatMap(({ violations, rounds }) =>
    violations.filter(({ guarantee }) => guarantee === 'witness').map(({ round }) => rounds[round]),
  );
  expect(lost.filter(({ witness }) => witness === null).length).toBeGreaterThan(0);
});

test('a robot that sleeps through the estimate may adopt a mean that has left the hull', () => {
  const text = readFileSync(new URL('../cases/adopted-mean.json', import.meta.url), 'utf8');
  const { rounds, violations } = simulate(JSON.parse(text));
  expect(rounds[1]).toMatchObject({ kind: 'estimate', halted: [3] });
  expect([rounds[1].ratio > 1, violations]).toEqual([true, []]);
});
