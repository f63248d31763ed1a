import type { Move } from '../adversary/move.js';
import { Random } from '../adversary/random.js';
import { Predictor } from '../adversary/search/predictor.js';
import { searchCandidates } from '../adversary/search/candidates.js';
import { assignments } from '../adversary/search/assignments.js';
import { flatter } from '../adversary/strategies/simple.js';
import { range, type Ball, type Point } from '../geometry/point.js';
import { resumeFrom } from '../simulation/forecast.js';
import { rateOf } from '../simulation/record.js';
import type { Scenario } from '../simulation/scenario.js';
import { setupFor, situationOf } from '../simulation/setup.js';
import { RATE_TOLERANCE } from '../simulation/tolerance.js';
import { breachOf, type Limits, type Played } from './limits.js';

export interface AttackRequest {
  scenario: Scenario;
  /** Where the robots stand, after how many rounds. */
  positions: Point[];
  roundsBefore: number;
  /** How many rounds to plan. */
  rounds: number;
  /** Keeps to the spots that a player's claim snaps to. */
  snapped?: boolean;
  /** A level's. No round that breaches them is kept. */
  limits?: Limits;
}

/** Moves, and what the engine made of them. */
export interface Line {
  moves: Move[];
  ratios: number[];
  positions: Point[];
  rate: number;
}

export interface AttackProgress {
  /** Passes finished, each wider than the one before. */
  passes: number;
  best: Line | null;
}

interface Pass {
  index: number;
  effort: number;
  /** Candidates followed up in each round. */
  width: number;
}

/** A candidate for the round after a line, and the assignments that realise it. */
interface Branch {
  line: Line;
  promise: number;
  moves(): Move[];
}

const productOf = ({ ratios }: Line) => ratios.reduce((a, b) => a * b, 1);

const allows = ({ limits }: AttackRequest, before: Ball, played: Played) =>
  !limits || !breachOf(limits, before, played);

/** The line after one more move; after an idle round, if the level does not allow that move. */
function extend(request: AttackRequest, line: Line, move: Move): Line {
  const { scenario, roundsBefore } = request;
  const simulation = resumeFrom(scenario, line.positions, roundsBefore + line.moves.length);
  const before = simulation.latest;
  const round = simulation.ending ? null : simulation.step(move);
  if (round && !allows(request, before, round)) return extend(request, line, []);
  const { positions, ratio } = round ?? { ...line, ratio: 0 };
  const ratios = [...line.ratios, ratio ?? 0];
  const rate = rateOf(ratios.map((each) => ({ ratio: each }))) ?? 0;
  return { moves: [...line.moves, move], ratios, positions, rate };
}

function branchesOf(request: AttackRequest, line: Line, pass: Pass): Branch[] {
  const { scenario, roundsBefore, snapped } = request;
  const setup = {
    ...setupFor(scenario),
    iterations: Infinity,
    roundsBefore: roundsBefore + line.moves.length,
  };
  const random = new Random(scenario.seed, pass.index, line.moves.length);
  const situation = { ...situationOf(scenario, setup, 1, line.positions), random };
  const idle = { line, promise: 0, moves: () => [[]] };
  if (situation.ball.radius === 0) return [idle];
  const predictor = new Predictor(situation, (claims) =>
    allows(request, situation.ball, { move: [], views: [{ robots: [0], claims }] }),
  );
  const branches = searchCandidates(predictor, pass.effort, snapped)
    .slice(0, pass.width)
    .map((candidate) => ({
      line,
      promise: productOf(line) * candidate.ratio,
      moves: () =>
        assignments(candidate, line.positions.length, 2 * pass.index, random).map((assignment) =>
          predictor.moveFor(candidate, assignment),
        ),
    }));
  const flattery = setup.echo
    ? []
    : [{ line, promise: productOf(line), moves: () => [flatter(situation)] }];
  return [...flattery, ...branches, idle];
}

/**
 * A beam search. Assignments of one candidate all have the same ratio, so they are told apart only
 * by what they leave open for the round after: that is what keeps a formation alive.
 */
function* searchOnce(request: AttackRequest, pass: Pass): Generator<void, Line> {
  let lines: Line[] = [{ moves: [], ratios: [], positions: request.positions, rate: 0 }];
  for (const round of range(request.rounds)) {
    const branches: Branch[] = [];
    for (const line of lines) {
      branches.push(...branchesOf(request, line, pass));
      yield;
    }
    // Candidates that tie are mostly one candidate mirrored, so a few of each value are enough.
    const ranked = branches.toSorted((a, b) => b.promise - a.promise);
    const kept = ranked.filter(
      (branch, i) => i < 2 || branch.promise < ranked[i - 2].promise * (1 - 1e-9),
    );
    const isLast = round === request.rounds - 1;
    lines = [];
    for (const branch of kept.slice(0, pass.width)) {
      for (const move of branch.moves().slice(0, isLast ? 1 : undefined)) {
        lines.push(extend(request, branch.line, move));
        yield;
      }
    }
  }
  return lines.reduce((best, line) => (line.rate > best.rate ? line : best));
}

/** The rate that no attack can exceed, or Infinity where none is known. */
function ceilingOf(scenario: Scenario): number {
  const { rule, n, dimension } = setupFor(scenario);
  if (scenario.broken.length > 0 || rule.contraction?.measure !== 'radius') return Infinity;
  if (scenario.network === 'sync' && scenario.byzantine <= 1) return scenario.byzantine / 2;
  return rule.contraction.rate(n, dimension);
}

const MOST_PASSES = 12;

/**
 * Searches for the slowest convergence from the positions alone. It yields often, so that the caller
 * can stop whenever it likes; what it has found after a given number of passes is always the same.
 */
export function* searchAttack(request: AttackRequest): Generator<AttackProgress> {
  const ceiling = ceilingOf(request.scenario);
  let best: Line | null = null;
  for (const index of range(MOST_PASSES)) {
    const search = searchOnce(request, {
      index,
      effort: Math.min(3000, 60 << index),
      width: 1 + index,
    });
    let step = search.next();
    for (; !step.done; step = search.next()) yield { passes: index, best };
    if (!best || step.value.rate > best.rate) best = step.value;
    yield { passes: index + 1, best };
    if (best.rate >= ceiling - RATE_TOLERANCE) return;
  }
}

/** Runs the search until `isOver` says so, though never before it has a first answer. */
export function bestAttack(
  request: AttackRequest,
  isOver: (progress: AttackProgress) => boolean,
): Line {
  let best: Line | null = null;
  for (const progress of searchAttack(request)) {
    ({ best } = progress);
    if (isOver(progress) && best) break;
  }
  return best!;
}
