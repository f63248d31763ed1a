import { isPlausibleSet, isValue } from '../pairs.js';
import type { Setup } from '../setup.js';
import { sameContent, type BrachaMessage, type Broadcast, type Content } from './messages.js';

/** One vote for each node. */
class Ballot {
  private readonly voted: Uint8Array;
  private readonly counts: { content: Content; count: number }[] = [];

  constructor(n: number) {
    this.voted = new Uint8Array(n);
  }

  /** Returns the votes for this content so far, or 0 for a second vote. */
  cast(voter: number, content: Content): number {
    if (this.voted[voter]) return 0;
    this.voted[voter] = 1;
    for (const entry of this.counts) if (sameContent(entry.content, content)) return ++entry.count;
    this.counts.push({ content, count: 1 });
    return 1;
  }
}

interface Instance {
  echoes: Ballot;
  readies: Ballot;
  echoed: boolean;
  ready: boolean;
  delivered: boolean;
}

/** Two sets of this size share a correct node. */
export const echoQuorum = ({ n, t }: Setup): number => Math.floor((n + t) / 2) + 1;

function isWellFormed(setup: Setup, content: Content): boolean {
  if (content.topic === 'value') return isValue(setup, content.value);
  if (content.topic === 'report') return isPlausibleSet(setup, content.pairs);
  return Number.isInteger(content.after) && content.after >= 0;
}

/** One node's part in Bracha's reliable broadcasts of one round. */
export class Bracha {
  private readonly instances: Record<Content['topic'], Instance[]> = {
    value: [],
    report: [],
    halt: [],
  };

  constructor(
    private readonly setup: Setup,
    private readonly broadcast: Broadcast,
    private readonly deliver: (origin: number, content: Content) => void,
  ) {}

  receive(from: number, message: BrachaMessage): void {
    const { n, t } = this.setup;
    const { kind, origin, content } = message;
    const instance = (this.instances[content.topic][origin] ??= {
      echoes: new Ballot(n),
      readies: new Ballot(n),
      echoed: false,
      ready: false,
      delivered: false,
    });
    if (kind === 'init') {
      if (from !== origin || instance.echoed || !isWellFormed(this.setup, content)) return;
      instance.echoed = true;
      if (this.setup.echo) this.broadcast({ ...message, kind: 'echo' });
      else this.deliver(origin, content);
      return;
    }
    if (instance.delivered || !this.setup.echo) return;
    const votes = (kind === 'echo' ? instance.echoes : instance.readies).cast(from, content);
    if (!instance.ready && votes >= (kind === 'echo' ? echoQuorum(this.setup) : t + 1)) {
      instance.ready = true;
      this.broadcast({ ...message, kind: 'ready' });
    }
    if (kind === 'ready' && votes > 2 * t && isWellFormed(this.setup, content)) {
      instance.delivered = true;
      this.deliver(origin, content);
    }
  }
}
