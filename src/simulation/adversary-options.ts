// A scenario's `adversary` key.
import type { Instruction } from '../adversary/message-script.js';
import type { Move } from '../adversary/move.js';
import type { Trick } from '../frozen/adversaries/forgery.js';
import type { SchedulerName } from '../frozen/adversaries/schedulers.js';
import { STRATEGIES, type StrategyName } from '../frozen/adversaries/strategies/index.js';

export interface AdversaryOptions {
  strategy: StrategyName;
  /** For `script`: the move of each round. */
  rounds?: Move[];
  /** For `script`, in place of moves: every message, as the stepper records it. */
  messages?: Instruction[];
  /** Who orders the asynchronous messages. */
  scheduler?: SchedulerName;
  /** For `starve`: the robots that are served last. The first `t` by default. */
  starved?: number[];
  tricks?: Trick[];
}

export const schedulerOf = ({ scheduler, strategy, starved }: AdversaryOptions): SchedulerName =>
  scheduler ?? (starved ? 'starve' : STRATEGIES[strategy].scheduler);
