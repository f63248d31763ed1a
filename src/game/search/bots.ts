// Simple ways to play a level. A level that one of them wins needs no plan.
import { claimsOf, type Move } from '../../adversary/move.js';
import { Random } from '../../adversary/random.js';
import { keysOf } from '../../basics/keys.js';
import { range } from '../../basics/lists.js';
import { outerPlaces } from '../../frozen/adversaries/greedy/axes.js';
import { randomLies } from '../../frozen/adversaries/strategies/simple.js';
import { situationAfter } from '../../simulation/forecast.js';
import type { History } from '../goals/history.js';
import type { Level } from '../levels/level.js';
import { asIntended, breachOf, nearestAllowed } from '../levels/limits.js';
import { moveOf, planOf, refit } from '../planning/plan.js';
import { bestAttack } from './attack.js';
import { bestOf, emptyLine, extend, type Line } from './line.js';

type Bot = (level: Level, line: Line, random: Random) => Move;

const requestFor = (level: Level, history?: History) => ({
  scenario: level.scenario,
  level,
  history,
  rounds: 1,
});

/** The move with its claims brought within reach, and its audiences cut to what the level allows. */
function madeLegal(level: Level, history: History, wanted: Move): Move {
  const robots = history[0].positions.length;
  const move = wanted.map((action) =>
    'from' in action
      ? { ...action, at: nearestAllowed(level, history, action.from, action.at) }
      : action,
  );
  for (const claim of claimsOf(move).toReversed()) {
    while (claim.to.length > 0 && breachOf(level, history, asIntended(move, robots)))
      claim.to = claim.to.slice(0, -1);
  }
  return move;
}

const greedy: Bot = (level, { history }) =>
  bestAttack(requestFor(level, history), ({ passes }) => passes >= 2).moves[0];

const BOTS = {
  /** The best first move, fitted to the new positions each round. */
  repeat(level, line, random) {
    const [before, now] = line.history.slice(-2);
    if (!now) return greedy(level, line, random);
    return moveOf(refit(planOf(now.move, before, []), before, now), now);
  },
  /** The best move for this round. */
  greedy,
  /** Every liar on one outer robot, telling one robot: the best such move for this round. */
  corner(level, line) {
    const now = line.history.at(-1)!;
    // Any robot that is told goes to the same place, so it does not matter which.
    const moves = outerPlaces(now.positions, now).map((at) =>
      range(level.scenario.byzantine).map((from) => ({ from, at, to: [0] })),
    );
    const lines = moves.map((move) =>
      extend(requestFor(level), line, madeLegal(level, line.history, move)),
    );
    return bestOf(lines).moves.at(-1)!;
  },
  random: (level, { history }, random) =>
    randomLies(situationAfter(level.scenario, history, random)),
} satisfies Record<string, Bot>;

export type BotName = keyof typeof BOTS;
export const BOT_NAMES = keysOf(BOTS);

/** A whole level as one bot plays it. */
export function playAs(name: BotName, level: Level, seed = 1): Line {
  const [request, random] = [requestFor(level), new Random(seed)];
  let line = emptyLine(request);
  for (let left = level.scenario.maxRounds; left > 0; left--) {
    const move = line.history.at(-1)!.radius > 0 ? BOTS[name](level, line, random) : [];
    line = extend(request, line, madeLegal(level, line.history, move));
  }
  return line;
}

export const botScores = (level: Level): { name: BotName; score: number }[] =>
  BOT_NAMES.map((name) => ({ name, score: playAs(name, level).score }));
