// A run that is steered one message at a time. Ids count the correct robots first, and then the liars.
import type { Message } from './adversary.js';

/** The messages in flight that have all of these. With none, it is every one. */
export interface Selector {
  serial?: number;
  kind?: Message['kind'];
  from?: number;
  to?: number;
  /** The node whose value the message is about. */
  origin?: number;
}

export type Instruction =
  /** Oldest first, until none is left. A held one goes only if it is named by its serial. */
  | { deliver: Selector }
  | { hold: Selector }
  | { release: Selector }
  /** To the back of the queue. */
  | { postpone: Selector }
  | { send: Message; from: number; to: number[] }
  /** Ends a synchronous step, or begins the next round. */
  | { tick: true };

export const TICK: Instruction = { tick: true };

export const originOf = (from: number, message: Message): number | undefined =>
  message.kind === 'send' ? from : 'origin' in message ? message.origin : undefined;
