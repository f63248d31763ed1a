import { openedByEarlierReleases } from '../../frozen/starts/campaigns.js';
import { starsFor, type Level } from '../levels/level.js';
import { DOOR_LEVELS } from './door.js';

export interface Best {
  rate: number;
  stars: number;
}

/** The best result on each level, by id. */
export type Bests = Record<string, Best>;

export interface Progress {
  bests: Bests;
  /** Every level that has ever been open, so that none closes when the campaign is reordered. */
  opened?: string[];
  /** The acts whose opening card has been shown. */
  actsSeen?: number[];
}

const starsOn = (bests: Bests, id: string) => bests[id]?.stars ?? 0;

export const mainLevels = (campaign: readonly Level[]): Level[] =>
  campaign.filter(({ besides }) => !besides);

/**
 * A level opens with a star on either of the two before it, so that no one level bars the way, and
 * a side level with a star on the one that it is beside. It stays open once it has been played.
 */
function isEarned(campaign: readonly Level[], level: Level, bests: Bests): boolean {
  const main = mainLevels(campaign).map(({ id }) => id);
  const place = main.indexOf(level.id);
  const keys = level.besides ? [level.besides] : main.slice(Math.max(0, place - 2), place);
  return place === 0 || level.id in bests || keys.some((id) => starsOn(bests, id) > 0);
}

/** The ids of the levels that the player may enter. */
export function openLevels(campaign: readonly Level[], { bests, opened }: Progress): string[] {
  const before = opened ?? openedByEarlierReleases((id) => starsOn(bests, id) > 0);
  const earned = campaign.filter((level) => isEarned(campaign, level, bests));
  return [...new Set([...before, ...earned.map(({ id }) => id)])];
}

/** A worse result takes nothing away. */
export function withResult(
  campaign: readonly Level[],
  progress: Progress,
  level: Level,
  { rate, score }: { rate: number; score: number },
): Progress {
  const old = progress.bests[level.id] ?? { rate: 0, stars: 0 };
  const stars = Math.max(old.stars, starsFor(level, score));
  const bests = {
    ...progress.bests,
    [level.id]: { ...old, rate: Math.max(old.rate, rate), stars },
  };
  return { bests, opened: openLevels(campaign, { bests, opened: openLevels(campaign, progress) }) };
}

/** The main level to go on to. */
export function levelAfter(campaign: readonly Level[], level: Level): Level | undefined {
  const main = mainLevels(campaign);
  const place = main.findIndex(({ id }) => id === (level.besides ?? level.id));
  return place < 0 ? undefined : main[place + 1];
}

/** A level of "Beat 1/√2" can be played out of turn, so it does not show how far a player has come. */
const isInTurn = ({ id }: Level) => !DOOR_LEVELS.includes(id);

/** The first main level with no star beyond the player's farthest, or else the first that was skipped. */
export function levelToContinue(campaign: readonly Level[], bests: Bests): Level | undefined {
  const main = mainLevels(campaign);
  const isWon = ({ id }: Level) => starsOn(bests, id) > 0;
  const farthest = main.findLastIndex((level) => isWon(level) && isInTurn(level));
  return [...main.slice(farthest + 1), ...main].find((level) => !isWon(level));
}

/** Whether the act's card is still to be shown. The first act begins with play, and not with a card. */
export const isNewAct = (
  campaign: readonly Level[],
  { bests, actsSeen = [] }: Progress,
  act: number,
): boolean =>
  act > 1 &&
  !actsSeen.includes(act) &&
  !campaign.some((level) => level.act === act && level.id in bests && isInTurn(level));

export const totalStars = (campaign: readonly Level[], bests: Bests): number =>
  campaign.reduce((sum, { id }) => sum + starsOn(bests, id), 0);

export const hasFinished = (campaign: readonly Level[], bests: Bests): boolean =>
  starsOn(bests, mainLevels(campaign).at(-1)!.id) > 0;
