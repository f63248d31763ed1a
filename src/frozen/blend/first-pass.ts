// The attacks that decide a blend's stars. They are also the first pass of the lab's duel.
import { Random } from '../../adversary/random.js';
import { range } from '../../basics/lists.js';
import type { Blend } from '../../protocol/blend.js';
import { choiceOf, type RuleChoice } from '../../simulation/scenario.js';
import { Simulation } from '../../simulation/simulation.js';
import { book, rectangle, type Attack } from './book.js';
import { climb } from './climb.js';

/** A later attack has to be better by more than rounding, so that the plainest one is kept. */
export const MARGIN = 1e-7;
const DEGREES = range(17).map((i) => 5 + 5 * i);
const TURNS = [0, 1 / 16, 1 / 8];

/**
 * Yields an attack, and is told the highest ratio that it reached. During a long search it yields
 * nothing now and then, so that the caller can stop.
 */
export type Attacks<Result = void> = Generator<Attack | void, Result, number>;

const forOneRound = (attack: Attack) => ({
  ...attack,
  scenario: { ...attack.scenario, maxRounds: 1 },
});

/** Closes in on the shape with the worst round, which may be at the very edge of a tie. */
function* rectangles(): Attacks<Attack> {
  let best = { size: 90, turn: 0, ratio: -1 };
  function* tryShape(size: number, turn: number): Attacks {
    const ratio = yield forOneRound(rectangle(size, turn));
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

export function* firstPass(rule: RuleChoice): Attacks {
  for (const attack of book()) yield attack;
  const shape = yield* rectangles();
  yield { kind: 'search', scenario: yield* climb(rule, shape, 60, new Random(0, 0xd0e1)) };
}

/** The highest ratio that the first pass reaches against a blend. */
export function worstRatioOf(blend: Blend): number {
  const rule = choiceOf({ rule: 'custom', blend });
  const attacks = firstPass(rule);
  let [latest, worst] = [0, -Infinity];
  for (let step = attacks.next(); !step.done; step = attacks.next(latest)) {
    if (!step.value) continue;
    const { rounds } = new Simulation({ ...step.value.scenario, ...rule }).finish();
    latest = Math.max(...rounds.map(({ ratio }) => ratio ?? 0));
    if (latest > worst + MARGIN) worst = latest;
  }
  return worst;
}
