import type { Point } from '../../geometry/point.js';
import { dropSurplus } from '../decision.js';
import { isValue, type Pair } from '../pairs.js';
import { Robot } from '../robot.js';
import { isEstimationRound, type Setup } from '../setup.js';
import { consistentBroadcast, witnessedBroadcast } from './broadcast.js';
import { allLetters, lettersOf, type Steps } from './messages.js';

export const hasReports = (setup: Setup, round: number): boolean =>
  isEstimationRound(setup, round) || setup.rule.reads === 'reports';

/** Algorithm 3, preceded by Algorithm 5 where the radius is not known. */
export class SyncRobot extends Robot {
  private readonly halted = new Set<number>();

  constructor(setup: Setup, value: Point) {
    super(setup, dropSurplus, value);
  }

  /** A robot that has decided still sends its final value and echoes, for the slower ones. */
  *playRound(round: number): Steps<void> {
    const { setup } = this;
    const halt = this.decidedAfter !== null;
    const inbox = yield { kind: 'send', value: this.value, halt };
    const sends = lettersOf(allLetters(inbox), 'send', setup.n);
    const isValid = (send: Pair) => isValue(setup, send.value);
    const received = sends.every(isValid) ? sends : sends.filter(isValid);
    const gathered = hasReports(setup, round)
      ? yield* witnessedBroadcast(setup, received)
      : { view: yield* consistentBroadcast(setup, received), reports: [] };

    if (setup.iterations === null) {
      for (const send of sends) if (send.halt) this.halted.add(send.from);
    }
    if (halt) {
      // Then t + 1 correct robots have halted, which all the others have just heard too.
      this.terminated = this.halted.size >= setup.n - setup.t;
    } else if (this.halted.size > setup.t) {
      // One of them is correct, and its count was enough for everyone.
      this.settle();
    } else this.finishRound(gathered);
  }
}
