import type { Strategy } from '../../../adversary/situation.js';
import { flatter } from '../strategies/simple.js';
import { assignments } from './assignments.js';
import { searchCandidates } from './candidates.js';
import { Predictor } from './predictor.js';

/** Safe areas to try in a round. They cost far more with each dimension. */
const effortIn = (dimension: number) => (dimension <= 2 ? 160 : 24);

/** The best ratio that a short search finds for this round, with no thought for the next. */
export const greedy: Strategy = (situation) => {
  const { setup, positions, ball, random } = situation;
  if (!setup.echo) return flatter(situation);
  if (ball.radius === 0) return [];
  const predictor = new Predictor(situation);
  const [candidate] = searchCandidates(predictor, effortIn(setup.dimension));
  return candidate
    ? predictor.moveFor(candidate, assignments(candidate, positions.length, 0, random)[0])
    : [];
};
