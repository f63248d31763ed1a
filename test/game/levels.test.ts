import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/adversary/random.js';
import { CAMPAIGN, findLevel } from '../../src/formats/levels.js';
import { checkFile, inRankOrder, rankingCsv, withRanks } from '../../src/formats/ranking.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { bestAttack } from '../../src/game/attack.js';
import { dailyId, dailyLevel, rateDaily } from '../../src/game/daily.js';
import { starsFor } from '../../src/game/level.js';
import { isUnlocked, withResult } from '../../src/game/progress.js';
import { SnapPoints } from '../../src/game/snap.js';
import { distance } from '../../src/geometry/point.js';
import { simulate } from '../../src/index.js';
import { levelText } from '../../src/wording/stories.js';
import { CORNERS, script, SQUARE } from '../support/scenarios.js';
import { vector } from '../support/vectors.js';

const asset = (name) =>
  JSON.parse(readFileSync(new URL(`../../assets/${name}.json`, import.meta.url), 'utf8'));
const verify = (replay, file = 'a.json') =>
  checkFile(file, () => Buffer.from(JSON.stringify(replay)));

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

describe('verifying', () => {
  const honest = asset('solutions/the-square');
  const { rounds } = honest.adversary;
  const withMoves = (...moves) => ({ ...honest, rate: undefined, adversary: script(...moves) });

  test.each([
    [{ ...honest, rate: 0.7072 }, /claims a rate of 0.7072/],
    [{ ...honest, robots: CORNERS }, /"robots" is not the level's/],
    [{ ...honest, broken: ['echo'] }, /"broken" is not the level's/],
    [{ robots: CORNERS }, /no replay/],
    [{ ...honest, rule: 'mean' }, /"rule"/],
    [{ ...honest, maxRounds: 1 }, /"maxRounds"/],
    [{ ...honest, epsilon: 1.1 }, /"epsilon"/],
    [{ ...honest, level: 'constructor' }, /no level "constructor"/],
    [{ ...honest, adversary: { strategy: 'corners' } }, /needs the strategy "script"/],
    [withMoves(rounds[0]), /stops after 1 of/],
    [withMoves(...rounds, []), /has 6 rounds/],
    [withMoves([{ from: 4, at: [0, 0], to: [0] }]), /no liar 4/],
    [withMoves([{ shoved: 0, at: [9, 9] }]), /only when "arrival" is broken/],
    [withMoves([0, 1].map((from) => ({ from, at: [1, 1], to: [2] }))), /robot 2 is sent more than/],
  ])('rejects forgery %#', (replay, reason) => {
    expect(verify(replay)).toMatchObject({
      valid: false,
      rate: null,
      reason: expect.stringMatching(reason),
    });
  });

  test('accepts a run that the robots ended early, at a rate of 0', () => {
    expect(verify(withMoves([]))).toMatchObject({ valid: true, rate: 0 });
  });

  test('ranks by level and rate, and keeps names from becoming formulas', () => {
    const rows = withRanks([
      verify({ ...honest, rate: 1 }, 'cheat'),
      verify({ ...withMoves([]), player: '=1+1' }, 'idle'),
      verify(honest, 'one'),
      verify(honest, 'two'),
      verify(asset('solutions/first-lie'), 'first'),
    ]);
    expect(inRankOrder(rows).map(({ file, rank }) => [file, rank])).toEqual([
      ['first', 1],
      ['one', 1],
      ['two', 1],
      ['idle', 3],
      ['cheat', null],
    ]);
    expect(rankingCsv(rows)).toContain(`3,the-square,"'=1+1",0,true,idle`);
  });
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
