import { isNode, isPlausibleSet, isValue, type Pair } from '../pairs.js';
import type { Setup } from '../setup.js';
import { sameContent, type BrachaMessage, type Broadcast, type Content } from './messages.js';

interface Votes {
  content: Content;
  count: number;
}

export interface ValueVotes extends Pair {
  echoes: number;
  readies: number;
}

/** One vote for each node. */
class Ballot {
  readonly candidates: Votes[] = [];
  /** For each node, the index of what it voted for, plus one. */
  private readonly choices: Uint16Array;

  constructor(n: number) {
    this.choices = new Uint16Array(n);
  }

  /** Returns the votes for this content so far, or null for a second vote. */
  add(voter: number, content: Content): Votes | null {
    if (this.choices[voter]) return null;
    const { candidates } = this;
    let index = 0;
    while (candidates[index] && !sameContent(candidates[index].content, content)) index++;
    const votes = (candidates[index] ??= { content, count: 0 });
    this.choices[voter] = index + 1;
    votes.count++;
    return votes;
  }

  countOf(content: Content): number {
    return this.candidates.find((votes) => sameContent(votes.content, content))?.count ?? 0;
  }

  isFor(voter: number, votes: Votes): boolean {
    return this.candidates[this.choices[voter] - 1] === votes;
  }
}

interface Instance {
  origin: number;
  echoes: Ballot;
  readies: Ballot;
  echoed: boolean;
  ready: boolean;
  delivered: boolean;
}

/** Two sets of this size share a correct node. */
export const echoQuorum = ({ n, t }: Pick<Setup, 'n' | 't'>): number => Math.floor((n + t) / 2) + 1;

function isWellFormed(setup: Setup, content: Content): boolean {
  if (content.topic === 'report') return isPlausibleSet(setup, content.pairs);
  if (!isValue(setup, content.value)) return false;
  return content.topic === 'value' || (Number.isInteger(content.after) && content.after >= 0);
}

/** One node's part in Bracha's reliable broadcasts of one round. */
export class Bracha {
  private readonly instances: Record<Content['topic'], Instance[]> = {
    value: [],
    report: [],
    halt: [],
  };
  private readonly leavers = new Set<number>();

  constructor(
    private readonly setup: Setup,
    private readonly broadcast: Broadcast,
    private readonly deliver: (origin: number, content: Content) => void,
  ) {}

  /** For whoever watches: each position that has had a vote. */
  get votes(): ValueVotes[] {
    return this.instances.value.flatMap(({ origin: from, echoes, readies }) => {
      const only = readies.candidates.filter(({ content }) => echoes.countOf(content) === 0);
      return [...echoes.candidates, ...only].flatMap(({ content }) =>
        // Stryker disable next-line all: these instances hold nothing but values
        content.topic === 'value'
          ? {
              from,
              value: content.value,
              echoes: echoes.countOf(content),
              readies: readies.countOf(content),
            }
          : // Stryker disable next-line ArrayDeclaration: so this is never reached
            [],
      );
    });
  }

  receive(from: number, message: BrachaMessage): void {
    const { setup } = this;
    const { kind, round, origin, content } = message;
    if (!isNode(setup, origin)) return;
    const instance = (this.instances[content.topic][origin] ??= {
      origin,
      echoes: new Ballot(setup.n),
      readies: new Ballot(setup.n),
      echoed: false,
      ready: false,
      delivered: false,
    });
    if (kind === 'init') {
      if (from !== origin || instance.echoed || !isWellFormed(setup, content)) return;
      instance.echoed = true;
      if (setup.echo) this.broadcast({ kind: 'echo', round, origin, content });
      else this.deliver(origin, content);
      return;
    }
    if (instance.delivered || !setup.echo) return;
    const votes = (kind === 'echo' ? instance.echoes : instance.readies).add(from, content);
    if (!votes) return;
    if (!instance.ready && votes.count >= (kind === 'echo' ? echoQuorum(setup) : setup.t + 1)) {
      instance.ready = true;
      this.broadcast({ kind: 'ready', round, origin, content });
    }
    if (kind === 'ready') this.deliverIfReady(instance, votes);
  }

  /** A node that leaves may never send its ready, so it counts as ready for anything. */
  stopWaitingFor(node: number): void {
    this.leavers.add(node);
    for (const instance of Object.values(this.instances).flat()) {
      for (const votes of instance.readies.candidates) this.deliverIfReady(instance, votes);
    }
  }

  /** Of t + 1 readies one is correct, so there is only one such content. The rest is for totality. */
  private deliverIfReady(instance: Instance, votes: Votes): void {
    const { t } = this.setup;
    if (instance.delivered || votes.count <= t) return;
    let ready = votes.count;
    for (const node of this.leavers) if (!instance.readies.isFor(node, votes)) ready++;
    if (ready <= 2 * t || !isWellFormed(this.setup, votes.content)) return;
    instance.delivered = true;
    this.deliver(instance.origin, votes.content);
  }
}
