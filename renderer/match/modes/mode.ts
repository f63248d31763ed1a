import type { Framing } from '../../../src/physics/lens.js';
import type { Play } from '../../../src/physics/world.js';
import type { Bodies, MatchCommand } from '../core/events.js';
import type { MatchState, Phase } from '../core/state.js';

/** The questions that the reducer and the screen leave to the way a match is played. */
export interface Mode {
  /** Whether the player makes the moves. Otherwise the scenario's adversary does. */
  hasPlayer: boolean;
  /** Whether rounds go on unasked, so that going back by hand has to pause them. */
  runsByItself: boolean;
  /** Whether a round can be skipped to its end. */
  maySkip: boolean;
  /** Whether the plan's outcome is shown before it is played. */
  showsForecast: boolean;
  /** How the liars' bodies take part. */
  play: Play;
  /** Where the player moves a liar it is fixed, or the board would change under the hand. */
  framing?: Framing;
  /** For a mode that times it: how long the player has to plan, after the first round. */
  secondsToPlan: number;

  /** Has the first say on a command. Undefined leaves it to the reducer. */
  obey(state: MatchState, command: MatchCommand): MatchState | undefined;
  mayEdit(state: MatchState): boolean;
  /** In seconds; Infinity to wait. */
  duration(state: MatchState, phase: Phase): number;
  /** Whether the player is racing the clock, which then shows the seconds left. */
  isRacing(state: MatchState): boolean;
  /** Whether the next round can be played without the player. */
  hasNextRound(state: MatchState): boolean;
  /** Whether the screen is to report where the bodies stand. */
  needsBodies(state: MatchState): boolean;

  endPlan(state: MatchState): MatchState;
  endMove(state: MatchState): MatchState;
  restart(state: MatchState): MatchState;
  /** Plays for the player, from the round shown. */
  demonstrate(state: MatchState, moves: MatchState['moves']): MatchState;
  onEdit(state: MatchState): MatchState;
  /** The match has come to the start of a round, or to its end. */
  onArrival(state: MatchState): MatchState;
  onBodies(state: MatchState, bodies: Bodies): MatchState;
}

/** What one way of playing changes in the mode beneath it. */
export type ModePart = (base: Mode) => Partial<Mode>;
