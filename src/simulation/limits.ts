import { mostPoints } from '../geometry/space/limits.js';
import { RULES } from '../protocol/rules.js';
import type { Scenario } from './scenario.js';

export const LIMITS = {
  fileBytes: 32_000_000,
  nesting: 32,
  rounds: 10_000,
  dimensions: 24,
  coordinate: 1e300,
  nameLength: 200,
  nodes: 3000,
  /** Robots that exchange whole views do n³ work a round. */
  nodesWithReports: 200,
  /** Bracha's broadcast takes 2n³ messages a round. */
  nodesAsynchronous: 100,
  /** The fuzzer answers every message with more. */
  nodesFuzzed: { sync: 200, async: 40 },
  /** For a run that is steered message by message, and for the stepper, which shows them all. */
  nodesScripted: 13,
  instructions: 20_000,
  nodesStepped: 7,
  /** In one asynchronous round, which an adversary that answers itself would never let end. */
  liarMessages: 5_000_000,
  /** For the records of a run, and for the liars' mail in one round. With the rest, that is under 2 GB. */
  recordBytes: 1_000_000_000,
  roundBytes: 600_000_000,
  /** For recomputing one file that was handed in. */
  verifySeconds: 15,
  /** For a rule file: its length, and what one call of it may take. */
  ruleCharacters: 100_000,
  ruleSteps: 50_000_000,
  ruleBytes: 32 << 20,
};

type Setting = Pick<Scenario, 'robots' | 'network' | 'stop' | 'rule' | 'adversary'>;

export function mostNodes({ robots, network, stop, rule, adversary }: Setting): number {
  const hasReports = stop === 'estimate' || (rule !== 'custom' && RULES[rule].reads === 'reports');
  return Math.min(
    mostPoints(robots[0].length),
    adversary.messages ? LIMITS.nodesScripted : Infinity,
    adversary.strategy === 'fuzz' ? LIMITS.nodesFuzzed[network] : Infinity,
    network === 'async' ? LIMITS.nodesAsynchronous : Infinity,
    hasReports ? LIMITS.nodesWithReports : LIMITS.nodes,
  );
}

/** Whether the robots alone reach the limit, which leaves no room for a liar. */
export const isFull = (setting: Setting): boolean => setting.robots.length === mostNodes(setting);
