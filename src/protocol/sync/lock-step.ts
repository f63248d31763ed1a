import { signed, type Inbox, type Letter, type Steps, type SyncMessage } from './messages.js';

/** Hands a letter to one robot. The network takes it only from a liar's address. */
export type Post = (to: number, letter: Letter) => void;

/** The liars' turn in a step. They have seen what the correct robots send in it. */
export type LiarStep = (
  kind: SyncMessage['kind'],
  broadcasts: readonly Letter[],
  post: Post,
) => void;

export interface LockStepOptions {
  /** False gives every robot a copy of each message: slower, with the same result. */
  shareBroadcasts?: boolean;
  onDelivery?: (to: number, inbox: Inbox) => void;
}

/**
 * Carries one round's messages, step by step. A null robot has left the protocol.
 * Returns the number of broadcasts that correct robots made.
 */
export function runLockStep(
  robots: readonly (Steps<void> | null)[],
  liars: LiarStep,
  { shareBroadcasts = true, onDelivery }: LockStepOptions = {},
): number {
  let sent = 0;
  let turns = robots.map((robot) => robot?.next());
  for (;;) {
    const broadcasts = turns.flatMap((turn, from) =>
      turn && !turn.done ? [signed(turn.value, from)] : [],
    );
    if (broadcasts.length === 0) return sent;
    sent += broadcasts.length;
    const direct = robots.map((): Letter[] => []);
    liars(broadcasts[0].kind, broadcasts, (to, letter) => {
      if (letter.from < robots.length) throw new Error('A liar cannot sign as a correct robot.');
      direct[to].push(letter);
    });
    turns = robots.map((robot, to) => {
      const inbox = shareBroadcasts
        ? { broadcasts, direct: direct[to] }
        : { broadcasts: [], direct: [...broadcasts, ...direct[to]] };
      onDelivery?.(to, inbox);
      return robot?.next(inbox);
    });
  }
}
