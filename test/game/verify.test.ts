import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { parseScenario } from '../../src/formats/scenario.js';
import { findLevel } from '../../src/game/campaign/campaign.js';
import { verifyReplay } from '../../src/game/levels/verify.js';
import { bestAttack } from '../../src/game/search/attack.js';
import { simulate } from '../../src/index.js';
import { RULES } from '../../src/protocol/rules.js';
import { inRankOrder, rankingCsv, withRanks } from '../../src/teaching/marking/ranking.js';
import { asset, verify } from '../support/replays.js';
import { CORNERS, script, TRIANGLE } from '../support/scenarios.js';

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
    [
      withMoves([0, 1].map((from) => ({ from, at: [1, 1], to: [2] }))),
      /round 1 robot 2 accepts 2 lies/,
    ],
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

const playedOn = (id, ...moves) =>
  verify({ ...findLevel(id).scenario, level: id, adversary: script(...moves) });

test.each([
  ['beyond-the-rim', 'liar 0 claims a point beyond the rim, which is 1000 radii from the centre.'],
  ['many-claims', 'liar 0 makes 6 claims, and the level allows 1.'],
  ['told-to-nobody', 'robot 0 accepts 4 lies, and the level allows 1 in a view.'],
])('%s could not have been played', (name, reason) => {
  const replay = JSON.parse(readFileSync(`test/cases/replays/${name}.json`, 'utf8'));
  expect(verify(replay)).toMatchObject({
    valid: false,
    rate: null,
    reason: `in round 1 ${reason}`,
  });
});

test.each([
  ['first-lie', [{ from: 0, at: [2002, 0], to: [0] }], null],
  ['first-lie', [{ from: 0, at: [2003, 0], to: [0] }], /beyond the rim/],
  ['first-lie', [{ from: 0, at: [null, 0], to: [0] }], /beyond the rim/],
  ['no-common-core', [{ late: 0, to: [1] }], /1 robot is made late, and the level allows none/],
  [
    'square-async',
    [
      { from: 0, at: [0, 0], to: [...Array(17).keys()] },
      { late: 0, to: [] },
    ],
    /allows none/,
  ],
  [
    'scheduler',
    [0, 1, 2, 3, 3].map((late) => ({ late, to: [] })),
    /5 robots are made late.* allows 4/,
  ],
  ['no-echo', [0, 1, 2, 0].map((x) => ({ from: 0, at: [x, 0], to: [x] })), /4 claims.* allows 3/],
])('on %s, %j is judged %s', (id, move, reason) => {
  expect(playedOn(id, move).reason).toEqual(reason && expect.stringMatching(reason));
});

test("the rim is that of each round's own ball", () => {
  const [first] = asset('solutions/keep-it-up').adversary.rounds;
  const far = [{ from: 0, at: [3000, 0], to: [0] }];
  expect(playedOn('keep-it-up', far).reason).not.toMatch(/rim/);
  expect(playedOn('keep-it-up', first, far).reason).toMatch(/in round 2 .* rim/);
});

test("the search keeps to a level's limits, whichever of them binds", () => {
  for (const [id, limits] of [
    ['corners', { mostLiesPerView: 1 }],
    ['no-echo', { claimsPerLiar: 1 }],
  ]) {
    const level = { ...findLevel(id), ...limits };
    const { scenario } = level;
    const isAllowed = (request) => {
      const start = { scenario, rounds: 4 };
      const { moves } = bestAttack({ ...start, ...request }, ({ passes }) => passes >= 1);
      return verifyReplay({ ...scenario, adversary: script(...moves) }, level).valid;
    };
    expect([isAllowed({}), isAllowed({ level })]).toEqual([false, true]);
  }
});

test.each([
  ['byzantine', 0],
  ['t', 0],
  ['network', 'async'],
  ['stop', 'estimate'],
])('a replay cannot change %s', (key, value) => {
  expect(verify({ ...asset('solutions/first-lie'), [key]: value }).reason).toContain(`"${key}"`);
});

