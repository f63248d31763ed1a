import type { Move } from '../../adversary/move.js';
import { Random } from '../../adversary/random.js';
import { dayOf } from '../../basics/days.js';
import { puzzleFrom } from '../../frozen/starts/daily.js';
import { starsFor, type RatedLevel } from '../levels/level.js';
import { BOT_NAMES, playAs } from '../search/bots.js';

const ID = /^puzzle-(\d{4}-\d\d-\d\d)(?:-([1-9]\d{0,2}))?$/;
const MOST_DRAWS = 999;

export interface Daily {
  level: RatedLevel;
  moves: Move[];
}

/** The day that an id such as `puzzle-2027-03-14` or `puzzle-2027-03-14-2` is for. */
export const puzzleDay = (id: string): string | undefined => {
  const day = ID.exec(id)?.[1];
  return day && dayOf(day) && day;
};

/**
 * A day's puzzles are numbered, and the number is part of the id. So a replay is checked against
 * the generator alone, and the bots that chose the number are free to get better.
 */
export function drawnPuzzle(id: string): Daily | null {
  const [, day = '', draw] = ID.exec(id) ?? [];
  const date = dayOf(day);
  return date && draw ? puzzleFrom(id, new Random(...date, Number(draw))) : null;
}

/** The day's first puzzle that no bot wins, and in which some bot gets started. */
export function dailyPuzzle(day: string): Daily {
  for (let draw = 1; draw <= MOST_DRAWS; draw++) {
    const daily = drawnPuzzle(`puzzle-${day}-${draw}`);
    const stars =
      daily && BOT_NAMES.map((name) => starsFor(daily.level, playAs(name, daily.level).score));
    if (daily && stars && [1, 2].includes(Math.max(...stars))) return daily;
  }
  throw new Error(`No puzzle was found for ${day}.`);
}
