// All that we can throw at a rule in the plane. What it finds is a lower bound, and never a proof.
import { Random } from '../adversary/random.js';
import { attackOn, DUEL_ROUNDS, rectangle, scattered } from '../frozen/blend/book.js';
import { climb } from '../frozen/blend/climb.js';
import { firstPass, MARGIN, type Attacks } from '../frozen/blend/first-pass.js';
import { searchAttack } from '../game/search/attack.js';
import { scripted } from '../simulation/forecast.js';
import { choiceOf, type RuleChoice } from '../simulation/scenario.js';
import { trialOf, type Trial } from './trial.js';

export interface DuelState {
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
const lasts = ({ run }: Trial) => run.rounds.length > DUEL_ROUNDS;

/** The later passes begin from a random rectangle, and also run the game's own search. */
function* laterPass(rule: RuleChoice, pass: number): Attacks {
  const random = new Random(pass, 0xd0e1);
  const start = rectangle(30 + 60 * random.fraction(), random.fraction());
  yield { kind: 'search', scenario: yield* climb(rule, start, 300, random) };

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

function withTrial(state: DuelState | null, trial: Trial): DuelState {
  const old = state ?? {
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
export function* duel(choice: RuleChoice): Generator<DuelState> {
  const rule = choiceOf(choice);
  let passes = 0;
  function* script(): Attacks {
    while (passes < MOST_DUEL_PASSES) {
      // The blend level shows the first pass, so a new attack belongs in a later one.
      yield* passes === 0 ? firstPass(rule) : laterPass(rule, passes);
      passes++;
      yield;
    }
  }
  const attacks = script();
  let state: DuelState | null = null;
  for (let step = attacks.next(); !step.done; step = attacks.next(state!.latest.ratio)) {
    if (step.value) state = withTrial(state, trialOf(step.value, rule));
    yield { ...state!, passes };
  }
}

export function duelUntil(rule: RuleChoice, isOver: (state: DuelState) => boolean): DuelState {
  let last: DuelState | undefined;
  for (last of duel(rule)) if (isOver(last)) break;
  return last!;
}
