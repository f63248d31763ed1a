// All that we can throw at a rule in the plane. What it finds is a lower bound, and never a proof.
import { Random } from '../adversary/random.js';
import { range } from '../basics/lists.js';
import {
  attackOn,
  book,
  DUEL_ROUNDS,
  rectangle,
  scattered,
  type Attack,
} from '../frozen/blend/book.js';
import { climb } from '../frozen/blend/climb.js';
import { searchAttack } from '../game/search/attack.js';
import { scripted } from '../simulation/forecast.js';
import { choiceOf, type RuleChoice } from '../simulation/scenario.js';
import { trialOf, type Trial } from './trial.js';

export interface Standing {
  /** Each pass tries more than the one before. The first has all the attacks known by name. */
  passes: number;
  tried: number;
  latest: Trial;
  worstRound: Trial;
  /** Of the runs that last, unless the robots meet at once in all. */
  worstRun: Trial;
  /** The first in which a robot left its safe area. */
  leaving: Trial | null;
}

export const MOST_DUEL_PASSES = 40;
/** A later attack has to be better by more than rounding, so that the plainest one is kept. */
const MARGIN = 1e-7;
const DEGREES = range(17).map((i) => 5 + 5 * i);
const TURNS = [0, 1 / 16, 1 / 8];

const lasts = ({ run }: Trial) => run.rounds.length > DUEL_ROUNDS;
const forOneRound = (attack: Attack) => ({
  ...attack,
  scenario: { ...attack.scenario, maxRounds: 1 },
});

/** A script of the duel: it yields an attack and is given its trial, or yields nothing to let the caller stop. */
type Attacks<Result = void> = Generator<Attack | void, Result, Trial>;

/** Closes in on the shape with the worst round, which may be at the very edge of a tie. */
function* rectangles(): Attacks<Attack> {
  let best = { size: 90, turn: 0, ratio: -1 };
  function* tryShape(size: number, turn: number): Attacks {
    const { ratio } = yield forOneRound(rectangle(size, turn));
    if (ratio > best.ratio + MARGIN) best = { size, turn, ratio };
  }
  for (const turn of TURNS) for (const size of DEGREES) yield* tryShape(size, turn);
  for (let step = 2.5; step > 0.001; step /= 2) {
    const { size, turn } = best;
    for (const next of [size - step, size + step]) yield* tryShape(next, turn);
  }
  yield rectangle(best.size, best.turn);
  return rectangle(best.size, best.turn);
}

function* searches(rule: RuleChoice, pass: number, shape: Attack): Attacks {
  const random = new Random(pass, 0xd0e1);
  const start = pass === 0 ? shape : rectangle(30 + 60 * random.fraction(), random.fraction());
  const corners = range(4).map((corner) => start.scenario.robots[2 * corner]);
  yield { kind: 'search', scenario: yield* climb(rule, corners, pass === 0 ? 60 : 300, random) };
  if (pass === 0) return;

  const robots = pass % 2 ? start.scenario.robots : scattered(pass);
  const scenario = { ...attackOn(robots, 'script'), ...rule, seed: pass };
  let moves = null;
  for (const { passes, best } of searchAttack({ scenario, rounds: DUEL_ROUNDS })) {
    moves = best?.moves;
    if (passes >= Math.min(3, pass)) break;
    yield;
  }
  yield { kind: 'search', scenario: scripted(scenario, moves ?? []) };
}

function withTrial(standing: Standing | null, trial: Trial): Standing {
  const old = standing ?? {
    passes: 0,
    tried: 0,
    worstRound: trial,
    worstRun: trial,
    leaving: null,
  };
  const isSlower =
    lasts(trial) && (!lasts(old.worstRun) || trial.rate > old.worstRun.rate + MARGIN);
  return {
    passes: old.passes,
    tried: old.tried + 1,
    latest: trial,
    worstRound: trial.ratio > old.worstRound.ratio + MARGIN ? trial : old.worstRound,
    worstRun: isSlower ? trial : old.worstRun,
    leaving: old.leaving ?? (trial.leavesArea ? trial : null),
  };
}

/** Yields often, so that the caller can stop at any time. A given number of passes always finds the same. */
export function* duel(choice: RuleChoice): Generator<Standing> {
  const rule = choiceOf(choice);
  let passes = 0;
  function* script(): Attacks {
    for (const attack of book()) yield attack;
    const shape = yield* rectangles();
    while (passes < MOST_DUEL_PASSES) {
      yield* searches(rule, passes, shape);
      passes++;
      yield;
    }
  }
  const attacks = script();
  let standing: Standing | null = null;
  for (let step = attacks.next(); !step.done; step = attacks.next(standing!.latest)) {
    if (step.value) standing = withTrial(standing, trialOf(step.value, rule));
    yield { ...standing!, passes };
  }
}

export function duelUntil(rule: RuleChoice, isOver: (standing: Standing) => boolean): Standing {
  let last: Standing | undefined;
  for (last of duel(rule)) if (isOver(last)) break;
  return last!;
}
