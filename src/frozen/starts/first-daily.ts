// The dailies of version 0.1.0, whose links and replays still work.
import { Random } from '../../adversary/random.js';
import { dayOf } from '../../basics/days.js';
import { range } from '../../basics/lists.js';
import type { Level, RatedLevel } from '../../game/levels/level.js';
import { bestAttack } from '../../game/search/attack.js';
import type { Line } from '../../game/search/line.js';
import { withDefaults } from '../../simulation/scenario.js';

const ROUNDS = 4;
const PASSES = 2;
/** Of the rate that the search finds with snapped claims. */
const STAR_SHARES = [0.6, 0.8, 0.95];

/** The start depends on the date alone. Saved replays are checked against it, so it cannot change. */
export function dailyLevel(id: string): Level | undefined {
  const date = id.startsWith('daily-') && dayOf(id.slice('daily-'.length));
  if (!date) return undefined;
  const random = new Random(...date);
  const liars = 2 + random.below(2);
  const cells = range(81).map((cell) => [(cell % 9) - 4, Math.floor(cell / 9) - 4]);
  const places = random.shuffled(cells).slice(0, 4 + random.below(2));
  const robots = range(2 * liars + 1).map((robot) => places[robot % places.length]);
  const scenario = { ...withDefaults({ robots, byzantine: liars }), maxRounds: ROUNDS };
  return { id, act: 0, scenario, goal: { kind: 'rate' }, clock: 'turns', claimsPerLiar: 1 };
}

/** Sets the day's stars by a search of fixed size, whose line is also the day's solution. */
export function rateDaily(level: Level): { level: RatedLevel; solution: Line } {
  const { scenario } = level;
  const request = {
    scenario,
    rounds: ROUNDS,
    snapped: true,
  };
  const solution = bestAttack(request, ({ passes }) => passes >= PASSES);
  const stars = STAR_SHARES.map((share) => Math.floor(solution.rate * share * 1000) / 1000);
  return { level: { ...level, stars }, solution };
}
