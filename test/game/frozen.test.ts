import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { releasedDraw } from '../../src/frozen/starts/daily.js';
import { FROZEN_LEVELS, hasHomework } from '../../src/frozen/starts/levels.js';
import { CAMPAIGN, findLevel } from '../../src/game/campaign/campaign.js';
import { dailyOn } from '../../src/game/daily/daily.js';
import { parseLevelRules, RULE_KEYS } from '../../src/game/levels/level-file.js';
import { checkFile } from '../../src/teaching/marking/hand-ins.js';

// Nothing in this file may need a solution or the game's search, since both are free to change.
vi.mock('../../src/game/campaign/solutions.js', () => ({
  everShipped: () => [],
  shippedSolution: () => undefined,
}));
vi.mock('../../src/game/search/attack.js', () => ({}));

const rulesOf = (level) => RULE_KEYS.map((key) => [key, level[key]]);

test('every released level is still there, with its start, goal, limits and thresholds', () => {
  expect(FROZEN_LEVELS.length).toBeGreaterThanOrEqual(45);
  for (const { rules } of FROZEN_LEVELS)
    expect.soft(rulesOf(findLevel(rules.id)), rules.id).toEqual(rulesOf(parseLevelRules(rules)));
});

test('a level can be homework only once `npm run freeze` has copied its solution', () => {
  const unfrozen = CAMPAIGN.filter(
    ({ id, isAssignable = false }) => isAssignable !== hasHomework(id),
  );
  expect(unfrozen.map(({ id }) => id)).toEqual([]);
});

test.each(['game-v1/hand-in', 'game-v1/blend', 'game-v1/puzzle', 'v1/replays/daily'])(
  '%s keeps its three stars without any solution or search',
  (name) => {
    const { rows } = checkFile(name, () => readFileSync(`test/fixtures/${name}.json`));
    expect(rows[0]).toMatchObject({ valid: true, stars: 3 });
  },
);

test('a released day keeps its draw without asking the bots', () => {
  expect(dailyOn('2027-03-14').level.id).toBe(releasedDraw('2027-03-14'));
  expect(['2026-11-30', '2028-01-01'].map(releasedDraw)).toEqual([undefined, undefined]);
});
