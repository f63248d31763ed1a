import type { Point } from '../../geometry/point.js';
import type { Pair } from '../pairs.js';

export interface ValueMessage {
  kind: 'send';
  value: Point;
  /** Says that this value is the sender's last. */
  halt?: boolean;
}

export interface SetMessage {
  kind: 'echo' | 'announce' | 'report';
  pairs: readonly Pair[];
}

export type SyncMessage = ValueMessage | SetMessage;
export type Letter = SyncMessage & { from: number };

/** One step's mail, in the order of its senders' ids. */
export type Inbox = readonly Letter[];

/** Yielded in place of a message, to wait for the round clock. */
export const NEXT_ROUND = null;

/** A part of the protocol: it yields each step's broadcast and is handed that step's mail. */
export type Steps<Result> = Generator<SyncMessage | typeof NEXT_ROUND, Result, Inbox>;

/** The letters of one kind, and only the first from each sender. */
export function lettersOf<Kind extends Letter['kind']>(
  inbox: Inbox,
  kind: Kind,
): readonly (Letter & { kind: Kind })[] {
  const isOfKind = (letter: Letter): letter is Letter & { kind: Kind } => letter.kind === kind;
  const isFirst = (letter: Letter, i: number, all: Inbox) =>
    i === 0 || letter.from !== all[i - 1].from;
  // Nearly always there is nothing to leave out, and then no copy is made.
  if (inbox.every(isOfKind) && inbox.every(isFirst)) return inbox;
  return inbox.filter(isOfKind).filter(isFirst);
}

/** Spelt out, since letters of one shape are read much faster than those that a spread makes. */
export const signed = (message: SyncMessage, from: number): Letter =>
  message.kind === 'send'
    ? { kind: message.kind, value: message.value, halt: message.halt, from }
    : { kind: message.kind, pairs: message.pairs, from };
