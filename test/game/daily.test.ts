// @module-tag slow
import { expect, test } from 'vitest';
import { dayName } from '../../src/basics/days.js';
import { dayOfDaily } from '../../src/frozen/starts/daily.js';
import { firstDaily, rateFirstDaily } from '../../src/frozen/starts/first-daily.js';
import { findLevel } from '../../src/game/campaign/campaign.js';
import { dailyOn } from '../../src/game/daily/daily.js';
import { botScores } from '../../src/game/search/bots.js';
import { verify } from '../support/replays.js';
import { script } from '../support/scenarios.js';

/** The first has a released draw, and the bots choose the second's. */
const DAYS = [2027, 2031].map((year) => dayName(new Date(year, 0, 2)));
const played = ({ id, scenario }, moves) =>
  verify({ ...scenario, level: id, adversary: script(...moves) });

test('each day has its own level, which can be won, but not by a bot', () => {
  const dailies = DAYS.map(dailyOn);
  expect(new Set(dailies.map(({ level }) => String(level.scenario.robots))).size).toBe(2);
  expect(dailies.map(({ level }) => dayOfDaily(level.id))).toEqual(DAYS);
  for (const { level, moves } of dailies) {
    expect(played(level, moves)).toMatchObject({ valid: true, stars: 3 });
    expect(Math.max(...botScores(level).map(({ score }) => score))).toBeLessThan(3);
  }
}, 120_000);

test('each of the first dailies has its own start, and stars that its solution earns', () => {
  const days = DAYS.map((day) => firstDaily(`daily-${day}`));
  expect(new Set(days.map(({ scenario }) => String(scenario.robots))).size).toBe(2);
  for (const day of days) {
    const { level, moves } = rateFirstDaily(day);
    expect(played(day, moves)).toMatchObject({ valid: true, stars: 3 });
    expect(level.stars[0]).toBeGreaterThan(0.1);
  }
}, 120_000);

test.each(['daily-2027-02-30', 'puzzle-2027-02-30-1', 'puzzle-2027-02-03', 'puzzle-2027-02-03-01'])(
  '%s is no level',
  (id) => expect(findLevel(id)).toBeUndefined(),
);