test('a replay of a level has a script and nothing else', () => {
  const honest = asset('solutions/first-lie');
  const withAdversary = (adversary) => verify({ ...honest, adversary }).reason;
  expect(withAdversary({ ...honest.adversary, tricks: ['inflate'] })).toMatch(/no other adversary/);
  expect(withAdversary({ strategy: 'script' })).toMatch(/stops after 0 of the level's 1 round/);
});

test('a verdict names the level and the player, and physics cannot be verified', () => {
  expect(verify({ ...asset('solutions/shove'), player: 'Ann' })).toMatchObject({
    level: 'shove',
    player: 'Ann',
    valid: null,
    rate: asset('solutions/shove').rate,
    reason: expect.stringMatching(/not verifiable/),
  });
});

test('a replay with no level needs moves or a rate, which must be right to nine digits', () => {
  const lie = script([{ from: 0, at: [4e6, 0], to: [0] }]);
  for (const scenario of [
    { robots: TRIANGLE, maxRounds: 1, adversary: { strategy: 'greedy' } },
    { robots: TRIANGLE, maxRounds: 1, adversary: lie, rule: 'mean' },
  ]) {
    const { rate } = simulate(scenario);
    const claiming = (error) => verify({ ...scenario, rate: rate + error * Math.max(1, rate) });
    expect(claiming(0.9e-9)).toMatchObject({ valid: true, rate, level: null, player: null });
    expect(claiming(-1.1e-9).reason).toMatch(/claims a rate/);
  }
  expect(verify({ robots: TRIANGLE, adversary: lie }).valid).toBe(true);
});

test("a failed check is the program's fault and no score, and a crash is not a verdict", () => {
  const next = vi.spyOn(RULES['ball-midpoint'], 'next').mockReturnValue([50, 50]);
  const replay = parseScenario(asset('solutions/first-lie'));
  expect(verifyReplay(replay, findLevel('first-lie')).reason).toMatch(/a bug in this program/);
  next.mockThrow(new RangeError('crash'));
  expect(() => verifyReplay(replay, findLevel('first-lie'))).toThrow('crash');
  next.mockRestore();
});

test.each([
  ['from-the-pads', [{ from: 0, at: [0, 0], to: [0] }], /round 1 .*pad/],
  ['short-legs', [{ from: 0, at: [4, 0], to: [] }], /round 1 .*range/],
  ['on-a-budget', [0, 1].map((from) => ({ from, at: [from, 0], to: [0, 1, 2, 3] })), /come to 8/],
])('%s refuses a move beyond its limit', (id, move, reason) => {
  expect(playedOn(id, move)).toMatchObject({
    valid: false,
    score: null,
    stars: null,
    reason: expect.stringMatching(reason),
  });
});

test('a verdict has the score and the stars of its level, and neither without one', () => {
  const flags = asset('solutions/two-places');
  const idle = script(flags.adversary.rounds[0], [{ from: 0, at: [9, 0], to: [0, 1, 2, 3] }]);
  expect(verify(flags)).toMatchObject({ score: 3, stars: 3, reason: null });
  expect(verify({ ...flags, rate: undefined, adversary: idle })).toMatchObject({
    score: 2,
    stars: 2,
  });
  expect(verify({ ...flags, level: undefined })).toMatchObject({
    valid: true,
    score: null,
    stars: null,
  });
});

test("a prediction is scored by its guesses, one for each of the level's own rounds", () => {
  const honest = asset('solutions/two-on-a-spot');
  const [first, second] = honest.guesses;
  const guessing = (guesses) => verify({ ...honest, guesses });
  expect(guessing([first, [99, 99]])).toMatchObject({ valid: true, score: 0.5, stars: 0 });
  expect(guessing(undefined).reason).toMatch(/\b0 guesses/);
  expect(guessing([first]).reason).toMatch(/1 guess/);
  expect(guessing([first, [1, 2, 3]]).reason).toMatch(/1 guess/);
  expect(guessing([[1, 2, 3], first, second]).valid).toBe(false);
  expect(verify({ ...honest, rate: undefined, adversary: script([], []) }).valid).toBe(false);
});
