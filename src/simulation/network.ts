import type { Message } from '../adversary/adversary.js';
import type { Point } from '../geometry/point.js';
import type { Decision } from '../protocol/decision.js';
import type { Robot } from '../protocol/robot.js';
import type { Nodes } from './nodes.js';

/** A delivered message, in outline. Nodes are numbered with the correct robots first. */
export interface Delivery {
  kind: Message['kind'];
  from: number;
  to: number;
  /** The nodes whose values it carries. */
  about: number[];
  /** The position, where it carries just one. */
  value?: Point;
}

export type Watcher = (delivery: Delivery) => void;

export interface RoundOutcome {
  /** Null for a robot that had already decided. */
  decisions: (Decision | null)[];
  /** Sent by correct robots. */
  messages: number;
  /** How many rounds the fastest robot had gone on by the time that the slowest finished this one. */
  lead: number;
}

/** The robots, and the messages between them and the adversary. */
export interface Carrier {
  readonly robots: readonly Robot[];
  /** Whether every robot has decided, and has heard enough halts to leave. */
  readonly isDone: boolean;
  /** Runs until the round is over for every robot. */
  playRound(round: number, watch?: Watcher): RoundOutcome;
  /** Delivers whatever is left after the last round. */
  finish(): void;
}

export function takeDecision(robot: Robot, round: number): Decision | null {
  const decision = robot.decisions.get(round) ?? null;
  robot.decisions.delete(round);
  return decision;
}

function subjectOf(from: number, message: Message): { ids: number[]; value?: Point } {
  if ('pairs' in message) return { ids: message.pairs.map((pair) => pair.from) };
  if (message.kind === 'send') return { ids: [from], value: message.value };
  if (message.kind === 'leave') return { ids: [] };
  const { origin, content } = message;
  return { ids: [origin], ...(content.topic === 'value' && { value: content.value }) };
}

export function outline({ numbers }: Nodes, from: number, to: number, message: Message): Delivery {
  const { ids, value } = subjectOf(from, message);
  return {
    kind: message.kind,
    from: numbers[from],
    to: numbers[to],
    about: ids.flatMap((id) => numbers[id] ?? []),
    ...(value && { value }),
  };
}
