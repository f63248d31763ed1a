// The search that sets the stars of a `daily-…` level. It began as a copy of `game/search/slowest.ts`,
// and is kept apart so that the game's search can improve while these stars stay as they are.
import type { Move } from '../../adversary/move.js';
import { Random } from '../../adversary/random.js';
import { maxBy } from '../../basics/lists.js';
import type { Level } from '../../game/levels/level.js';
import { BOUND } from '../../protocol/rules.js';
import { resumeFrom, situationAfter } from '../../simulation/forecast.js';
import { rateOf, type Round } from '../../simulation/record.js';
import { startingRound } from '../../simulation/recording.js';
import type { Scenario } from '../../simulation/scenario.js';
import { RATE_TOLERANCE } from '../../simulation/tolerance.js';
import { assignments } from '../adversaries/greedy/assignments.js';
import { searchCandidates } from '../adversaries/greedy/candidates.js';
import { Predictor } from '../adversaries/greedy/predictor.js';

export interface Attempt {
  moves: Move[];
  /** From the start on. */
  rounds: Pick<Round, 'positions' | 'ratio'>[];
}

export const rateOfAttempt = ({ rounds }: Attempt): number => rateOf(rounds) ?? 0;

const slowestOf = (attempts: Attempt[]): Attempt => maxBy(attempts, rateOfAttempt);

function extended(scenario: Scenario, { moves, rounds }: Attempt, move: Move): Attempt {
  const { positions } = rounds.at(-1)!;
  const simulation = resumeFrom(scenario, positions, moves.length);
  const round = simulation.ending ? { positions, ratio: 0 } : simulation.step(move);
  return { moves: [...moves, move], rounds: [...rounds, round] };
}

/** The ways to go on from an attempt, each with the product of ratios that it would reach. */
function branchesOf(scenario: Scenario, attempt: Attempt, pass: number) {
  const random = new Random(scenario.seed, pass, attempt.moves.length);
  const situation = situationAfter(scenario, attempt.rounds, random);
  const idle = { attempt, promise: 0, moves: (): Move[] => [[]] };
  if (situation.ball.radius === 0) return [idle];
  const predictor = new Predictor(situation);
  const product = attempt.rounds.slice(1).reduce((all, { ratio }) => all * (ratio ?? 0), 1);
  const candidates = searchCandidates(predictor, 60 << pass, true).slice(0, 1 + pass);
  const branches = candidates.map((candidate) => ({
    attempt,
    promise: product * candidate.ratio,
    moves: () =>
      assignments(candidate, situation.positions.length, 2 * pass, random).map((assignment) =>
        predictor.moveFor(candidate, assignment),
      ),
  }));
  return [...branches, idle];
}

function searchOnce(scenario: Level['scenario'], pass: number): Attempt {
  let attempts: Attempt[] = [{ moves: [], rounds: [startingRound(scenario.robots)] }];
  for (let left = scenario.maxRounds; left > 0; left--) {
    attempts = attempts
      .flatMap((attempt) => branchesOf(scenario, attempt, pass))
      .toSorted((a, b) => b.promise - a.promise)
      .slice(0, 1 + pass)
      .flatMap(({ attempt, moves }) =>
        moves()
          .slice(0, left === 1 ? 1 : undefined)
          .map((move) => extended(scenario, attempt, move)),
      );
  }
  return slowestOf(attempts);
}

/** The second pass is wider, and is skipped if the first reaches the paper's bound. */
export function searchFirstDaily(scenario: Level['scenario']): Attempt {
  const first = searchOnce(scenario, 0);
  if (rateOfAttempt(first) >= BOUND - RATE_TOLERANCE) return first;
  return slowestOf([first, searchOnce(scenario, 1)]);
}
