// @module-tag slow
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/adversary/random.js';
import { simulate } from '../../src/index.js';
import { FORMATIONS } from '../../src/simulation/formations.js';
import { CORNERS } from '../support/scenarios.js';

test("half the count of rounds, as the paper's theorems print it, is too few against the corner attack", () => {
  const attacked = (maxRounds) =>
    simulate({
      robots: CORNERS,
      byzantine: 4,
      epsilon: Math.SQRT2 / 1000,
      maxRounds,
      adversary: { strategy: 'corners' },
    });
  expect(attacked(10).gathered).toBe(false);
  expect(attacked(undefined)).toMatchObject({
    gathered: true,
    ending: 'finished',
    roundsToEpsilon: 20,
    violations: [],
  });
});

const EPSILON = 0.01;

function estimating(network, adversary, seed) {
  const robots = FORMATIONS.scatter(network === 'sync' ? 5 : 7, 2, new Random(seed));
  return simulate({
    robots,
    byzantine: 2,
    network,
    stop: 'estimate',
    epsilon: EPSILON,
    seed,
    adversary,
  });
}

const seeds = Array.from({ length: 8 }, (_, seed) => seed);

describe.each(['sync', 'async'])('robots that estimate their own count (%s)', (network) => {
  const schedules = network === 'sync' ? [{}] : [{}, { scheduler: 'random' }, { starved: [0, 1] }];
  const adversaries = [
    [],
    ['inflate'],
    ['false-sets'],
    ['halt-early'],
    ['inflate', 'false-sets', 'halt-early'],
  ].flatMap((tricks) =>
    ['greedy', 'equivocate'].flatMap((strategy) =>
      schedules.map((schedule) => ({ strategy, tricks, ...schedule })),
    ),
  );

  test.each(adversaries)('all halt within ε against %j', (adversary) => {
    for (const seed of seeds.slice(0, 2)) {
      const { violations, halts, rounds } = estimating(network, adversary, seed);
      expect(violations).toEqual([]);
      expect(rounds[1].kind).toBe('estimate');
      expect(rounds.at(-1).radius).toBeLessThanOrEqual(EPSILON);
      for (const { terminated, estimatedRadius, estimatedIterations } of halts) {
        expect(terminated).toBe(true);
        expect(estimatedRadius).toBeLessThanOrEqual(rounds[0].radius * (1 + 1e-9));
        expect(estimatedIterations).toBe(
          Math.max(0, Math.ceil(2 * Math.log2(estimatedRadius / EPSILON))),
        );
      }
    }
  });

  test('inflated sets make counts differ, and the robots that are done serve the others', () => {
    const runs = seeds.map((seed) =>
      estimating(network, { strategy: 'greedy', tricks: ['inflate'] }, seed),
    );
    const spread = (key) =>
      runs.filter(({ halts }) => new Set(halts.map((halt) => halt[key])).size > 1).length;
    expect(spread('estimatedIterations')).toBeGreaterThan(0);
    expect(spread('decidedAfter')).toBeGreaterThan(0);
    expect(runs.flatMap(({ violations }) => violations)).toEqual([]);
  });

  test('liars that halt at once make nobody decide before the least correct count', () => {
    for (const seed of seeds) {
      const { halts } = estimating(network, { strategy: 'greedy', tricks: ['halt-early'] }, seed);
      const least = Math.min(...halts.map((halt) => halt.estimatedIterations));
      expect(Math.min(...halts.map((halt) => halt.decidedAfter))).toBe(1 + least);
    }
  });
});

test('a starved robot hears the others halt, and still does not decide on its stale value', () => {
  const runs = [[0], [0, 1]].flatMap((starved) =>
    [...Array(30).keys()].map((seed) =>
      estimating('async', { strategy: 'random', tricks: ['halt-early'], starved }, seed),
    ),
  );
  expect(runs.some(({ rounds }) => rounds[1].lead > 0)).toBe(true);
  for (const { halts, rounds, violations } of runs) {
    expect(violations).toEqual([]);
    expect(halts[0].decidedAfter).toBeGreaterThanOrEqual(
      1 + Math.min(...halts.map((halt) => halt.estimatedIterations)),
    );
    expect(rounds.at(-1).radius).toBeLessThanOrEqual(EPSILON);
  }
});
