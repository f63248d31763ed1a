import { starsFor, type RatedLevel } from './level.js';

export interface Best {
  rate: number;
  stars: number;
}

/** The best result on each level, by id. */
export type Bests = Record<string, Best>;

export function withResult(bests: Bests, level: RatedLevel, rate: number): Bests {
  const old = bests[level.id] ?? { rate: 0, stars: 0 };
  const best = {
    rate: Math.max(old.rate, rate),
    stars: Math.max(old.stars, starsFor(level, rate)),
  };
  return { ...bests, [level.id]: best };
}

/** A level opens with a star on the one before, and stays open once it has been played. */
export const isUnlocked = (campaign: readonly RatedLevel[], index: number, bests: Bests): boolean =>
  index === 0 || campaign[index].id in bests || (bests[campaign[index - 1].id]?.stars ?? 0) > 0;
