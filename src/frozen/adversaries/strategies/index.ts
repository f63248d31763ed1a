import type { MessageAdversary } from '../../../adversary/adversary.js';
import type { Move } from '../../../adversary/move.js';
import type { Situation } from '../../../adversary/situation.js';
import { keysOf } from '../../../basics/keys.js';
import type { Setup } from '../../../protocol/setup.js';
import { fuzzing } from '../fuzz/fuzzer.js';
import { greedy } from '../greedy/greedy.js';
import type { SchedulerName } from '../schedulers.js';
import { huddleAttack, reportAttack } from './aimed.js';
import { hexagonAttack, ringAttack } from './rings.js';
import { crash, equivocate, randomLies } from './simple.js';
import { cornerAttack, squareAttack } from './square.js';

interface Entry {
  move(situation: Situation, script: readonly Move[]): Move;
  /** Unless the scenario names another. Audiences that are chosen need the one that honours them. */
  scheduler: SchedulerName;
  /** How many claims each liar makes to audiences that are drawn by lot, which gives each robot its own view. */
  randomClaims?: number;
  /** For a strategy that does more than moves can say: wraps the adversary that plays them. */
  wrap?(
    base: MessageAdversary,
    run: { setup: Setup; liars: number; seed: number },
  ): MessageAdversary;
}

const TABLE = {
  silent: { move: () => [], scheduler: 'fair' },
  random: { move: randomLies, scheduler: 'random', randomClaims: 1 },
  script: { move: ({ round }, script) => script[round - 1] ?? [], scheduler: 'script' },
  crash: { move: crash, scheduler: 'fair' },
  equivocate: { move: equivocate, scheduler: 'random', randomClaims: 2 },
  square: { move: squareAttack, scheduler: 'script' },
  corners: { move: cornerAttack, scheduler: 'script' },
  greedy: { move: greedy, scheduler: 'script' },
  fuzz: { move: randomLies, scheduler: 'random', randomClaims: 1, wrap: fuzzing },
  ring: { move: ringAttack, scheduler: 'script' },
  hexagon: { move: hexagonAttack, scheduler: 'script' },
  huddle: { move: huddleAttack, scheduler: 'script' },
  reports: { move: () => [], scheduler: 'fair', wrap: reportAttack },
} satisfies Record<string, Entry>;

export type StrategyName = keyof typeof TABLE;
/** The built-in strategies. An entry here is all that a new one needs. */
export const STRATEGIES: Record<StrategyName, Entry> = TABLE;
export const STRATEGY_NAMES: readonly StrategyName[] = keysOf(TABLE);
