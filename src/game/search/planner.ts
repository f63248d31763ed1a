// The search that looks ahead: for any goal, under any limits, and ready to give up a round.
import { claimsOf } from '../../adversary/move.js';
import { Random } from '../../adversary/random.js';
import { range } from '../../basics/lists.js';
import {
  Predictor,
  type Candidate,
  type Option,
  type Source,
} from '../../frozen/adversaries/greedy/predictor.js';
import { comparePoints } from '../../geometry/point.js';
import { smallestBall } from '../../geometry/smallest-ball.js';
import { situationAfter } from '../../simulation/forecast.js';
import { isRate, lyingEntryOf } from '../goals/goal.js';
import { asIntended, breachOf, liesIn } from '../levels/limits.js';
import { bestOf, emptyLine, extend, goalOf, type AttackRequest, type Line } from './line.js';
import { holdableSquares, outcomesOf, sharingsOf, targetsOf, type Outcome } from './outcomes.js';
import { Sources } from './sources.js';

export interface Effort {
  seed: number;
  /** Sets of claims to try in a round, shared among the lines. */
  tries: number;
  /** Outcomes to follow up in a round. */
  width: number;
}

interface Branch {
  /** By the number of places used, and by what is left of a budget. */
  kind: string;
  promise: number;
  /** The predicted lines in which the robots reach that outcome. */
  lines(): Line[];
}

const SHARINGS = 6;
const TRIES_BEFORE_RESTART = 25;

/** Climbs from set to set of claims, by the best promise that each holds. */
function* branchesOf(
  request: AttackRequest,
  line: Line,
  tries: number,
  random: Random,
): Generator<void, Branch[]> {
  const { scenario, level, rounds } = request;
  const { history, moves } = line;
  const situation = situationAfter(scenario, history, random);
  const robots = situation.positions.length;
  const predictor = new Predictor(
    situation,
    (claims) => !level || !breachOf(level, history, { move: [], views: [{ robots: [0], claims }] }),
  );
  const goal = goalOf(request);
  const entry = lyingEntryOf(goal)!;
  const mayInvest =
    isRate(goal) && predictor.senders.length === 4 && situation.setup.dimension === 2;
  const purse = (level?.budget ?? Infinity) - liesIn(history);
  const squares = mayInvest ? holdableSquares(robots, purse < Infinity) : [];
  const shape = entry.shape(goal);
  const shapes = shape ? [shape] : squares;
  const roundsLeft = rounds - moves.length - 1;
  const liesFor = ({ mask }: Option) =>
    predictor.senders.filter((_, sender) => mask & (1 << sender)).flat().length;

  const linesOf = (candidate: Candidate, outcome: Outcome) =>
    sharingsOf(outcome, robots, SHARINGS, random).flatMap((choices) => {
      const played = asIntended(predictor.moveFor(candidate, choices), robots);
      if (level && breachOf(level, history, played)) return [];
      const positions = targetsOf(choices);
      const ball = smallestBall(positions);
      const round = { ...played, ...ball, positions, ratio: ball.radius / situation.ball.radius };
      return { ...line, moves: [...moves, played.move], history: [...history, round] };
    });

  const branches: Branch[] = [];
  const attempt = (sources: Source[]) => {
    const candidate = predictor.predict(sources);
    let best = -Infinity;
    for (const outcome of candidate ? outcomesOf(candidate, robots, shapes, random) : []) {
      const lies = outcome.options.reduce((sum, option) => sum + liesFor(option), 0);
      // A round without a lie ends the run, so one is kept back for each round to come.
      if (lies + (isRate(goal) ? roundsLeft : 0) > purse) continue;
      const [places, { likeness }] = [targetsOf(outcome.options), outcome];
      const ball = smallestBall(places);
      const promise = entry.promise(goal, { history, places, ball, roundsLeft, likeness });
      const kind = `${outcome.options.length} ${purse < Infinity ? purse - lies : ''}`;
      branches.push({ kind, promise, lines: () => linesOf(candidate!, outcome) });
      best = Math.max(best, promise);
    }
    return { sources, best };
  };

  const sources = new Sources(request, history, predictor);
  const opened = sources.openings(tries).map(attempt);
  let current = opened.reduce((a, b) => (b.best > a.best ? b : a));
  for (let [left, idle] = [tries - opened.length, 0]; left > 0; left--) {
    const next = attempt(
      idle < TRIES_BEFORE_RESTART ? sources.changed(current.sources) : sources.random(),
    );
    if (next.best > current.best || idle >= TRIES_BEFORE_RESTART) [current, idle] = [next, 0];
    else idle++;
    yield;
  }
  return branches;
}

/** The best of each kind in turn, since a promise is only a guess. */
function choose(request: AttackRequest, branches: Branch[], width: number, random: Random): Line[] {
  const kinds = new Map<string, Branch[]>();
  for (const branch of random.shuffled(branches).toSorted((a, b) => a.promise - b.promise)) {
    if (!kinds.get(branch.kind)?.push(branch)) kinds.set(branch.kind, [branch]);
  }
  const seen = new Set<string>();
  const lines: Line[] = [];
  const takeFrom = (queue: Branch[]) => {
    for (let branch; (branch = queue.pop());) {
      const fresh = branch.lines().filter(({ history }) => {
        const { positions, move } = history.at(-1)!;
        // With a range, where the liars are left standing matters too.
        const liars = request.level?.range ? claimsOf(move).map(({ at }) => at) : [];
        const key = [branch.promise, ...positions.toSorted(comparePoints), ...liars].join(' ');
        return !seen.has(key) && seen.add(key);
      });
      if (lines.push(...fresh) && fresh.length > 0) return;
    }
  };
  for (let taken = 0; taken < width;) {
    const queues = [...kinds.values()]
      .filter(({ length }) => length > 0)
      .toSorted((a, b) => b.at(-1)!.promise - a.at(-1)!.promise);
    if (queues.length === 0) break;
    for (const queue of [queues[0], ...queues].slice(0, width - taken)) {
      takeFrom(queue);
      taken++;
    }
  }
  return lines;
}

/** A beam search on predicted rounds. What it returns, the engine has played. */
export function* searchAhead(
  request: AttackRequest,
  { seed, tries, width }: Effort,
): Generator<void, Line> {
  const start = emptyLine(request);
  const random = new Random(request.scenario.seed, seed, 0x91a2);
  const ended: Line[] = [];
  let lines = [start];
  for (const round of range(request.rounds)) {
    const hasMet = ({ history }: Line) => history.at(-1)!.radius === 0;
    ended.push(...lines.filter(hasMet).slice(0, 2));
    const open = lines.filter((line) => !hasMet(line));
    const branches: Branch[] = [];
    for (const line of open) {
      branches.push(
        ...(yield* branchesOf(request, line, Math.max(16, Math.ceil(tries / open.length)), random)),
      );
      yield;
    }
    lines = choose(request, branches, round === request.rounds - 1 ? 1 : width, random);
  }
  const played = [...lines.slice(0, 1), ...ended, start].map(({ moves }) =>
    range(request.rounds).reduce((line, round) => extend(request, line, moves[round] ?? []), start),
  );
  return bestOf(played);
}
