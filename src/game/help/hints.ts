// The hints for a position, gentlest first. They point at a flag or a piece, and never give a whole move.
import { claimsOf, type Move } from '../../adversary/move.js';
import { maxBy } from '../../basics/lists.js';
import { distance, type Point } from '../../geometry/point.js';
import { hintWords as say, placeWords } from '../../wording/advice.js';
import { liarLetter } from '../../wording/numbers.js';
import { levelText } from '../../wording/stories.js';
import { isPrediction, lyingEntryOf, playScore } from '../goals/goal.js';
import type { History, RoundSummary } from '../goals/history.js';
import { bearingOf } from '../goals/naming.js';
import type { Level } from '../levels/level.js';
import { whyMet } from '../levels/setback.js';
import type { Destination } from '../planning/destinations.js';
import { relative, type PlannedAction } from '../planning/plan.js';
import { howManyHear, nameLiar, spokenIn, whereClaimed } from './describe.js';
import { lossIn, mostStars } from './loss.js';
import { findWay, knownWay, playOut, starsOf, type Timer, type Way } from './way.js';

export interface Hint {
  /** `proved` is certain, `search` is only what was not found, and `idea` is the level's written hint. */
  kind: 'proved' | 'search' | 'plan' | 'nudge' | 'idea';
  text: string;
  /** Rounds to offer a way back to, counted from 1. */
  rounds?: number[];
}

export interface HintRequest {
  level: Level;
  history: History;
  /** Moves that earn three stars from the start. */
  solution: Move[];
  /** The player's plan, the round that it would give, and its diamonds. */
  plan: PlannedAction[];
  next: RoundSummary;
  destinations: Destination[];
  /** What an earlier request found from this position, which saves the search. */
  way?: Way;
}

/** The level's written hints that apply after so many rounds. */
export function writtenHints({ id }: Level, played: number): Hint[] {
  const { hints, opening = [] } = levelText(id);
  return [...hints, ...(played === 0 ? opening : [])].map((text) => ({ kind: 'idea', text }));
}

/** The hints of a level that has no plan to judge, or null if `hintsFor` is to be asked. */
export function hintsWithoutPlan(level: Level, played: number): Hint[] | null {
  const written = writtenHints(level, played);
  if (level.homework || level.scenario.broken.includes('arrival')) return written;
  if (!isPrediction(level.goal)) return null;
  const { about, move } = level.goal.questions[played];
  if (about === 'shared-point') return written;
  const isLiedTo = claimsOf(move).some(({ to }) => to.includes(about));
  return [{ kind: 'nudge', text: say.question(isLiedTo) }, ...written];
}

function diamondsOf({ history, plan, destinations }: HintRequest) {
  return destinations.map(({ at, heard }) => {
    const liars = heard.flatMap((action) => plan[action].liar ?? []);
    if (plan.length === 1 && liars.length === 1) return { name: placeWords.lieDiamond, at };
    // Letters do not tell delays apart, or the several claims of one liar.
    const hasLetters = new Set(plan.flatMap(({ liar }) => liar ?? [])).size === plan.length;
    const name = hasLetters
      ? placeWords.diamond(liars.map(liarLetter).toSorted().join(''))
      : placeWords.diamondAt(bearingOf(history.at(-1)!, at));
    return { name, at };
  });
}

/** What is wrong with a plan that is not known to win. */
function faultOf(request: HintRequest): string | undefined {
  const { level, history, next } = request;
  const [entry, after] = [lyingEntryOf(level.goal)!, [...history, next]];
  const roundsLeft = level.scenario.maxRounds - history.length;
  const cause = whyMet(next);
  if (cause && (entry.needsSpread || roundsLeft > 0))
    return level.scenario.byzantine === 0 ? say.noDelay : say.met[cause];
  const most = mostStars(level, after);
  if (most && most.stars < (mostStars(level, history)?.stars ?? 3))
    return say.wouldLose(most.stars, most.reason);
  const diamonds = diamondsOf(request);
  const draft = { history, next, diamonds, roundsLeft, threeStars: level.stars[2] };
  return entry.advice?.critique(level.goal, draft);
}

