// How levels opened in the first two releases, which did not save the list of open levels.
import released from './campaigns.json';

interface Campaign {
  /** A star on a main level opened this many after it. */
  reach: number;
  main: string[];
  /** For each side level, the level whose star opened it. */
  side: Partial<Record<string, string>>;
}

const CAMPAIGNS: Campaign[] = released;

/** Progress does not say which of the two releases wrote it, so a level counts if either opened it. */
export const openedByEarlierReleases = (isWon: (id: string) => boolean): string[] =>
  CAMPAIGNS.flatMap(({ reach, main, side }) => [
    ...main.filter((_, i) => i === 0 || main.slice(Math.max(0, i - reach), i).some(isWon)),
    ...Object.keys(side).filter((id) => isWon(side[id]!)),
  ]);
