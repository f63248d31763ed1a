import type { Adversary } from '../options.js';
import { greedy } from '../search/greedy.js';
import type { Strategy } from '../situation.js';
import { crash, equivocate, randomLies } from './simple.js';
import { cornerAttack, squareAttack } from './square.js';

export function strategyOf({ strategy, rounds = [] }: Adversary): Strategy {
  const strategies: Record<Adversary['strategy'], Strategy> = {
    silent: () => [],
    random: randomLies,
    script: ({ round }) => rounds[round - 1] ?? [],
    crash,
    equivocate,
    square: squareAttack,
    corners: cornerAttack,
    greedy,
  };
  return strategies[strategy];
}
