import type { Measure } from '../protocol/rules.js';
import { ruleOf } from './rule-of.js';
import { nodeCount, type Scenario } from './scenario.js';

/** A bound on every round, whatever the liars do. No search ever gives one. */
export interface Proven {
  bound: number;
  measure: Measure;
  /** The paper, the works that it cites, or this project, whose proofs are not peer reviewed. */
  by: 'paper' | 'published' | 'project';
}

const PUBLISHED = ['mid-extremes', 'mendes-herlihy', 'vaidya-garg', 'box-midpoint'];

/** Null for a rule of which nothing is proved. */
export function provenOf(scenario: Scenario): Proven | null {
  const { rule, network, t, robots } = scenario;
  const { contraction } = ruleOf(scenario);
  if (!contraction) return null;
  const n = nodeCount(scenario);
  // Every robot of our variant averages all the correct reports, and at most t others.
  if (rule === 'vaidya-garg' && network === 'sync')
    return { bound: t / n, measure: 'diameter', by: 'project' };
  return {
    bound: contraction.rate(n, robots[0].length),
    measure: contraction.measure,
    by: rule === 'ball-midpoint' ? 'paper' : PUBLISHED.includes(rule) ? 'published' : 'project',
  };
}
