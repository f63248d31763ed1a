import { drawnDaily, releasedDraw } from '../../frozen/starts/daily.js';
import { starsFor, type SolvedLevel } from '../levels/level.js';
import { BOT_NAMES, playAs } from '../search/bots.js';

const MOST_DRAWS = 999;

/** The day's first draw that no bot wins, and in which some bot earns a star. */
export function chooseDaily(day: string): SolvedLevel {
  for (let draw = 1; draw <= MOST_DRAWS; draw++) {
    const daily = drawnDaily(`puzzle-${day}-${draw}`);
    const stars =
      daily && BOT_NAMES.map((name) => starsFor(daily.level, playAs(name, daily.level).score));
    if (daily && stars && [1, 2].includes(Math.max(...stars))) return daily;
  }
  throw new Error(`No daily level was found for ${day}.`);
}

/** A day that has a released draw keeps it, however the bots change. */
export function dailyOn(day: string): SolvedLevel {
  const id = releasedDraw(day);
  return id ? drawnDaily(id)! : chooseDaily(day);
}