function faultsOf(request: HintRequest): Hint[] {
  const text = faultOf(request);
  return text ? [{ kind: 'plan', text }] : [];
}

/** In radii, with everything far out drawn in: claims that are nearer than this do much the same. */
const SAME_PLACE = 0.15;

function gapBetween(now: RoundSummary, a: Point, b: Point): number {
  const [from, to] = [a, b].map((point) => {
    const [x, y] = relative(now, point);
    const shrink = Math.min(1, 3 / Math.hypot(x, y));
    return [x * shrink, y * shrink];
  });
  return distance(from, to);
}

/** One liar that stands elsewhere than in the winning round, or else who should hear them. */
function pieceToThinkAbout({ level, history, plan }: HintRequest, winning: RoundSummary): string {
  const [now, claims] = [history.at(-1)!, spokenIn(winning)];
  if (claims.length === 0)
    return winning.views.length > 1 ? say.tryDelaying(howManyHear(winning)) : say.silence;
  // Liars are alike, so any of the player's may fill a place.
  let free = plan.filter(({ liar }) => liar !== null);
  const [unfilled] = claims.filter(({ at }) => {
    const there = free.find((action) => gapBetween(now, action.at, at) < SAME_PLACE);
    free = free.filter((action) => action !== there);
    return !there;
  });
  if (!unfilled) return say.tryHearing(howManyHear(winning));
  const nearest = maxBy(free, ({ at }) => -gapBetween(now, at, unfilled.at));
  const where = whereClaimed(level, now, unfilled.at);
  const isRoughlyThere = whereClaimed(level, now, nearest.at) === where;
  return say[isRoughlyThere ? 'tryShifting' : 'tryStanding'](nameLiar(level, nearest.liar!), where);
}

export function hintsFor(request: HintRequest, timer: Timer): { hints: Hint[]; way?: Way } {
  const { level, history, next } = request;
  const loss = lossIn(level, history);
  if (loss) {
    // The panel says this unasked, so a player who asks is after the stars that are left.
    const isAllLost = mostStars(level, history)!.stars === 0;
    return { hints: [...(isAllLost ? [] : faultsOf(request)), { kind: 'proved', ...loss }] };
  }

  const solution = playOut(level, [history[0]], ({ length }) => request.solution[length - 1] ?? []);
  const ideas = writtenHints(level, history.length - 1);
  const after = [...history, next];
  if (starsOf(level, knownWay(level, after, solution)) === 3) {
    const isDone = history.length === level.scenario.maxRounds || whyMet(next) !== null;
    return { hints: [{ kind: 'plan', text: isDone ? say.wins : say.onCourse }], way: request.way };
  }

  const way = request.way ?? findWay(level, history, solution, timer);
  const faults = faultsOf(request);
  if (way.backTo !== null) {
    const text = say.noWay(starsOf(level, way.run), way.backTo);
    return { hints: [{ kind: 'search', text, rounds: [way.backTo] }, ...faults, ...ideas], way };
  }
  const [winning, ...later] = way.run.slice(history.length);
  const aim = lyingEntryOf(level.goal)!.advice?.nudge(level.goal, {
    history,
    next: winning,
    later,
  });
  // A plan that scores as much as the winning round has met that round's aim already.
  const scoreAfter = (round: RoundSummary) => playScore(level.goal, [...history, round]);
  const isMet = scoreAfter(winning) > 0 && scoreAfter(next) === scoreAfter(winning);
  const aims: Hint[] = aim && !isMet ? [{ kind: 'nudge', text: aim }] : [];
  const piece: Hint = { kind: 'nudge', text: pieceToThinkAbout(request, winning) };
  return { hints: [...faults, ...aims, ...ideas, piece], way };
}

/** The first hint that has not been read. A second one about the plan waits its turn, so that the others get theirs. */
export function nextHint(hints: readonly Hint[], read: readonly Hint[]): Hint {
  const lastRead = (hint: Hint) => read.findLastIndex(({ text }) => text === hint.text);
  const others = read.at(-1)?.kind === 'plan' ? hints.filter(({ kind }) => kind !== 'plan') : hints;
  return maxBy(others.length > 0 ? others : hints, (hint) => -lastRead(hint));
}
