// The parts that every kind of goal must have. `goal.ts` holds the table of them.
import * as z from 'zod';
import { isNearHull } from '../../geometry/nearest.js';
import { distance, type Ball, type Point } from '../../geometry/point.js';
import type { Round } from '../../simulation/record.js';
import type { Scenario } from '../../simulation/scenario.js';
import type { Advice } from './advice.js';
import type { History } from './history.js';

/** A point of the plane, as a level file writes it. */
export const planePoint: z.ZodType<Point> = z.array(z.number()).length(2);

/** 1 if the points are the same, and 0 if they are at least `radius` apart. */
export const nearness = (a: Point, b: Point, radius: number): number =>
  Math.max(0, 1 - distance(a, b) / radius);

/** Robots never leave their hull, so within the paper's assumptions what is outside it is lost. */
export const isInReach = ({ center, radius }: Ball, positions: readonly Point[]): boolean =>
  isNearHull(center, positions, radius);

/** The picture on a level's button on the map. Goals may share one. */
export type GoalIcon = 'spread' | 'crosshair' | 'flag' | 'shapes' | 'eye' | 'robot' | 'sliders';

/** Something that the board draws for a goal. */
export type Sight =
  | { kind: 'flag'; ball: Ball; isHit: boolean }
  /** A star, with a ring around it for each of the level's stars. */
  | { kind: 'rings'; center: Point; radii: number[] }
  /** The places where robots should stand. A place is repeated for each robot on it. */
  | { kind: 'outline'; places: Point[] };

/** A level in play, as far as a goal's picture depends on it. */
export interface Position {
  history: History;
  /** Where the robots are about to go, if the player may know. */
  next: Point[] | null;
  roundsLeft: number;
  stars: number[];
}

/** A round that the search is weighing up, and has not played. */
export interface Prospect {
  /** The rounds before it. */
  history: History;
  /** The places that it would send robots to. Which robot goes where is not yet decided. */
  places: Point[];
  /** The smallest ball around those places. */
  ball: Ball;
  /** How many rounds follow it. */
  roundsLeft: number;
  /** How nearly the robots stand in the goal's shape, if the search placed them for that. */
  likeness?: number;
}

interface SharedParts<Goal> {
  /** The `goal` key of a level file. */
  schema: z.ZodType<Goal>;
  /** Why the goal makes no sense with this start and number of rounds, or null if it does. */
  misfit(goal: Goal, scenario: Scenario): string | null;
  icon: GoalIcon;
  /** The title over the score, for a level of so many rounds. */
  title(rounds: number): string;
  /** How the gauge writes a score, such as "2 of 4". */
  formatScore(score: number, goal: Goal): string;
  /** How the score that a star needs is written under the gauge, where there is less room. */
  formatThreshold(score: number): string;
}

/** The player drives the liars, and the rounds alone decide the score. A higher score is better. */
export interface LyingGoal<Goal> extends SharedParts<Goal> {
  playedBy: 'lying';
  /** The score of the rounds so far. `history[0]` is the start. */
  score(goal: Goal, history: History): number;
  /** No play scores more, so the search stops when it gets there. */
  bestScore(goal: Goal): number;
  /**
   * The search follows the prospects that promise most. Return roughly the score that the best
   * sharing of the robots among the prospect's places would give.
   */
  promise(goal: Goal, prospect: Prospect): number;
  /** What the board draws. */
  sights(goal: Goal, position: Position): Sight[];
  /** The places that still matter. Claims snap to them, and the camera keeps them in view. */
  places(goal: Goal, history: History): Ball[];
  /** The shape that the robots are to form, which the goal's card shows and the search aims for. */
  shape(goal: Goal): Point[] | null;
  /** Whether robots that meet spoil the level, even in its last round. */
  needsSpread: boolean;
  /** How three stars can slip out of reach before the last round, or null if they cannot. */
  loss: {
    isLost(goal: Goal, history: History, threeStars: number): boolean;
    /** Said before such a round is played, and after. */
    warning: string;
    explanation(round: number): string;
  } | null;
  /** Its part of the hints and of Show me's reasons. Without it, they speak only of liars and robots. */
  advice?: Advice<Goal>;
  /** Why a run fell short, when the robots neither met nor lost the goal. */
  whyMissed(history: History): string;
  /**
   * The level's last picture. With `moves` it shows the last round being played, and so the sights
   * from before that round. With `positions` it shows the sights after it, which suits any that follow the robots.
   */
  endsOn: 'moves' | 'positions';
  /** The control that the coach teaches here: dragging a robot to a diamond, or repeating the last move. */
  teaches: 'send' | 'repeat' | null;
}

/** What a replay holds besides its moves. */
export type Answer = Pick<Scenario, 'guesses' | 'blend'>;

/** The player gives an answer, in place of driving the liars. Each way of answering has its own screen. */
export interface AnsweringGoal<Goal> extends SharedParts<Goal> {
  playedBy: 'predicting' | 'aiming' | 'blending';
  /** Why a replay holds no answer to this goal, or null if it does. */
  problemWith(goal: Goal, replay: Scenario): string | null;
  /** Throws an `InputError` for an answer that the goal does not allow. */
  score(goal: Goal, rounds: readonly Round[], answer: Answer): number;
}

export type GoalEntry<Goal> = LyingGoal<Goal> | AnsweringGoal<Goal>;
