import type { Move } from '../../adversary/move.js';
import { resumeFrom } from '../../simulation/forecast.js';
import { rateOf } from '../../simulation/record.js';
import { startingRound } from '../../simulation/recording.js';
import type { Scenario } from '../../simulation/scenario.js';
import { isRate, playScore, type Goal } from '../goals/goal.js';
import type { History } from '../goals/history.js';
import { breachOf, type Limits } from '../levels/limits.js';

export interface AttackRequest {
  scenario: Scenario;
  /** The rounds that have been played already. Just the start by default. */
  history?: History;
  /** How many rounds to plan. */
  rounds: number;
  /** Keeps to the places that a player's claim snaps to. */
  snapped?: boolean;
  /** No round that breaches its limits is kept. Without one, the goal is the rate. */
  level?: Limits & { goal: Goal };
}

/** Moves, and what came of them. */
export interface Line {
  moves: Move[];
  /** From the very start, so with the rounds before these moves. */
  history: History;
  /** Over these moves alone. */
  rate: number;
  /** By the goal. */
  score: number;
}

export const goalOf = ({ level }: AttackRequest): Goal => level?.goal ?? { kind: 'rate' };

export const emptyLine = ({ scenario, history }: AttackRequest): Line => ({
  moves: [],
  history: history ?? [startingRound(scenario.robots)],
  rate: 0,
  score: 0,
});

export const ratiosOf = ({ moves, history }: Line): number[] =>
  history.slice(history.length - moves.length).map(({ ratio }) => ratio ?? 0);

export const productOf = (line: Line): number => ratiosOf(line).reduce((a, b) => a * b, 1);

/** The line after the engine has played one more move; an idle one, if the level forbids that. */
export function extend(request: AttackRequest, line: Line, move: Move): Line {
  const { scenario, level } = request;
  const before = line.history.at(-1)!;
  const simulation = resumeFrom(scenario, before.positions, line.history.length - 1);
  const round = simulation.ending
    ? { ...before, ratio: 0, move: [], views: [] }
    : simulation.step(move);
  if (level && breachOf(level, line.history, round)) return extend(request, line, []);
  const next = { ...line, moves: [...line.moves, move], history: [...line.history, round] };
  const rate = rateOf(ratiosOf(next).map((ratio) => ({ ratio }))) ?? 0;
  const goal = goalOf(request);
  return { ...next, rate, score: isRate(goal) ? rate : playScore(goal, next.history) };
}

export const bestOf = (lines: readonly Line[]): Line =>
  lines.reduce((best, line) => (line.score > best.score ? line : best));
