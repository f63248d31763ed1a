// A scenario's `adversary` key.
import type { Trick } from './forgery.js';
import type { MessageAct } from './message-script.js';
import type { Move } from './move.js';
import type { SchedulerName } from './schedulers.js';
import { STRATEGIES, type StrategyName } from './strategies/index.js';

export interface AdversaryOptions {
  strategy: StrategyName;
  /** For `script`: the move of each round. */
  rounds?: Move[];
  /** For `script`, in place of moves: every message, as the stepper records it. */
  messages?: MessageAct[];
  /** Who orders the asynchronous messages. */
  scheduler?: SchedulerName;
  /** For `starve`: the robots that are served last. The first `t` by default. */
  starved?: number[];
  tricks?: Trick[];
}

export const schedulerOf = ({ scheduler, strategy, starved }: AdversaryOptions): SchedulerName =>
  scheduler ?? (starved ? 'starve' : STRATEGIES[strategy].scheduler);
