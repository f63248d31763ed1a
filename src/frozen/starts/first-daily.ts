// The first kind of daily, with ids such as `daily-2027-03-14`. Its links and replays still work.
import { Random } from '../../adversary/random.js';
import { dayOf } from '../../basics/days.js';
import { range } from '../../basics/lists.js';
import type { Level, SolvedLevel } from '../../game/levels/level.js';
import { withDefaults } from '../../simulation/scenario.js';
import { rateOfAttempt, searchFirstDaily } from './first-daily-search.js';

const ROUNDS = 4;
/** Of the rate that the search finds with snapped claims. */
const STAR_SHARES = [0.6, 0.8, 0.95];

type UnratedLevel = Omit<Level, 'stars'>;

/** The start depends on the date alone. */
export function firstDaily(id: string): UnratedLevel | undefined {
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

/** Sets the day's stars by a search of fixed size, whose moves are also the day's solution. */
export function rateFirstDaily(level: UnratedLevel): SolvedLevel {
  const best = searchFirstDaily(level.scenario);
  const stars = STAR_SHARES.map((share) => Math.floor(rateOfAttempt(best) * share * 1000) / 1000);
  return { level: { ...level, stars }, moves: best.moves };
}
