import type { NetworkName } from '../adversary/adversary.js';
import type { Point } from '../geometry/point.js';
import type { Blend } from '../protocol/blend.js';
import type { RuleName } from '../protocol/rules.js';
import type { AdversaryOptions } from './adversary-options.js';
import { isFull } from './limits.js';

export const SCENARIO_VERSION = 1;
export const NETWORK_NAMES = ['sync', 'async'] as const;
export const STOP_NAMES = ['known-radius', 'estimate'] as const;
export const ASSUMPTION_NAMES = ['echo', 'common-core', 'resilience', 'arrival'] as const;
export type Assumption = (typeof ASSUMPTION_NAMES)[number];

/** A built-in rule, or `custom` with either a rule file's text or a blend. */
export interface RuleChoice {
  rule: RuleName | 'custom';
  ruleSource?: string;
  blend?: Blend;
}

/** With every key, so that it replaces another choice when spread over it. */
export const choiceOf = ({ rule, ruleSource, blend }: RuleChoice): RuleChoice => ({
  rule,
  ruleSource,
  blend,
});

/** A scenario with its defaults filled in. */
export interface Scenario extends RuleChoice {
  version: number;
  name?: string;
  robots: Point[];
  /** One for each robot. */
  names?: string[];
  byzantine: number;
  /** For each liar that was a robot: its name, and where it stood. Only the picture uses these. */
  corrupted?: ({ name: string; at: Point } | null)[];
  t: number;
  network: NetworkName;
  stop: (typeof STOP_NAMES)[number];
  /** A millionth of the starting radius if absent. */
  epsilon?: number;
  maxRounds?: number;
  seed: number;
  adversary: AdversaryOptions;
  broken: Assumption[];
  /** In a replay: the level played, by whom, and the rate claimed. */
  level?: string;
  player?: string;
  rate?: number;
  /** In a replay of homework: the assignment's seed, which with `player` gives the start. */
  assignment?: number;
  /** In a replay of a level that asks for predictions: one for each round. */
  guesses?: Point[];
}

/** A scenario as it may be written: only `robots` is required. */
export type ScenarioInput = Pick<Scenario, 'robots'> & Partial<Scenario>;

export const nodeCount = ({ robots, byzantine }: Scenario): number => robots.length + byzantine;

/** The paper needs n to be more than this many times t. */
export const resilienceFactor = (network: NetworkName, dimension: number): number =>
  Math.max(3, dimension + (network === 'sync' ? 1 : 2));

export function withDefaults(input: ScenarioInput): Scenario {
  const { robots, network = 'sync' } = input;
  const hasOwnRule = (input.ruleSource ?? input.blend) !== undefined;
  const { rule = hasOwnRule ? 'custom' : 'ball-midpoint', stop = 'known-radius' } = input;
  const { adversary = { strategy: 'silent' } } = input;
  const fitsOneLiar =
    input.t !== 0 &&
    robots.length + 1 > resilienceFactor(network, robots[0].length) * (input.t ?? 1) &&
    !isFull({ robots, network, stop, rule, adversary });
  const byzantine = input.byzantine ?? (fitsOneLiar ? 1 : 0);
  return {
    ...input,
    version: SCENARIO_VERSION,
    byzantine,
    t: input.t ?? byzantine,
    network,
    rule,
    stop,
    seed: input.seed ?? 1,
    adversary,
    broken: input.broken ?? [],
  };
}
