import type { Point } from '../geometry/point.js';
import { decide, estimate } from './decision.js';
import type { Decision, DropRule, Estimate, Gathered } from './decision.js';
import { isEstimationRound, type Setup } from './setup.js';

/** What a correct robot remembers, in either kind of network. */
export abstract class Robot {
  /** Rounds finished. */
  completed = 0;
  estimate: Estimate | null = null;
  /** The round after which its value became final. */
  decidedAfter: number | null = null;
  /** Whether it has left the protocol. */
  terminated = false;
  /** By round. Whoever watches the robot takes these out. */
  readonly decisions = new Map<number, Decision>();
  private lastRound: number | null;

  constructor(
    protected readonly setup: Setup,
    private readonly dropRule: DropRule,
    public value: Point,
  ) {
    this.lastRound = setup.iterations;
  }

  protected finishRound(gathered: Gathered): void {
    const round = ++this.completed;
    let decision: Decision;
    if (isEstimationRound(this.setup, round)) {
      ({ decision, estimate: this.estimate } = estimate(this.setup, this.dropRule, gathered));
      this.lastRound = round + (this.estimate?.iterations ?? 0);
    } else decision = decide(this.setup, this.dropRule, gathered, round);
    this.decisions.set(round, decision);
    this.value = decision.target ?? this.value;
    if (this.lastRound !== null && round >= this.lastRound) this.settle();
  }

  /** Makes the value final. With a known radius all stop together, so no halting is needed. */
  protected settle(): void {
    this.decidedAfter = this.completed;
    this.terminated = this.setup.iterations !== null;
  }
}
