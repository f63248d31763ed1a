import type { MessageAdversary } from './adversary/adversary.js';
import { parseScenario } from './formats/scenario.js';
import { runRule } from './quickjs/run-rule.js';
import { guarded, ruleFrom, type RuleFunction } from './simulation/extensions.js';
import type { Run } from './simulation/record.js';
import { runRulesWith } from './simulation/rule-of.js';
import type { ScenarioInput } from './simulation/scenario.js';
import { Simulation } from './simulation/simulation.js';

export type {
  Broadcast,
  Envelope,
  InFlight,
  Message,
  MessageAdversary,
  Network,
  RoundStart,
} from './adversary/adversary.js';
export { TRICK_NAMES } from './frozen/adversaries/forgery.js';
export type { Action, Claim, Delay, Move, Shove } from './adversary/move.js';
export type { AdversaryOptions as Adversary } from './simulation/adversary-options.js';
export { SCHEDULER_NAMES } from './frozen/adversaries/schedulers.js';
export { STRATEGY_NAMES, type StrategyName } from './frozen/adversaries/strategies/index.js';
export { exposure } from './geometry/exposure/exposure.js';
export { jungPoint } from './geometry/exposure/jung-point.js';
export type { Ball, Point } from './geometry/point.js';
export { safeArea } from './geometry/safe-area.js';
export { smallestBall } from './geometry/smallest-ball.js';
export type { AsyncMessage } from './protocol/async/messages.js';
export type { Pair } from './protocol/pairs.js';
export { RULE_NAMES, type RuleName } from './protocol/rules.js';
export type { SyncMessage } from './protocol/sync/messages.js';
export type { RuleFunction } from './simulation/extensions.js';
export { InputError } from './simulation/input-error.js';
export type { Halt, Round, Run, View, Violation, Witness } from './simulation/record.js';
export type { ScenarioInput as Scenario } from './simulation/scenario.js';

runRulesWith(runRule);

/** Each takes the place of the scenario's own. */
export interface SimulateOptions {
  rule?: RuleFunction;
  adversary?: MessageAdversary;
}

/**
 * Runs a scenario to its end, and returns what `ballmidpoint run --json` prints.
 * Throws an `InputError` that names the cause if the scenario cannot be run.
 */
export function simulate(scenario: ScenarioInput, options: SimulateOptions): Run;
export function simulate(scenario: ScenarioInput): Run;
export function simulate(scenario: ScenarioInput, options?: SimulateOptions): Run {
  // As in `scenarios.map(simulate)`, the second argument may be no options at all.
  const { rule, adversary }: SimulateOptions = Object(options);
  const run = new Simulation(parseScenario(scenario), {
    rule: rule === undefined ? rule : ruleFrom(rule),
    adversary: adversary === undefined ? adversary : guarded(adversary),
  }).finish();
  return rule ? { ...run, rule: 'custom' } : run;
}
