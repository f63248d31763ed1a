// The one way to act against the robots. Every built-in strategy, scheduler and trick goes through it.
import type { Point } from '../geometry/point.js';
import type { AsyncMessage } from '../protocol/async/messages.js';
import type { SyncMessage } from '../protocol/sync/messages.js';

export type NetworkName = 'sync' | 'async';
export type Message = SyncMessage | AsyncMessage;

/** A message that a correct robot has sent to every node. */
export interface Broadcast<Kind extends Message = Message> {
  readonly from: number;
  readonly message: Kind;
}

/** One asynchronous message, on its way to one node. */
export interface Envelope extends Broadcast<AsyncMessage> {
  readonly to: number;
  /** Counts up in the order of sending, from 0. */
  readonly serial: number;
}

/** The messages that can be delivered now, oldest first. */
export interface InFlight extends Iterable<Envelope> {
  readonly size: number;
  has(envelope: Envelope): boolean;
  /** Those with at least this serial. It spares a scheduler from reading them all every time. */
  since(serial: number): Envelope[];
}

/** The network, as the adversary can use it. */
export interface Network {
  readonly kind: NetworkName;
  readonly n: number;
  readonly t: number;
  /** The ids of the correct robots, in the scenario's order, and of the liars. */
  readonly robots: readonly number[];
  readonly liars: readonly number[];
  /** Always empty on a synchronous network. */
  readonly inFlight: InFlight;
  /**
   * Sends a copy of a message under a liar's id, to these ids or to all. It need not make sense:
   * robots ignore what they cannot use. Synchronously it arrives in the step under way.
   */
  readonly send: (from: number, message: Message, to?: readonly number[]) => void;
}

export interface RoundStart {
  /** From 1. */
  round: number;
  /** The correct robots' latest positions, in the scenario's order. */
  positions: readonly Point[];
}

/** Every part is optional. With none, the liars are silent and messages arrive as they were sent. */
export interface MessageAdversary {
  /** The ids of the nodes that it corrupts, one for each liar. The last ones by default. */
  readonly liars?: readonly number[];
  /** Asynchronous: a round's messages wait until the round before it is over for every robot. */
  readonly keepsRoundsApart?: boolean;
  /** The first robot is about to begin a round. */
  beginRound?(start: RoundStart, network: Network): void;
  /** Synchronously, all the correct robots' messages of a step; else one. None has arrived yet. */
  onBroadcast?(broadcasts: readonly Broadcast[], network: Network): void;
  /** Asynchronous: picks the next delivery from `network.inFlight`. The oldest by default. */
  next?(network: Network): Envelope | undefined;
  /** Asynchronous: a message has reached a robot or a liar. */
  onDelivery?(envelope: Envelope, network: Network): void;
  /** A round is over for every robot. */
  endRound?(round: number, network: Network): void;
}
