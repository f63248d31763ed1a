import type { Strategy } from '../situation.js';
import { flatter } from '../strategies/simple.js';
import { Board } from './board.js';
import { searchPlans } from './plans.js';
import { seatings } from './seating.js';

/** Safe areas to try in a round. They cost far more with each dimension. */
const effortIn = (dimension: number) => (dimension <= 2 ? 160 : 24);

/** The best ratio that a short search finds for this round, with no thought for the next. */
export const greedy: Strategy = (situation) => {
  const { setup, positions, ball, random } = situation;
  if (!setup.echo) return flatter(situation);
  if (ball.radius === 0) return [];
  const board = new Board(situation);
  const [plan] = searchPlans(board, effortIn(setup.dimension));
  return plan ? board.moveFor(plan, seatings(plan, positions.length, 0, random)[0]) : [];
};
