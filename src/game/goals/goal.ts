// What a level asks for, and how well a run does it. A higher score is always better.
import type { Move } from '../../adversary/move.js';
import { isNearHull } from '../../geometry/nearest.js';
import { distance, type Ball, type Point } from '../../geometry/point.js';
import { rateOf, viewOf, type Round } from '../../simulation/record.js';
import type { History } from '../levels/limits.js';
import { fitShape } from './shape-fit.js';

/** The liars' move is given, and the player says where a robot goes, or where all areas meet. */
export interface Question {
  move: Move;
  about: number | 'shared-point';
}

export type Goal =
  /** Scored by the rate. */
  | { kind: 'rate' }
  /** By how near the farthest robot ends: 1 on the beacon, 0 a starting radius away. */
  | { kind: 'beacon'; at: Point }
  /** By the number of marks that a robot has ended a round on. */
  | { kind: 'marks'; marks: Ball[] }
  /** By the last round's likeness to the shape. */
  | { kind: 'formation'; shape: Point[] }
  /** By the mean nearness of the guesses: 1 if exact, 0 a radius away. One question a round. */
  | { kind: 'predict'; questions: Question[]; buildsArea: boolean }
  /** By the exposure of one guess in the robots' hull. The scenario's rule gives the first try. */
  | { kind: 'target' }
  /** By the worst round that the duel finds against the player's blend. */
  | { kind: 'blend' };

/** Whether the player is on the robots' side. Those goals are scored in `design.ts`. */
export const isDesign = ({ kind }: Goal): boolean => kind === 'target' || kind === 'blend';

export const isOnMark = ({ center, radius }: Ball, positions: readonly Point[]): boolean =>
  positions.some((position) => distance(position, center) <= radius);

export const marksLeft = (marks: readonly Ball[], history: History): Ball[] =>
  marks.filter((mark) => !history.slice(1).some(({ positions }) => isOnMark(mark, positions)));

/** Robots never leave their hull, so within the paper's assumptions what is outside it is lost. */
export const isInReach = ({ center, radius }: Ball, positions: readonly Point[]): boolean =>
  isNearHull(center, positions, radius);

/** In radii of the proof's ball: a guess that is this near a safe area counts as in it. */
const STEADY_HAND = 0.03;

/** Safe areas may share more than one point, and then a guess of any is its own answer. */
export function answerTo({ about }: Question, round: Round, guess?: Point): Point {
  if (about !== 'shared-point') return viewOf(round, about)!.target!;
  const { q, radius } = round.witness!;
  const isShared =
    guess && round.views.every(({ area }) => isNearHull(guess, area, STEADY_HAND * radius));
  return isShared ? guess : q;
}

const nearness = (a: Point, b: Point, radius: number): number =>
  Math.max(0, 1 - distance(a, b) / radius);

/** For the goals that the liars' moves decide. */
export function playScore(goal: Goal, history: History): number {
  const { positions } = history.at(-1)!;
  switch (goal.kind) {
    case 'beacon':
      return Math.min(...positions.map((robot) => nearness(robot, goal.at, history[0].radius)));
    case 'marks':
      return goal.marks.length - marksLeft(goal.marks, history).length;
    case 'formation':
      return fitShape(goal.shape, positions).likeness;
    default:
      return rateOf(history) ?? 0;
  }
}

/** The score of the rounds so far. */
export function scoreOf(
  goal: Goal,
  rounds: readonly Round[],
  guesses: readonly Point[] = [],
): number {
  if (goal.kind !== 'predict') return playScore(goal, rounds);
  const shares = rounds
    .slice(1)
    .map((round, i) =>
      nearness(guesses[i], answerTo(goal.questions[i], round, guesses[i]), rounds[i].radius),
    );
  return shares.reduce((sum, share) => sum + share / shares.length, 0);
}

/** The places that a goal draws attention to, and that a claim snaps to. */
export function goalPlaces(goal: Goal, history: History): Point[] {
  if (goal.kind === 'marks') return marksLeft(goal.marks, history).map(({ center }) => center);
  return goal.kind === 'beacon' ? [goal.at] : [];
}
