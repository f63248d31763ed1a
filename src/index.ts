import { parseScenario } from './formats/scenario.js';
import type { Run } from './simulation/record.js';
import type { ScenarioInput } from './simulation/scenario.js';
import { Simulation } from './simulation/simulation.js';

export type { Action, Claim, Delay, Move, Shove } from './adversary/move.js';
export type { Adversary } from './adversary/options.js';
export type { Ball, Point } from './geometry/point.js';
export { safeArea } from './geometry/safe-area.js';
export { smallestBall } from './geometry/smallest-ball.js';
export { RULE_NAMES } from './protocol/rules.js';
export { InputError } from './simulation/input-error.js';
export type { Halt, Round, Run, View, Violation, Witness } from './simulation/record.js';
export type { ScenarioInput as Scenario } from './simulation/scenario.js';

/**
 * Runs a scenario to its end, and returns what `ballmidpoint run --json` prints.
 * Throws an `InputError` that names the cause if the scenario cannot be run.
 */
export const simulate = (scenario: ScenarioInput): Run =>
  new Simulation(parseScenario(scenario)).finish();
