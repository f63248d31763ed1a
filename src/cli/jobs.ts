import { unexpected } from '../simulation/record.js';
import type { Scenario } from '../simulation/scenario.js';
import { Simulation } from '../simulation/simulation.js';
import { soak } from '../simulation/soak.js';

function measure(scenario: Scenario) {
  const run = new Simulation(scenario).finish();
  const {
    rounds,
    n,
    t,
    byzantine,
    network,
    rule,
    stop,
    gathered,
    rate,
    roundsToEpsilon,
    messages,
  } = run;
  const worst = (size: 'radius' | 'diameter') =>
    rounds.length > 1
      ? Math.max(...rounds.slice(1).map((round, i) => round[size] / rounds[i][size]))
      : null;
  return {
    seed: scenario.seed,
    rule,
    adversary: scenario.adversary.strategy,
    network,
    stop,
    dimension: scenario.robots[0].length,
    n,
    t,
    byzantine,
    rounds: rounds.length - 1,
    gathered,
    rate,
    worstRatio: worst('radius'),
    worstDiameterRatio: worst('diameter'),
    roundsToEpsilon,
    messages,
    violations: unexpected(run).length,
    fellAsExpected: run.violations.length - unexpected(run).length,
  };
}

export const SWEEP_COLUMNS = [
  'seed',
  'rule',
  'adversary',
  'network',
  'stop',
  'dimension',
  'n',
  't',
  'byzantine',
  'rounds',
  'gathered',
  'rate',
  'worstRatio',
  'worstDiameterRatio',
  'roundsToEpsilon',
  'messages',
  'violations',
  'fellAsExpected',
] as const;

/** What a worker thread can be asked. Each depends on its argument alone. */
export const jobs = { measure, soak };
export type Jobs = typeof jobs;
