import type { Broadcast, MessageAdversary, Network } from '../adversary/adversary.js';
import { range } from '../basics/lists.js';
import type { Point } from '../geometry/point.js';
import { isValue, type Pair } from '../protocol/pairs.js';
import { parseSyncMessage } from '../protocol/parse-message.js';
import type { Setup } from '../protocol/setup.js';
import { SyncRobot } from '../protocol/sync/algorithm-3.js';
import { signed, type Letter, type Steps, type SyncMessage } from '../protocol/sync/messages.js';
import { Mail } from './in-flight.js';
import { outline, takeDecision, type Carrier, type RoundOutcome, type Watcher } from './network.js';
import type { Nodes } from './nodes.js';

const MOST_SHARED = 8;

interface Posted {
  letter: Letter;
  /** Marks the ids that get it; null for all. */
  to: Uint8Array | null;
}

/** Nothing in it shows who sent a letter to all, and who to this robot alone. */
function inboxOf(mail: readonly Posted[], id: number): Letter[] {
  const inbox = Array<Letter>(mail.length);
  let size = 0;
  for (const { letter, to } of mail) if (!to || to[id]) inbox[size++] = letter;
  inbox.length = size;
  return inbox;
}

/** Carries each round's messages step by step. The adversary sends last, having seen the rest. */
export class SyncNetwork implements Carrier {
  readonly robots: SyncRobot[];
  private readonly programs: Steps<void>[];
  private readonly access: Network;
  /** For the step under way, by sender. */
  private outboxes: Posted[][];
  /** The latest pairs that liars have sent about each node. */
  private readonly pairs = new Map<number, Pair[]>();

  constructor(
    starts: readonly Point[],
    private readonly setup: Setup,
    private readonly nodes: Nodes,
    private readonly adversary: MessageAdversary,
  ) {
    const { n, t } = setup;
    const { robots, liars } = nodes;
    this.robots = starts.map((start) => new SyncRobot(setup, start));
    this.programs = this.robots.map((robot) => robot.run());
    for (const program of this.programs) program.next();
    this.outboxes = range(n).map(() => []);
    const send: Network['send'] = (from, data, to) => {
      nodes.assertMaySend(from, to ?? []);
      const message = this.shared(parseSyncMessage(data));
      const marks = to ? new Uint8Array(n) : null;
      for (const id of to ?? []) marks![id] = 1;
      if (message) this.outboxes[from].push({ letter: signed(message, from), to: marks });
    };
    this.access = { kind: 'sync', n, t, robots, liars, inFlight: new Mail(), send };
  }

  get isDone(): boolean {
    return this.robots.every((robot) => robot.terminated);
  }

  playRound(round: number, watch?: Watcher): RoundOutcome {
    const { adversary, access, nodes, programs } = this;
    adversary.beginRound?.({ round, positions: this.robots.map(({ value }) => value) }, access);
    let messages = 0;
    let turns = programs.map((program) => program.next().value);
    while (turns.some(Boolean)) {
      const broadcasts = turns.flatMap((message, robot) =>
        message ? { from: nodes.robots[robot], message } : [],
      );
      messages += broadcasts.length * nodes.n;
      adversary.onBroadcast?.(broadcasts, access);
      const mail = this.collectMail(broadcasts);
      turns = nodes.robots.map((id, robot) => {
        const inbox = inboxOf(mail, id);
        if (watch) for (const letter of inbox) watch(outline(nodes, letter.from, id, letter));
        return turns[robot] && programs[robot].next(inbox).value;
      });
    }
    adversary.endRound?.(round, access);
    return { decisions: this.robots.map((robot) => takeDecision(robot, round)), messages, lead: 0 };
  }

  finish(): void {}

  /** Liars send the same few pairs in thousands of sets, so equal ones are kept once. */
  private shared(message: SyncMessage | null): SyncMessage | null {
    if (!message || message.kind === 'send') return message;
    const pairs = message.pairs.map((pair) => {
      const known = this.pairs.get(pair.from) ?? [];
      const same = known.find(
        ({ value }) =>
          value.length === pair.value.length && value.every((x, k) => Object.is(x, pair.value[k])),
      );
      if (!same) this.pairs.set(pair.from, [pair, ...known].slice(0, MOST_SHARED));
      return same ?? pair;
    });
    return { kind: message.kind, pairs };
  }

  /** All that is sent in the step, in the order of the senders' ids. */
  private collectMail(broadcasts: readonly Broadcast<SyncMessage>[]): Posted[] {
    const { setup, outboxes } = this;
    this.outboxes = outboxes.map(() => []);
    this.pairs.clear();
    for (const { from, message } of broadcasts)
      outboxes[from].push({ letter: signed(message, from), to: null });
    const mail = outboxes.flat();
    if (broadcasts[0].message.kind === 'send') {
      const values = mail.flatMap(({ letter }) => (letter.kind === 'send' ? [letter.value] : []));
      setup.areas.expect(values.filter((value) => isValue(setup, value)));
    }
    return mail;
  }
}
