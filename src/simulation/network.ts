import type { Move } from '../adversary/move.js';
import type { Situation } from '../adversary/situation.js';
import type { Point } from '../geometry/point.js';
import type { Decision } from '../protocol/decision.js';
import type { Robot } from '../protocol/robot.js';

/** Asks the adversary for its move, given the robots' latest positions. */
export type Planner = (round: number, positions: Point[]) => { situation: Situation; move: Move };

/** A delivered message, in outline. Nodes are numbered with the correct robots first. */
export interface Delivery {
  kind: 'send' | 'echo' | 'announce' | 'report' | 'init' | 'ready' | 'S' | 'T';
  from: number;
  to: number;
  /** The nodes whose values it carries. */
  about: number[];
  /** The position, where it carries just one. */
  value?: Point;
}

export interface RoundOutcome {
  move: Move;
  /** Null for a robot that had already decided. */
  decisions: (Decision | null)[];
  /** Sent by correct robots. */
  messages: number;
  /** How many rounds the fastest robot had gone on by the time that the slowest finished this one. */
  lead: number;
}

/** Robots, liars and the messages between them. */
export interface Network {
  readonly robots: readonly Robot[];
  /** Runs until the round is over for every robot. */
  playRound(round: number, watch?: (delivery: Delivery) => void): RoundOutcome;
}

export function takeDecision(robot: Robot, round: number): Decision | null {
  const decision = robot.decisions.get(round) ?? null;
  robot.decisions.delete(round);
  return decision;
}
