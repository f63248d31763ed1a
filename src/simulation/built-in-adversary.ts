import type { MessageAdversary } from '../adversary/adversary.js';
import { Random } from '../adversary/random.js';
import type { Planner } from '../adversary/situation.js';
import { asyncAdversary } from '../frozen/adversaries/async-adversary.js';
import { SCHEDULERS } from '../frozen/adversaries/schedulers.js';
import { STRATEGIES } from '../frozen/adversaries/strategies/index.js';
import { syncAdversary } from '../frozen/adversaries/sync-adversary.js';
import type { Setup } from '../protocol/setup.js';
import { schedulerOf } from './adversary-options.js';
import { MessagePlayer } from './message-player.js';
import type { Scenario } from './scenario.js';

/** The adversary that a scenario names, playing the moves that `plan` gives it. */
export function builtInAdversary(
  scenario: Scenario,
  setup: Setup,
  plan: Planner,
): MessageAdversary {
  const { adversary, network, seed, byzantine: liars } = scenario;
  const { strategy, tricks = [], starved, messages } = adversary;
  if (messages) return new MessagePlayer(messages);
  const base =
    network === 'sync'
      ? syncAdversary(plan, tricks)
      : asyncAdversary(plan, tricks, SCHEDULERS[schedulerOf(adversary)](new Random(seed), starved));
  return STRATEGIES[strategy].wrap?.(base, { setup, liars, seed }) ?? base;
}
