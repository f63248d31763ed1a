import { LEVEL_FILES } from '../../../assets/levels/index.js';
import { drawnPuzzle } from '../../frozen/starts/daily.js';
import { dailyLevel, rateDaily } from '../../frozen/starts/first-daily.js';
import { parseLevel } from '../levels/level-file.js';
import type { Level } from '../levels/level.js';

export const CAMPAIGN: Level[] = LEVEL_FILES.map(parseLevel);

const known = new Map<string, Level | undefined>(CAMPAIGN.map((level) => [level.id, level]));

/** A level of the campaign, or a daily of either kind. A daily takes a moment, the first time. */
export function findLevel(id: string): Level | undefined {
  if (!known.has(id)) {
    const daily = dailyLevel(id);
    known.set(id, daily ? rateDaily(daily).level : drawnPuzzle(id)?.level);
  }
  return known.get(id);
}
