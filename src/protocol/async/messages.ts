import { samePoint, type Point } from '../../geometry/point.js';
import { samePairs, type Pair } from '../pairs.js';

/** What is broadcast reliably: a position, Algorithm 6's set, or a halt's last round and value. */
export type Content =
  | { topic: 'value'; value: Point }
  | { topic: 'report'; pairs: readonly Pair[] }
  | { topic: 'halt'; after: number; value: Point };

export interface BrachaMessage {
  kind: 'init' | 'echo' | 'ready';
  round: number;
  origin: number;
  content: Content;
}

export interface GatherMessage {
  kind: 'S' | 'T';
  round: number;
  pairs: readonly Pair[];
}

/** Says that the sender has n − t halts, and will stop answering. */
export interface LeaveMessage {
  kind: 'leave';
  round: number;
}

export type RoundMessage = BrachaMessage | GatherMessage;
export type AsyncMessage = RoundMessage | LeaveMessage;

/** Sends a message to every node, the sender included. */
export type Broadcast = (message: AsyncMessage) => void;

/** Halting belongs to no round. */
export const HALT_ROUND = 0;

export const isBracha = (message: AsyncMessage): message is BrachaMessage =>
  message.kind === 'echo' || message.kind === 'ready' || message.kind === 'init';

export function sameContent(a: Content, b: Content): boolean {
  // Stryker disable next-line ConditionalExpression: a shortcut
  if (a === b) return true;
  if (a.topic === 'value') return b.topic === 'value' && samePoint(a.value, b.value);
  if (a.topic === 'report') return b.topic === 'report' && samePairs(a.pairs, b.pairs);
  return b.topic === 'halt' && a.after === b.after && samePoint(a.value, b.value);
}
