// Algorithm 4, asynchronous BallMidpoint. The line numbers are the paper's.
import type { Point } from '../../geometry/point.js';
import { adopt, decide, dropTolerated, type Gathered } from '../decision.js';
import { Robot } from '../robot.js';
import type { Setup } from '../setup.js';
import type { Waiting } from './exchange.js';
import { Halting } from './halting.js';
import { HALT_ROUND, type AsyncMessage, type Broadcast } from './messages.js';
import { Rounds } from './rounds.js';

export class AsyncRobot extends Robot {
  readonly rounds: Rounds;
  private readonly halting: Halting;
  private readonly progress = this.run();
  private hasAdopted = false;

  constructor(setup: Setup, id: number, value: Point, broadcast: Broadcast) {
    super(setup, value);
    this.rounds = new Rounds(setup, id, broadcast);
    this.halting = new Halting(setup, id, broadcast);
  }

  private *run(): Waiting<void> {
    const { setup } = this;
    const lastRound = setup.iterations ?? (yield* this.estimateRounds());

    // Line 2: for each iteration.
    while (this.completed < lastRound) {
      // Lines 3 and 4: run Gather on the value, and keep what it returns as the view.
      const gathered = yield* this.gather();
      if (!gathered) break;
      // Lines 5 and 6: drop t values in every way, and go to the safe area's ball midpoint.
      this.finishRound(decide(setup, dropTolerated, gathered, this.completed + 1));
    }
    // The value is the output. With a known radius the robot goes on relaying, as Gather needs.
    this.decidedAfter = this.completed;

    if (setup.iterations === null) yield* this.halt();
  }

  /** Runs until the robot has to wait for a message. */
  advance(): void {
    this.progress.next();
  }

  receive(from: number, message: AsyncMessage): void {
    if (this.terminated) return;
    if (message.kind === 'leave' || message.round === HALT_ROUND) {
      if (this.setup.iterations === null) this.halting.receive(from, message);
    } else if (!this.isDone || message.round <= this.halting.safeRound) {
      this.rounds.receive(from, message);
    }
    this.advance();
  }

  /** One round's messages. Null if the halts of others end the robot's iterations first. */
  private *gather(): Waiting<Gathered | null> {
    const { halting } = this;
    if (this.completed >= halting.safeRound) return null;
    const exchange = this.rounds.open(this.completed + 1, this.value);
    while (!exchange.gathered) {
      if (this.completed >= halting.safeRound) return null;
      if (halting.areOthersLeaving) {
        this.hasAdopted = true;
        this.finishRound(adopt(this.setup, halting.finalValues));
        return null;
      }
      yield;
    }
    return exchange.gathered;
  }

  // The rest is needed only where the radius is not known, and so each robot has its own count.

  /** Algorithm 6. Returns the last round. */
  private *estimateRounds(): Waiting<number> {
    const gathered = yield* this.gather();
    return gathered ? this.finishEstimate(dropTolerated, gathered) : 0;
  }

  /** Whether it has decided and has n − t halts, and so has only to leave. */
  get isDone(): boolean {
    return this.decidedAfter !== null && this.halting.hasQuorum;
  }

  private *halt(): Waiting<void> {
    const { halting } = this;
    // An adopted value says nothing about the round in which it was adopted.
    if (!this.hasAdopted) halting.announceHalt(this.completed, this.value);
    this.rounds.serveWith(this.value);
    while (!halting.hasQuorum) yield;
    halting.announceLeaving();
    while (!halting.mayLeave) yield;
    this.terminated = true;
  }
}
