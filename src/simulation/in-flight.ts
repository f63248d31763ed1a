import type { Envelope, InFlight } from '../adversary/adversary.js';
import type { AsyncMessage } from '../protocol/async/messages.js';

/** The messages on their way. Each is kept by its serial, so any of millions is found at once. */
export class Mail implements InFlight {
  size = 0;
  private slots: (Envelope | undefined)[] = [];
  /** The serial of the first slot, and the first slot that may be filled. */
  private offset = 0;
  private head = 0;

  get oldest(): Envelope {
    return this.slots[this.head]!;
  }

  add(from: number, to: number, message: AsyncMessage): void {
    this.slots.push({ from, to, message, serial: this.offset + this.slots.length });
    this.size++;
  }

  remove({ serial }: Envelope): void {
    const { slots } = this;
    slots[serial - this.offset] = undefined;
    this.size--;
    while (this.head < slots.length && !slots[this.head]) this.head++;
    if (2 * this.head <= slots.length) return;
    this.slots = slots.slice(this.head);
    this.offset += this.head;
    this.head = 0;
  }

  has(envelope: Envelope): boolean {
    return this.slots[envelope.serial - this.offset] === envelope;
  }

  since(serial: number): Envelope[] {
    const found: Envelope[] = [];
    for (let slot = Math.max(this.head, serial - this.offset); slot < this.slots.length; slot++) {
      const envelope = this.slots[slot];
      if (envelope) found.push(envelope);
    }
    return found;
  }

  [Symbol.iterator](): Iterator<Envelope> {
    return this.since(0).values();
  }
}
