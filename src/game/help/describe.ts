// A move in words: where the liars stand, and who hears them.
import { claimsOf, delaysOf } from '../../adversary/move.js';
import { distance, type Point } from '../../geometry/point.js';
import { placeWords, reasonWords as say } from '../../wording/advice.js';
import { liarLetter } from '../../wording/numbers.js';
import type { RoundSummary } from '../goals/history.js';
import { bearingOf, nameAmong, nameRobots, robotsOn } from '../goals/naming.js';
import type { Limits } from '../levels/limits.js';

/** In radii: from here on a claim counts as far out. */
const FAR_OUT = 3;
/** With more views than this, a list of them is too long to read. */
const MOST_LISTED = 4;

export const isFarOut = ({ center, radius }: RoundSummary, at: Point): boolean =>
  distance(at, center) >= FAR_OUT * radius;

/** Such as "on the robot at the top", or "far out on the left". */
export function whereClaimed({ pads }: Limits, now: RoundSummary, at: Point): string {
  const { stands } = placeWords;
  if (pads) return stands.on(nameAmong(placeWords.pad, at, pads));
  const robots = robotsOn(now, at);
  if (robots.length > 0) return stands.on(nameRobots(now, robots));
  const zone = distance(at, now.center) > now.radius ? 'outside' : 'inside';
  return stands[isFarOut(now, at) ? 'far' : zone](bearingOf(now, at));
}

/** The board gives a lone liar no letter. */
export const nameLiar = ({ scenario }: Limits, liar: number): string =>
  scenario.byzantine === 1 ? placeWords.loneLiar : liarLetter(liar);

/** The claims that some robot is told. */
export const spokenIn = ({ move }: RoundSummary) =>
  claimsOf(move).filter(({ to }) => to.length > 0);

/** Such as "eight robots hear two lies each and one robot hears no lie". It names nobody. */
export function howManyHear({ move, views, positions }: RoundSummary): string {
  const delays = delaysOf(move);
  const heard = positions.map((_, robot) =>
    delays.length > 0
      ? delays.filter(({ to }) => to.includes(robot)).length
      : (views.find(({ robots }) => robots.includes(robot))?.claims.length ?? 0),
  );
  const groups = [...new Set(heard)]
    .toSorted((a, b) => b - a)
    .map((count) =>
      say.hearSoMany(heard.filter((each) => each === count).length, count, delays.length > 0),
    );
  return say.groups(groups);
}

/** Such as "the robot at the top hears A and two robots hear no lie". */
export function whoHears(level: Limits, now: RoundSummary, next: RoundSummary): string {
  const letters = next.views.map(({ claims }) => claims.map(({ from }) => nameLiar(level, from)));
  const areDistinct = new Set(letters.map(String)).size === letters.length;
  if (letters.length > MOST_LISTED || !areDistinct) return howManyHear(next);
  // A long list is easier to read with counts alone, and the robots' tags say the rest.
  const name = (robots: number[]) =>
    letters.length > 2 ? placeWords.robots(robots.length) : nameRobots(now, robots);
  const groups = next.views
    .map(({ robots }, view) => ({ robots, heard: letters[view].toSorted() }))
    .toSorted((a, b) => b.heard.length - a.heard.length)
    .map(({ robots, heard }) => say.hears(name(robots), robots.length, heard));
  return say.groups(groups);
}
