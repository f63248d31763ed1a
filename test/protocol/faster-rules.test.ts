import { describe, expect, test } from 'vitest';
import { Random } from '../../src/adversary/random.js';
import { range } from '../../src/basics/lists.js';
import { rectangle } from '../../src/frozen/blend/book.js';
import { simulate } from '../../src/index.js';
import { blendRule, INGREDIENT_NAMES } from '../../src/protocol/blend.js';
import { RULES } from '../../src/protocol/rules.js';
import { FORMATIONS, ringOf } from '../../src/simulation/formations.js';
import { withDefaults } from '../../src/simulation/scenario.js';
import { Simulation } from '../../src/simulation/simulation.js';
import { CORNERS, fallen, ratiosOf, TRIANGLE } from '../support/scenarios.js';
import { vector } from '../support/vectors.js';

const WITNESS_RADII = {
  'jung-point': 1 / Math.sqrt(3),
  'steiner-point': 2 / Math.PI,
  centroid: 2 / 3,
  'area-box': Math.SQRT1_2,
};
const NAMES = Object.keys(WITNESS_RADII);

describe.each(vector('rings'))('$scenario.name against $scenario.rule', ({ scenario, ratios }) => {
  const expectRatios = (run, rounds) => {
    expect(run.violations).toEqual([]);
    for (const round of range(rounds)) expect(ratiosOf(run)[round]).toBeCloseTo(ratios[round], 4);
  };
  test('as scripted', () => expectRatios(simulate(scenario), 4));

  test('as a strategy', () => {
    const strategy = scenario.byzantine === 6 ? 'hexagon' : 'ring';
    // The box rule bends the ring, and the script and the strategy then fit it differently.
    expectRatios(
      simulate({ ...scenario, adversary: { strategy } }),
      scenario.rule === 'area-box' ? 1 : 4,
    );
  });
});

describe.each(NAMES)('%s', (rule) => {
  test.each([
    ['sync', 'known-radius'],
    ['sync', 'estimate'],
    ['async', 'known-radius'],
    ['async', 'estimate'],
  ])('gathers within its own witness balls: %s, %s', (network, stop) => {
    const run = simulate({
      robots: CORNERS,
      byzantine: 2,
      network,
      stop,
      rule,
      epsilon: 0.01,
      adversary: { strategy: 'greedy' },
    });
    expect([run.gathered, run.violations]).toEqual([true, []]);
    const first = run.rounds.findIndex(({ kind }) => kind === 'iteration');
    if (first > 0)
      expect(run.rounds[first].witness.radius / run.rounds[first - 1].radius).toBeCloseTo(
        WITNESS_RADII[rule],
        14,
      );
  });

  test('is caught if its robots go to a corner instead', () => {
    const scenario = withDefaults({ ...rectangle(90).scenario, rule, maxRounds: 1 });
    const next = ({ vertices }) => vertices.find(([x, y]) => Math.abs(x) + Math.abs(y) > 1);
    const run = new Simulation(scenario, { setup: { rule: { ...RULES[rule], next } } }).finish();
    expect(fallen(run)).toEqual(['witness', 'contraction']);
  });

  test('is the midpoint on a line', () => {
    const scenario = { robots: [[0], [1], [4]], maxRounds: 3, adversary: { strategy: 'random' } };
    expect(ratiosOf(simulate({ ...scenario, rule }))).toEqual(ratiosOf(simulate(scenario)));
  });

  test('refuses a dimension that it does not serve', () => {
    const most = rule === 'jung-point' ? 3 : 2;
    const robots = FORMATIONS.scatter(6, most + 1, new Random(1));
    expect(() => simulate({ robots, rule })).toThrow(
      `rule: "${rule}" works in up to ${most} dimensions, and these robots have ${most + 1}.`,
    );
  });
});

test('the corner attack breaks the Jung bound for robots that go to the ball midpoint', () => {
  const scenario = withDefaults({ ...rectangle(90).scenario, rule: 'jung-point', maxRounds: 1 });
  const run = new Simulation(scenario, { setup: { rule: RULES['ball-midpoint'] } }).finish();
  expect(fallen(run)).toEqual(['witness', 'contraction']);
});

test('Jung robots in space keep √(3/8)', () => {
  const robots = FORMATIONS.scatter(7, 3, new Random(2));
  const run = simulate({
    robots,
    byzantine: 2,
    rule: 'jung-point',
    maxRounds: 2,
    adversary: { strategy: 'greedy' },
  });
  expect([run.violations, run.rounds.length]).toEqual([[], 3]);
  expect(run.rounds[1].witness.radius / run.rounds[0].radius).toBeCloseTo(Math.sqrt(3 / 8), 14);
});

test('Jung robots count on their own rate: 26 rounds to a millionth, and not 40', () => {
  const run = simulate({
    robots: ringOf(13, 6),
    byzantine: 6,
    rule: 'jung-point',
    adversary: { strategy: 'hexagon' },
  });
  expect([run.ending, run.gathered, run.rounds.length - 1, run.violations]).toEqual([
    'finished',
    true,
    26,
    [],
  ]);
  expect(Math.min(...ratiosOf(run))).toBeGreaterThan(0.5769);
});

test.each(['ball-midpoint', 'jung-point', 'steiner-point', 'centroid'])(
  'the 60° rectangle holds %s at 1/√3 or above',
  (rule) => {
    const [ratio] = ratiosOf(simulate({ ...rectangle(60).scenario, rule }));
    expect(ratio).toBeCloseTo(1 / Math.sqrt(3), 9);
  },
);

test('the box rule loses exactly 1/√2 in one round, on a square that stands on its corner', () => {
  const [ratio] = ratiosOf(simulate({ ...rectangle(90, 1 / 8).scenario, rule: 'area-box' }));
  expect(ratio).toBeCloseTo(Math.SQRT1_2, 14);
});

describe('a blend', () => {
  test('has the mean of its parts’ points and bounds', () => {
    const blend = { 'ball-midpoint': 3, centroid: 1 };
    const targetOf = (keys) => simulate({ robots: TRIANGLE, ...keys }).rounds[1].positions[0];
    const [ball, mass] = [targetOf({}), targetOf({ rule: 'centroid' })];
    expect(targetOf({ blend })[1]).toBeCloseTo(0.75 * ball[1] + 0.25 * mass[1], 14);
    expect(blendRule(blend).contraction.rate(13, 2)).toBeCloseTo(
      0.75 * Math.SQRT1_2 + 0.25 * (2 / 3),
      14,
    );
    expect(blendRule({ 'corner-mean': 1 }).contraction).toBeNull();
    expect([blend, { ...blend, 'area-box': 1 }].map((each) => blendRule(each).needsAxes)).toEqual([
      false,
      true,
    ]);
  });

  test('keeps that bound under attack', () => {
    for (const seed of range(40)) {
      const random = new Random(seed);
      const blend = {
        ...Object.fromEntries(INGREDIENT_NAMES.map((name) => [name, random.below(3)])),
        [random.pick(INGREDIENT_NAMES)]: 2,
      };
      const run = simulate({
        ...rectangle(20 + 70 * random.fraction(), random.fraction()).scenario,
        blend,
        rule: 'custom',
        maxRounds: 3,
      });
      expect(run.violations).toEqual([]);
    }
  });
});
