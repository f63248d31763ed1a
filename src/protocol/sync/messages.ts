import type { Point } from '../../geometry/point.js';
import type { Pair } from '../pairs.js';

export interface Send {
  kind: 'send';
  value: Point;
  /** Says that this value is the sender's last. */
  halt: boolean;
}

export interface SetMessage {
  kind: 'echo' | 'announce' | 'report';
  pairs: readonly Pair[];
}

export type SyncMessage = Send | SetMessage;
export type Letter = SyncMessage & { from: number };

/** One step's mail. Robots that were sent the same broadcasts share that array. */
export interface Inbox {
  broadcasts: readonly Letter[];
  direct: readonly Letter[];
}

/** A part of the protocol: it yields each step's broadcast and is handed that step's mail. */
export type Steps<Result> = Generator<SyncMessage, Result, Inbox>;

/** The letters of one kind, and only the first from each sender. */
export function lettersOf<Kind extends Letter['kind']>(
  letters: readonly Letter[],
  kind: Kind,
  n: number,
): readonly (Letter & { kind: Kind })[] {
  const heard = new Uint8Array(n);
  const isFirst = (letter: Letter): letter is Letter & { kind: Kind } =>
    letter.kind === kind && !heard[letter.from]++;
  // Nearly always there is nothing to leave out, and then no copy is made.
  if (letters.every(isFirst)) return letters;
  heard.fill(0);
  return letters.filter(isFirst);
}

export const allLetters = ({ broadcasts, direct }: Inbox): Letter[] => broadcasts.concat(direct);

/** Spelt out, since letters of one shape are read much faster than those that a spread makes. */
export const signed = (message: SyncMessage, from: number): Letter =>
  message.kind === 'send'
    ? { kind: message.kind, value: message.value, halt: message.halt, from }
    : { kind: message.kind, pairs: message.pairs, from };
