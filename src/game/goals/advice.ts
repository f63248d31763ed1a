// What a goal can say about a position, for hints and for Show me.
import type { Point } from '../../geometry/point.js';
import type { History, RoundSummary } from './history.js';

/** A score that no play can beat, and the fact that proves it, as a clause in the present tense. */
export interface Ceiling {
  score: number;
  reason: string;
}

/** What is proved about the rounds that are still to come. */
export interface Guarantees {
  roundsLeft: number;
  /** Null where no bound on a round's ratio is proved. */
  mostRatio: number | null;
  staysInHull: boolean;
}

/** A round that the player has planned, and not yet played. */
export interface Draft {
  history: History;
  next: RoundSummary;
  /** Where the plan's claims can send a robot. */
  diamonds: { name: string; at: Point }[];
  /** After the planned round. */
  roundsLeft: number;
  threeStars: number;
}

/** One round of a run that earns three stars. */
export interface WinningRound {
  history: History;
  next: RoundSummary;
  later: History;
}

export interface Advice<Goal> {
  /** Null if nothing is proved. */
  ceiling(goal: Goal, history: History, guarantees: Guarantees): Ceiling | null;
  /** What the player's plan gets wrong or lacks. */
  critique(goal: Goal, draft: Draft): string;
  /** What to aim for in this round, without the move that does it. */
  nudge(goal: Goal, round: WinningRound): string;
  /** What the round achieves, and what it keeps for later. */
  review(goal: Goal, round: WinningRound): string;
}
