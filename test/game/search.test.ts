// @module-tag slow
import { expect, test } from 'vitest';
import { Random } from '../../src/adversary/random.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { findLevel } from '../../src/game/campaign/campaign.js';
import { bestAttack } from '../../src/game/search/attack.js';
import { simulate } from '../../src/index.js';
import { FORMATIONS } from '../../src/simulation/formations.js';
import { verify } from '../support/replays.js';
import { CORNERS, ratiosOf, script, SQUARE } from '../support/scenarios.js';
import { vector } from '../support/vectors.js';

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
      const { moves } = bestAttack({ scenario, rounds: 4 }, ({ passes }) => passes >= 1);
      const { rounds } = simulate({ ...scenario, adversary: script(...moves) });
      expect(rounds.slice(1).filter(({ ratio }) => ratio >= least)).toHaveLength(4);
    }
  },
);

test('from a scattered start the search gives up a round, and keeps more than half', () => {
  const robots = FORMATIONS.scatter(9, 2, new Random(1));
  const scenario = parseScenario({ robots, byzantine: 4, maxRounds: 8 });
  const { moves } = bestAttack({ scenario, rounds: 8 }, ({ passes }) => passes >= 3);
  const run = simulate({ ...scenario, adversary: script(...moves) });
  expect(run.rate).toBeGreaterThan(0.55);
  expect(Math.min(...ratiosOf(run).slice(0, 3))).toBeLessThan(0.5);
}, 120_000);

test.each(['from-the-pads', 'stepping-stones', 'on-a-budget', 'triangle'])(
  'the search wins %s within its limits',
  (id) => {
    const level = findLevel(id);
    const { scenario, stars } = level;
    const { moves } = bestAttack(
      { scenario, level, rounds: scenario.maxRounds },
      ({ passes, best }) => passes >= 6 || best?.score >= stars[2],
    );
    expect(verify({ ...scenario, level: id, adversary: script(...moves) }).stars).toBe(3);
  },
  120_000,
);
