// A search for one bad round that moves the robots' start as well as the liars' claims.
import type { Random } from '../../adversary/random.js';
import { range } from '../../basics/lists.js';
import { along, type Point } from '../../geometry/point.js';
import { scripted, situationAfter } from '../../simulation/forecast.js';
import { startingRound } from '../../simulation/recording.js';
import type { RuleChoice, Scenario } from '../../simulation/scenario.js';
import { assignments } from '../adversaries/greedy/assignments.js';
import { Predictor } from '../adversaries/greedy/predictor.js';
import { attackOn, huddlesOn, type Attack } from './book.js';

const STEPS = [0.3, 0.1, 0.03, 0.01, 0.003];

/** `places` holds four corners, the robot inside, and each liar's claim as an offset from its corner. */
function predict(rule: RuleChoice, places: Point[]) {
  const robots = huddlesOn(places.slice(0, 4), places[4]);
  const scenario = { ...attackOn(robots, 'script'), ...rule, maxRounds: 1 };
  const predictor = new Predictor(situationAfter(scenario, [startingRound(robots)]));
  const claims = range(4).map((liar) => ({ at: along(places[liar], places[5 + liar], 1) }));
  return { places, scenario, predictor, candidate: predictor.predict(claims)! };
}

/** Begins with each liar on its corner of the rectangle. Returns the best round found, as a script. */
export function* climb(
  rule: RuleChoice,
  rectangle: Attack,
  tries: number,
  random: Random,
): Generator<void, Scenario> {
  const corners = range(4).map((corner) => rectangle.scenario.robots[2 * corner]);
  let best = predict(rule, [...corners, ...range(5).map(() => [0, 0])]);
  for (let left = tries; left > 0; left--) {
    const moved = random.below(random.chance(0.7) ? 5 : best.places.length);
    const to = along(best.places[moved], random.inBall(2), random.pick(STEPS));
    const next = predict(rule, best.places.with(moved, to));
    if (next.candidate.ratio > best.candidate.ratio) best = next;
    yield;
  }
  const { scenario, predictor, candidate } = best;
  const [choices] = assignments(candidate, scenario.robots.length, 0, random);
  return scripted(scenario, [predictor.moveFor(candidate, choices)]);
}
