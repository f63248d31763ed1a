// Why Show me makes each move, and why a prediction's robot went where it did.
import { delaysOf } from '../../adversary/move.js';
import { hullPoints } from '../../geometry/hull.js';
import type { Point } from '../../geometry/point.js';
import { viewOf, type Round } from '../../simulation/record.js';
import { reasonWords as say } from '../../wording/advice.js';
import { nearness } from '../goals/goal-entry.js';
import { lyingEntryOf } from '../goals/goal.js';
import { nameRobots, robotsOn } from '../goals/naming.js';
import type { Question } from '../goals/predict.js';
import type { Level } from '../levels/level.js';
import { cornersCut } from '../planning/cuts.js';
import { isFarOut, nameLiar, spokenIn, whereClaimed, whoHears } from './describe.js';

/** With more places than this, the liars are described all at once. */
const MOST_PLACES = 2;

function whereLiarsStand(level: Level, now: Round, next: Round): string {
  const claims = spokenIn(next);
  if (claims.length === 0) return say.heldBack(delaysOf(next.move).length);
  if (claims.length > level.scenario.byzantine) return say.twoFaced(claims.length);
  const byPlace = new Map<string, string[]>();
  for (const { from, at } of claims) {
    const where = whereClaimed(level, now, at);
    byPlace.set(where, [...(byPlace.get(where) ?? []), nameLiar(level, from)]);
  }
  if (byPlace.size <= MOST_PLACES)
    return say.groups(
      [...byPlace].map(([where, letters]) => say.stands(letters.toSorted(), where)),
    );
  if (claims.every(({ at }) => robotsOn(now, at).length > 0)) return say.allStand.on;
  return say.allStand[claims.every(({ at }) => isFarOut(now, at)) ? 'far' : 'mixed'];
}

const liedTo = ({ views }: Round) =>
  views.filter(({ claims, area }) => claims.length > 0 && area.length > 0);

/** Where one lie cuts just one outer place from a safe area, that is the whole story of the round. */
function whoIsDistrusted(now: Round, next: Round): string | null {
  const views = liedTo(next);
  const cut = views.length === 1 ? cornersCut(now, views[0]) : [];
  if (cut.length !== 1) return null;
  const { robots, target } = views[0];
  const [distrusted, joined] = [robotsOn(now, cut[0]), robotsOn(now, target!)];
  return say.distrusts(
    nameRobots(now, robots),
    robots.length,
    robots.every((robot) => distrusted.includes(robot)) ? null : nameRobots(now, distrusted),
    joined.length > 0 && !joined.includes(robots[0]) ? nameRobots(now, joined) : null,
  );
}

/** What the lies do to the safe areas, if they do the same to all of them. */
function whatIsTrusted(now: Round, next: Round): string[] {
  const outer = hullPoints(now.positions).length;
  const kept = [...new Set(liedTo(next).map((view) => outer - cornersCut(now, view).length))];
  return kept.length === 1 && kept[0] > 0 && kept[0] < outer ? [say.cuts(kept[0], outer)] : [];
}

function describeMove(level: Level, rounds: readonly Round[], played: number): string[] {
  const [before, now, next] = [rounds[played - 1], rounds[played], rounds[played + 1]];
  if (spokenIn(next).length + delaysOf(next.move).length === 0) return [say.silent];
  const [stands, story] = [whereLiarsStand(level, now, next), whoIsDistrusted(now, next)];
  if (story) return [say.move(stands, story)];
  // What was true of the round before need not be read again.
  const said = before ? whatIsTrusted(before, now) : [];
  const trusted = whatIsTrusted(now, next).filter((sentence) => !said.includes(sentence));
  return [say.move(stands, whoHears(level, now, next)), ...trusted];
}

/** Why a winning run makes the move that it does after `played` rounds. */
export function reasonFor(level: Level, rounds: readonly Round[], played: number): string {
  const [now, next] = [rounds[played], rounds.at(played + 1)];
  // Shoves are not planned, so their rounds are known only afterwards.
  if (!next || level.scenario.broken.includes('arrival'))
    return played > 0 ? `${say.shove} ${say.shoved(played, now.ratio ?? 0)}` : say.shove;
  const round = { history: rounds.slice(0, played + 1), next, later: rounds.slice(played + 2) };
  const review = lyingEntryOf(level.goal)?.advice?.review(level.goal, round);
  return describeMove(level, rounds, played)
    .concat(review ?? [])
    .join(' ');
}

/** Null for a question that is not about one robot. */
export function reasonForAnswer({ about }: Question, now: Round, next: Round, guess: Point) {
  const view = typeof about === 'number' ? viewOf(next, about) : undefined;
  if (!view?.target) return null;
  return say.answer(view.dropped, view.area.length === 1, nearness(guess, view.target, now.radius));
}
