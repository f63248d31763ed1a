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
): (Letter & { kind: Kind })[] {
  const heard = new Uint8Array(n);
  return letters.filter(
    (letter): letter is Letter & { kind: Kind } => letter.kind === kind && !heard[letter.from]++,
  );
}

export const allLetters = ({ broadcasts, direct }: Inbox): Letter[] => broadcasts.concat(direct);
