import { describe, expect, test } from 'vitest';
import { Random } from '../../src/adversary/random.js';
import { CAMPAIGN, findLevel } from '../../src/formats/levels.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { bestAttack } from '../../src/game/attack.js';
import { dailyId, dailyLevel, rateDaily } from '../../src/game/daily.js';
import { starsFor } from '../../src/game/level.js';
import { isUnlocked, withResult } from '../../src/game/progress.js';
import { SnapPoints } from '../../src/game/snap.js';
import { distance } from '../../src/geometry/point.js';
import { simulate } from '../../src/index.js';
import { levelText } from '../../src/wording/stories.js';
import { asset, verify } from '../support/replays.js';
import { CORNERS, script, SQUARE } from '../support/scenarios.js';
import { vector } from '../support/vectors.js';

describe.each(CAMPAIGN)('$id', (level) => {
  const solution = asset(`solutions/${level.id}`);

  test('has a solution that verifies at three stars', () => {
    const { valid, rate } = verify(solution);
    expect(valid).toBe(level.id === 'shove' ? null : true);
    expect(starsFor(level, rate)).toBe(3);
    expect(rate > Math.SQRT1_2 + 1e-6).toBe(level.act === 3);
  });

  test('needs no claim that does not snap', () => {
    const { rounds } = simulate(solution);
    rounds.slice(1).forEach(({ move }, before) => {
      const { places, rim } = new SnapPoints(rounds[before]);
      for (const { at } of move.filter((action) => 'from' in action)) {
        expect(Math.min(...[...places, ...rim].map((spot) => distance(spot, at)))).toBe(0);
      }
    });
  });

  test('gives no star for doing nothing, and has its words', () => {
    expect(starsFor(level, simulate({ ...level.scenario, adversary: script() }).rate)).toBe(0);
    expect(levelText(level.id).hints).toHaveLength(3);
    expect(level.stars).toEqual(level.stars.toSorted((a, b) => a - b));
  });
});

test('the best known rate for three liars is a valid replay, above the solution', () => {
  const record = verify(asset('records/three-liars'));
  expect(record).toMatchObject({ valid: true, level: 'three-liars' });
  expect(record.rate).toBeGreaterThan(asset('solutions/three-liars').rate);
});

test('levels unlock in order, and a worse result takes nothing away', () => {
  const bests = withResult(withResult({}, CAMPAIGN[0], 0.5), CAMPAIGN[0], 0.1);
  expect(bests).toEqual({ 'first-lie': { rate: 0.5, stars: 3 } });
  expect([0, 1, 2].map((index) => isUnlocked(CAMPAIGN, index, bests))).toEqual([true, true, false]);
  expect(isUnlocked(CAMPAIGN, 1, withResult({}, CAMPAIGN[0], 0.1))).toBe(false);
});

test('each day has its own start, and stars that its solution earns', () => {
  const days = [1, 2, 3, 4].map((day) => dailyLevel(dailyId(new Date(2027, 0, day))));
  expect(new Set(days.map(({ scenario }) => String(scenario.robots))).size).toBe(4);
  for (const day of days) {
    const { level, solution } = rateDaily(day);
    const { valid, rate } = verify({
      ...day.scenario,
      level: day.id,
      adversary: script(...solution.moves),
    });
    expect([valid, starsFor(level, rate), level.stars[0] > 0.1]).toEqual([true, 3, true]);
  }
  expect(findLevel('daily-2027-02-30')).toBeUndefined();
});

test.each([
  ['square', SQUARE, 4, 0.7],
  ['corner', CORNERS, 4, 0.7],
  ['one-liar', vector('scenarios/lone-liar').robots, 1, 0.49],
])(
  'the search sustains the %s attack from the positions alone, however they are placed',
  (_, start, byzantine, least) => {
    for (const seed of [1, 2, 3, 4]) {
      const random = new Random(seed);
      const [angle, size] = [7 * random.fraction(), 10 ** (12 * random.fraction() - 6)];
      const robots = random
        .shuffled(start)
        .map(([x, y]) => [
          size * (50 + x * Math.cos(angle) - y * Math.sin(angle)),
          size * (x * Math.sin(angle) + y * Math.cos(angle) - 9),
        ]);
      const scenario = parseScenario({ robots, byzantine, maxRounds: 4 });
      const { moves } = bestAttack(
        { scenario, positions: robots, roundsBefore: 0, rounds: 4 },
        ({ passes }) => passes >= 1,
      );
      const { rounds } = simulate({ ...scenario, adversary: script(...moves) });
      expect(rounds.slice(1).filter(({ ratio }) => ratio >= least)).toHaveLength(4);
    }
  },
);
