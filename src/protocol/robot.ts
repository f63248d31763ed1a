import type { Point } from '../geometry/point.js';
import {
  estimate,
  type Decision,
  type DropRule,
  type Estimate,
  type Gathered,
} from './decision.js';
import type { Setup } from './setup.js';

/** What a correct robot remembers, in either kind of network. */
export abstract class Robot {
  /** Rounds finished. */
  completed = 0;
  estimate: Estimate | null = null;
  /** The round after which its value became final. */
  decidedAfter: number | null = null;
  /** Whether it has left the protocol, and answers no more. */
  terminated = false;
  /** By round. Whoever watches the robot takes these out. */
  readonly decisions = new Map<number, Decision>();

  constructor(
    protected readonly setup: Setup,
    public value: Point,
  ) {}

  protected finishRound(decision: Decision): void {
    this.decisions.set(++this.completed, decision);
    this.value = decision.target ?? this.value;
  }

  /** Ends Algorithm 5 or 6, and returns the last round by this robot's own count. */
  protected finishEstimate(dropRule: DropRule, gathered: Gathered): number {
    const outcome = estimate(this.setup, dropRule, gathered);
    this.estimate = outcome.estimate;
    this.finishRound(outcome.decision);
    return this.completed + (this.estimate?.iterations ?? 0);
  }
}
