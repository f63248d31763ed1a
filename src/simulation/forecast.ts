import type { Move } from '../adversary/move.js';
import { Random } from '../adversary/random.js';
import type { Situation } from '../adversary/situation.js';
import type { Point } from '../geometry/point.js';
import type { Scenario } from './scenario.js';
import { setupFor, situationOf } from './setup.js';
import { Simulation } from './simulation.js';

/**
 * A run that takes up `scenario` from other positions, one move at a time. With a known radius a
 * robot remembers nothing but its position, so its rounds equal those of the whole run.
 */
export function resumeFrom(
  scenario: Scenario,
  positions: Point[],
  roundsBefore: number,
): Simulation {
  const resumed: Scenario = {
    ...scripted(scenario, []),
    robots: positions,
    stop: 'known-radius',
    maxRounds: undefined,
  };
  return new Simulation(resumed, { setup: { iterations: Infinity, roundsBefore } });
}

/** The scenario with these moves in place of its own adversary's. */
export function scripted(scenario: Scenario, rounds: Move[]): Scenario {
  const { tricks } = scenario.adversary;
  return { ...scenario, adversary: { strategy: 'script', rounds, ...(tricks && { tricks }) } };
}

/** What the adversary knows after `history`, with the random generator that it is given. */
export function situationAfter(
  scenario: Scenario,
  history: readonly { positions: Point[] }[],
  random = new Random(0),
): Situation {
  const setup = { ...setupFor(scenario), iterations: Infinity, roundsBefore: history.length - 1 };
  return { ...situationOf(scenario, setup, 1, history.at(-1)!.positions), random };
}
