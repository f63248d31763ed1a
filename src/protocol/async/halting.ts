import type { Point } from '../../geometry/point.js';
import { bySender, type Pair } from '../pairs.js';
import type { Setup } from '../setup.js';
import { Bracha } from './bracha.js';
import { HALT_ROUND, isBracha, type AsyncMessage, type Broadcast } from './messages.js';

/**
 * How robots with different counts stop. The paper only sketches this.
 *
 * A robot that has decided broadcasts a halt reliably, with its last round and its final value.
 * With n − t halts it says that it is leaving, and it goes when n − t have said so. Those n − t
 * halts still reach every robot that stays, since Bracha's broadcast does not wait for leavers.
 */
export class Halting {
  /** The (t + 1)-th smallest round is no earlier than a correct count: any value from it will do. */
  safeRound = Infinity;
  private readonly halts: (Pair & { after: number })[] = [];
  private readonly leaving = new Set<number>();
  private readonly bracha: Bracha;

  constructor(
    private readonly setup: Setup,
    private readonly id: number,
    private readonly broadcast: Broadcast,
  ) {
    this.bracha = new Bracha(setup, broadcast, (from, content) => {
      if (content.topic !== 'halt') return;
      this.halts.push({ from, value: content.value, after: content.after });
      const rounds = this.halts.map(({ after }) => after).toSorted((a, b) => a - b);
      this.safeRound = rounds[setup.t] ?? Infinity;
    });
  }

  get hasQuorum(): boolean {
    return this.halts.length >= this.setup.n - this.setup.t;
  }

  /** A correct robot is about to go, so a slow one can no longer count on finishing its rounds. */
  get areOthersLeaving(): boolean {
    return this.hasQuorum && this.leaving.size > this.setup.t;
  }

  /** Then t + 1 correct robots are leaving, which every other one will hear. */
  get mayLeave(): boolean {
    return this.leaving.size >= this.setup.n - this.setup.t;
  }

  get finalValues(): Pair[] {
    return this.halts.map(({ from, value }) => ({ from, value })).toSorted(bySender);
  }

  announceHalt(after: number, value: Point): void {
    const content = { topic: 'halt', after, value } as const;
    this.broadcast({ kind: 'init', round: HALT_ROUND, origin: this.id, content });
  }

  announceLeaving(): void {
    this.broadcast({ kind: 'leave', round: HALT_ROUND });
  }

  receive(from: number, message: AsyncMessage): void {
    if (isBracha(message)) this.bracha.receive(from, message);
    else if (message.kind === 'leave') {
      this.leaving.add(from);
      this.bracha.stopWaitingFor(from);
    }
  }
}
