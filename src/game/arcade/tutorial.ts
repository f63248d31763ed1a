// What a first-time player is asked to do in the first wave: one thing at a time.

/** `lure` and `spare` both ask for the flag: by lying to the marked robot, or by not lying to it. */
export type TutorialStep =
  'fly' | 'catch' | 'claim' | 'lure' | 'spare' | 'onFlag' | 'windUp' | 'clock';

/** What the player has achieved so far. */
export interface Attempt {
  roundsPlayed: number;
  hasFlown: boolean;
  /** Whether a claim made now would keep the robots apart. */
  splits: boolean;
  /** What the marked robot needs in order to land on the flag, if there is one. */
  flag: 'lure' | 'spare' | 'onFlag' | null;
}

/** The first round teaches the ship, the second the flag, and the third the clock. */
export function stepFor({ roundsPlayed, hasFlown, splits, flag }: Attempt): TutorialStep {
  if (roundsPlayed >= 2) return splits ? 'clock' : 'windUp';
  if (roundsPlayed === 0 && !hasFlown) return 'fly';
  // Robots that all meet on the flag earn nothing, so one of them has to be drawn away.
  if (roundsPlayed === 1 && flag) return flag === 'onFlag' && !splits ? 'spare' : flag;
  return splits ? 'claim' : 'catch';
}

/** In the profile's list of what the player has learned. */
export const ARCADE_LEARNED = 'arcade';

/** A profile from before the tutorial shows by its best runs that its player has flown. */
export const knowsArcade = (progress: { learned: string[]; arcade?: unknown[] }): boolean =>
  progress.learned.includes(ARCADE_LEARNED) || Boolean(progress.arcade?.length);
