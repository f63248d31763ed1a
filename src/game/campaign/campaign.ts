import { parseAssets } from '../../formats/assets.js';
import { drawnDaily } from '../../frozen/starts/daily.js';
import { firstDaily, rateFirstDaily } from '../../frozen/starts/first-daily.js';
import { parseLevel } from '../levels/level-file.js';
import type { Level } from '../levels/level.js';

const FILES = import.meta.glob('../../../assets/levels/*.json', { eager: true, import: 'default' });

/** Every level, in the order in which they open. */
export const CAMPAIGN: Level[] = parseAssets(FILES, parseLevel).toSorted(
  (a, b) => a.act - b.act || a.order - b.order,
);

export const LAST_ACT = CAMPAIGN.at(-1)!.act;

const known = new Map<string, Level | undefined>(CAMPAIGN.map((level) => [level.id, level]));

/** A level of the campaign, or a daily of either kind. A daily takes a moment, the first time. */
export function findLevel(id: string): Level | undefined {
  if (!known.has(id)) {
    const daily = firstDaily(id);
    known.set(id, daily ? rateFirstDaily(daily).level : drawnDaily(id)?.level);
  }
  return known.get(id);
}
