import type { Measure, Prover } from '../protocol/rules.js';
import { ruleOf } from './rule-of.js';
import { nodeCount, type Scenario } from './scenario.js';

/** A bound on every round, whatever the liars do. No search ever gives one. */
export interface Proven {
  bound: number;
  measure: Measure;
  by: Prover;
}

/** Null for a rule of which nothing is proved. */
export function provenOf(scenario: Scenario): Proven | null {
  const { contraction } = ruleOf(scenario);
  if (!contraction) return null;
  const { measure, synchronous, by } = contraction;
  const n = nodeCount(scenario);
  return synchronous && scenario.network === 'sync'
    ? { bound: synchronous.rate(n, scenario.t), measure, by: synchronous.by }
    : { bound: contraction.rate(n, scenario.robots[0].length), measure, by };
}
