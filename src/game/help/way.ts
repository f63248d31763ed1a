// Looking for a way to three stars from a position. To find none proves nothing.
import type { Move } from '../../adversary/move.js';
import { maxBy, range } from '../../basics/lists.js';
import { playScore } from '../goals/goal.js';
import type { History, RoundSummary } from '../goals/history.js';
import { starsFor, type Level } from '../levels/level.js';
import { moveOf } from '../planning/plan.js';
import { searchAttack } from '../search/attack.js';
import { emptyLine, extend } from '../search/line.js';
import { movesIn, refitted, robotsNearest, type PastMove } from './refitted.js';

/** Starts a timer, and returns a test of whether it is still running. The engine has no clock of its own. */
export type Timer = (seconds: number) => () => boolean;

const SECONDS = { fromHere: 2.5, fromEarlier: 1.5 };

const requestFor = (level: Level, history: History) => ({
  scenario: level.scenario,
  level,
  history,
  rounds: level.scenario.maxRounds + 1 - history.length,
  snapped: true,
});

/** The whole run, with each round that is left played as `choose` says. */
export function playOut(level: Level, history: History, choose: (soFar: History) => Move): History {
  const request = requestFor(level, history);
  return range(request.rounds).reduce(
    (line) => extend(request, line, line.history.at(-1)!.radius > 0 ? choose(line.history) : []),
    emptyLine(request),
  ).history;
}

export const starsOf = (level: Level, run: History): number =>
  starsFor(level, playScore(level.goal, run));

const bestOf = (level: Level, runs: History[]) => maxBy(runs, (run) => playScore(level.goal, run));

/** The same move, told to the robots that stand nearest to where its listeners stood. */
function recast({ move, from }: PastMove, now: RoundSummary): Move {
  const standIns = robotsNearest(from.positions, now);
  return move.map((action) =>
    'from' in action ? { ...action, to: action.to.map((robot) => standIns[robot]) } : action,
  );
}

/** The best run that needs no search: the rest of the level's solution, or the last move repeated. */
export function knownWay(level: Level, history: History, solution: History): History {
  const moves = movesIn(solution);
  const fit = (past: PastMove, now: RoundSummary) => moveOf(refitted(level, past, now), now);
  const choices = [
    (run: History) => recast(moves[run.length - 1], run.at(-1)!),
    (run: History) => fit(moves[run.length - 1], run.at(-1)!),
    (run: History) => fit(movesIn(run).at(-1) ?? moves[0], run.at(-1)!),
  ];
  const runs: History[] = [];
  for (const choose of choices) {
    const run = playOut(level, history, choose);
    if (starsOf(level, run) === 3) return run;
    runs.push(run);
  }
  return bestOf(level, runs);
}

function searchWay(level: Level, history: History, solution: History, hasTime: () => boolean) {
  let best = knownWay(level, history, solution);
  if (starsOf(level, best) === 3 || !hasTime()) return best;
  let last: History | undefined;
  for (const progress of searchAttack(requestFor(level, history))) {
    if (progress.best && progress.best.history !== last) {
      last = progress.best.history;
      best = bestOf(level, [best, last]);
      if (starsOf(level, best) === 3) break;
    }
    if (!hasTime()) break;
  }
  return best;
}

export interface Way {
  /** The best whole run that was found from the position. */
  run: History;
  /** If that run has fewer than three stars: the latest round, from 1, from which a better one is known. */
  backTo: number | null;
}

export function findWay(level: Level, history: History, solution: History, timer: Timer): Way {
  const run = searchWay(level, history, solution, timer(SECONDS.fromHere));
  if (starsOf(level, run) === 3) return { run, backTo: null };
  const hasTime = timer(SECONDS.fromEarlier);
  const isWon = (round: number) =>
    starsOf(level, searchWay(level, history.slice(0, round), solution, hasTime)) === 3;
  // The level's solution starts from round 1.
  return { run, backTo: range(history.length).slice(2).findLast(isWon) ?? 1 };
}
