// The search for high ratios, round by round.
import type { Move } from '../../adversary/move.js';
import { Random } from '../../adversary/random.js';
import { range } from '../../basics/lists.js';
import { assignments } from '../../frozen/adversaries/greedy/assignments.js';
import { searchCandidates } from '../../frozen/adversaries/greedy/candidates.js';
import { Predictor } from '../../frozen/adversaries/greedy/predictor.js';
import { flatter } from '../../frozen/adversaries/strategies/simple.js';
import { situationAfter } from '../../simulation/forecast.js';
import { breachOf } from '../levels/limits.js';
import { bestOf, emptyLine, extend, productOf, type AttackRequest, type Line } from './line.js';

/** A candidate for the round after a line, and the assignments that realise it. */
interface Branch {
  line: Line;
  promise: number;
  moves(): Move[];
}

function branchesOf(
  { scenario, snapped, level }: AttackRequest,
  line: Line,
  pass: number,
): Branch[] {
  const random = new Random(scenario.seed, pass, line.moves.length);
  const situation = situationAfter(scenario, line.history, random);
  const idle = { line, promise: 0, moves: () => [[]] };
  if (situation.ball.radius === 0) return [idle];
  const predictor = new Predictor(
    situation,
    (claims) =>
      !level || !breachOf(level, line.history, { move: [], views: [{ robots: [0], claims }] }),
  );
  const branches = searchCandidates(predictor, Math.min(3000, 60 << pass), snapped)
    .slice(0, 1 + pass)
    .map((candidate) => ({
      line,
      promise: productOf(line) * candidate.ratio,
      moves: () =>
        assignments(candidate, situation.positions.length, 2 * pass, random).map((assignment) =>
          predictor.moveFor(candidate, assignment),
        ),
    }));
  const flattery = situation.setup.echo
    ? []
    : [{ line, promise: productOf(line), moves: () => [flatter(situation)] }];
  return [...flattery, ...branches, idle];
}

/**
 * A beam search, wider with each pass. Assignments of one candidate all have the same ratio, so they
 * are told apart only by what they leave open for the round after: that keeps a formation alive.
 */
export function* searchSlowest(request: AttackRequest, pass: number): Generator<void, Line> {
  let lines = [emptyLine(request)];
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
    for (const branch of kept.slice(0, 1 + pass)) {
      for (const move of branch.moves().slice(0, isLast ? 1 : undefined)) {
        lines.push(extend(request, branch.line, move));
        yield;
      }
    }
  }
  return bestOf(lines);
}
