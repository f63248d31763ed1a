// Algorithm 3, synchronous BallMidpoint. The line numbers are the paper's.
import { decide, dropSurplus, type Gathered } from '../decision.js';
import { Robot } from '../robot.js';
import { hasReports } from '../setup.js';
import { broadcastWithReports, consistentBroadcast } from './broadcast.js';
import { NEXT_ROUND, type Steps } from './messages.js';

export class SyncRobot extends Robot {
  private readonly halted = new Set<number>();
  private round = 0;

  *run(): Steps<void> {
    const { setup } = this;
    const lastRound = setup.iterations ?? (yield* this.estimateRounds());

    // Line 2: for each iteration.
    while (this.completed < lastRound) {
      // Lines 3 and 4: broadcast the value consistently, and keep what is accepted as the view.
      const gathered = yield* this.broadcast();
      if (this.hasHeardEnoughHalts) break;
      // Line 5: drop all but n − t values in every way, and go to the safe area's ball midpoint.
      this.finishRound(decide(setup, dropSurplus, gathered, this.round));
    }
    // The value is the output.
    this.decidedAfter = this.completed;

    if (setup.iterations === null) yield* this.halt();
    this.terminated = true;
  }

  // The rest is needed only where the radius is not known, and so each robot has its own count.

  /** Algorithm 5. Returns the last round. */
  private *estimateRounds(): Steps<number> {
    const gathered = yield* this.broadcast();
    return this.hasHeardEnoughHalts ? 0 : this.finishEstimate(dropSurplus, gathered);
  }

  /** One of t + 1 halts is a correct robot's, whose count was enough for everyone. */
  private get hasHeardEnoughHalts(): boolean {
    return this.setup.iterations === null && this.halted.size > this.setup.t;
  }

  /** Serves slower robots. Of n − t halts t + 1 are correct, and all have just heard those too. */
  private *halt(): Steps<void> {
    do yield* this.broadcast();
    while (this.halted.size < this.setup.n - this.setup.t);
  }

  /** One round's messages. */
  private *broadcast(): Steps<Gathered> {
    yield NEXT_ROUND;
    const exchange = hasReports(this.setup, ++this.round)
      ? broadcastWithReports
      : consistentBroadcast;
    const halt = this.decidedAfter !== null;
    const heard = yield* exchange(this.setup, { kind: 'send', value: this.value, halt });
    for (const node of heard.halting) this.halted.add(node);
    return heard;
  }
}
