import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { range } from '../../src/basics/lists.js';
import { parseSaved } from '../../src/formats/stored/saved.js';
import { CAMPAIGN, findLevel } from '../../src/game/campaign/campaign.js';
import {
  hasFinished,
  levelAfter,
  openLevels,
  totalStars,
  withResult,
} from '../../src/game/campaign/progress.js';
import { lyingEntryOf, scoreOf } from '../../src/game/goals/goal.js';
import { starsFor } from '../../src/game/levels/level.js';
import { BOT_NAMES, playAs } from '../../src/game/search/bots.js';
import { simulate } from '../../src/index.js';
import { words } from '../../src/wording/app.js';
import { levelText } from '../../src/wording/stories.js';
import { asset, verify } from '../support/replays.js';
import { script } from '../support/scenarios.js';

describe.each(CAMPAIGN)('$id', (level) => {
  test('has a solution that verifies at three stars', () => {
    const { valid, stars, rate } = verify(asset(`solutions/${level.id}`));
    expect([valid, stars]).toEqual([level.id === 'shove' ? null : true, 3]);
    if (level.goal.kind === 'rate') expect(rate > Math.SQRT1_2 + 1e-6).toBe(level.act === 6);
  });

  test.runIf(lyingEntryOf(level.goal))('is not won by doing nothing', () => {
    const { rounds } = simulate({ ...level.scenario, adversary: script() });
    expect(starsFor(level, scoreOf(level.goal, rounds))).toBeLessThan(
      level.goal.kind === 'rate' ? 1 : 2,
    );
  });

  test('has its words, a place on the map, and stars that rise', () => {
    expect(words.campaign.acts[level.act - 1]).toBeDefined();
    if (level.besides) expect(findLevel(level.besides)?.act).toBe(level.act);
    const { hints, opening = [] } = levelText(level.id);
    expect(hints.length + opening.length).toBeGreaterThan(1);
    expect(level.stars).toEqual(level.stars.toSorted((a, b) => a - b));
  });
});

test.each([
  'stepping-stones',
  'from-the-pads',
  'grand-tour',
  'long-lure',
  'on-a-budget',
  'one-ear',
  'short-legs',
  'true-it-up',
  'invest',
  'three-liars',
  'rationed',
  'out-of-reach',
])(
  '%s needs a plan: no bot gets three stars',
  (id) => {
    const level = findLevel(id);
    const lines = [
      ...BOT_NAMES.map((name) => playAs(name, level)),
      ...range(10).map((seed) => playAs('random', level, seed + 2)),
    ];
    expect(level.scenario.maxRounds).toBeGreaterThanOrEqual(3);
    for (const { moves, history } of lines) {
      const played = moves.slice(0, history.findIndex(({ radius }) => radius === 0) >>> 0);
      const { valid, stars } = verify({
        ...level.scenario,
        level: id,
        adversary: script(...played),
      });
      expect([valid, stars < 3]).toEqual([true, true]);
    }
  },
  120_000,
);

test.each([
  ['repeat', 'double-up'],
  ['greedy', 'two-liars'],
  ['corner', 'keep-it-up'],
])('the bot %s does win %s, which needs no plan', (name, id) => {
  expect(starsFor(findLevel(id), playAs(name, findLevel(id)).score)).toBe(3);
});

test.each(['three-liars', 'rationed'])(
  'the record for %s is valid, and beats the solution',
  (id) => {
    const record = verify(asset(`records/${id}`));
    expect(record).toMatchObject({ valid: true, level: id });
    expect(record.rate).toBeGreaterThan(asset(`solutions/${id}`).rate);
  },
);

describe('progress', () => {
  const won = (...ids) => Object.fromEntries(ids.map((id) => [id, { rate: 0.5, stars: 1 }]));
  const openWith = (progress) => openLevels(CAMPAIGN, progress);
  const after = (progress, id, score) =>
    withResult(CAMPAIGN, progress, findLevel(id), { rate: score, score });

  test('a star opens the next two levels and a side level, and a loss opens nothing', () => {
    expect(openWith(after({ bests: {} }, 'first-lie', 0.1))).toEqual(['first-lie']);
    expect(openWith({ bests: won('keep-it-up'), opened: [] })).toEqual([
      'first-lie',
      'keep-it-up',
      'against-the-clock',
      'stepping-stones',
      'from-the-pads',
    ]);
    expect(levelAfter(CAMPAIGN, findLevel('against-the-clock')).id).toBe('stepping-stones');
  });

  test('a new player does not get the levels that an earlier release would have opened', () => {
    expect(openWith(after({ bests: {} }, 'first-lie', 0.5))).toEqual([
      'first-lie',
      'meeting-point',
      'leave-one-out',
    ]);
  });

  test.each([
    ['first-lie', ['keep-it-up', 'meeting-point', 'leave-one-out']],
    ['against-the-clock', ['two-liars']],
    ['two-liars', ['the-square', 'three-ways']],
    ['one-too-many', ['shove', 'out-of-reach', 'right-triangle']],
  ])('a released profile with a star on %s keeps %j, after its next result too', (id, open) => {
    const released = { bests: won(id) };
    for (const progress of [released, after(released, 'first-lie', 0)])
      expect(openWith(progress)).toEqual(expect.arrayContaining(open));
  });

  test('no level closes when the campaign is reordered', () => {
    const progress = after({ bests: {} }, 'first-lie', 0.5);
    expect(openLevels(CAMPAIGN.toReversed(), progress)).toEqual(
      expect.arrayContaining(openWith(progress)),
    );
  });

  test('a worse result takes nothing away, not even a key that we do not know', () => {
    const bests = { 'first-lie': { rate: 0.5, stars: 3, addedLater: 1 } };
    expect(after({ bests }, 'first-lie', 0.1).bests).toEqual(bests);
    expect(after({ bests: {} }, 'first-lie', 0.5).bests).toEqual({
      'first-lie': { rate: 0.5, stars: 3 },
    });
  });

  test('stars from version 1 count, and stay where the thresholds have risen', () => {
    const text = readFileSync(new URL('../fixtures/v1/progress.json', import.meta.url), 'utf8');
    const { bests } = parseSaved('progress', text);
    const ids = Object.keys(bests).filter((id) => !id.startsWith('daily-'));
    expect(openWith({ bests })).toEqual(expect.arrayContaining(ids));
    expect(totalStars(CAMPAIGN, bests)).toBe(ids.reduce((sum, id) => sum + bests[id].stars, 0));
    const old = { 'three-liars': { rate: 0.5, stars: 3 } };
    expect(after({ bests: old }, 'three-liars', 0.5).bests).toEqual(old);
  });

  test('the ending comes with the last level', () => {
    expect(['hexagon', 'compass'].map((id) => hasFinished(CAMPAIGN, won(id)))).toEqual([
      false,
      true,
    ]);
  });
});
