import { partsOf } from '../protocol/blend.js';
import { assertFeasible } from '../simulation/feasibility.js';
import { InputError } from '../simulation/input-error.js';
import { withDefaults, type Scenario } from '../simulation/scenario.js';
import { problems } from '../wording/problems.js';
import { formatJson } from './json.js';
import { parseInstructions } from './message-script.js';
import { assertNoOtherData } from './own-output.js';
import { parseMoves, scenarioSchema } from './scenario-schema.js';
import { isRecord, kindOf } from './schema.js';
import { parseStored } from './stored/registry.js';

const SCENARIO_KEYS = Object.keys(scenarioSchema.shape);

function withOneRule(scenario: Scenario): Scenario {
  const { rule, ruleSource, blend } = scenario;
  const given = [ruleSource, blend].filter((own) => own !== undefined).length;
  if (given !== (rule === 'custom' ? 1 : 0))
    throw new InputError(problems.atKey('rule', problems.oneRule));
  if (blend && partsOf(blend).length === 0)
    throw new InputError(problems.atKey('blend', problems.emptyBlend));
  return scenario;
}

/** Checks the form of each key and fills in the defaults, but does not ask whether it can run. */
export function parseScenarioShape(data: unknown): Scenario {
  if (!isRecord(data)) throw new InputError(problems.notAnObject);
  const kind = kindOf(data);
  if (kind) throw new InputError(problems.otherKind(kind));
  assertNoOtherData(data);
  // Many programs write null for "not set".
  const given = Object.entries(data).filter(
    ([key, value]) => value !== null || !SCENARIO_KEYS.includes(key),
  );
  const { adversary, ...rest } = parseStored('scenario', Object.fromEntries(given));
  if (!adversary) return withOneRule(withDefaults(rest));
  const { rounds, messages, ...options } = adversary;
  const instructions = messages && {
    messages: parseInstructions(messages, ['adversary', 'messages']),
  };
  const moves = rounds && parseMoves(rounds, ['adversary', 'rounds']);
  return withOneRule(
    withDefaults({
      ...rest,
      adversary: { ...options, ...(moves && { rounds: moves }), ...instructions },
    }),
  );
}

/** A scenario that can be run, or an `InputError` that says why not. */
export function parseScenario(data: unknown): Scenario {
  const scenario = parseScenarioShape(data);
  assertFeasible(scenario);
  return scenario;
}

export function formatScenario(scenario: Scenario): string {
  const entries = new Map(Object.entries(scenario));
  const order = ['version', 'name', 'level', 'player', 'assignment', 'rate', ...SCENARIO_KEYS];
  return `${formatJson(Object.fromEntries(order.map((key) => [key, entries.get(key)])), 4)}\n`;
}
