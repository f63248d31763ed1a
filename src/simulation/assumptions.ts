import type { Rule } from '../protocol/rules.js';
import { lacksResilience } from './feasibility.js';
import type { Guarantee } from './record.js';
import type { Assumption, Scenario } from './scenario.js';

/** What can fall with each assumption. Without resilience, anything can. */
const RESTS_ON: Record<Exclude<Assumption, 'resilience'>, Guarantee[]> = {
  echo: ['consistency', 'shared-point', 'witness', 'contraction', 'agreement'],
  'common-core': ['common-core', 'shared-point', 'witness', 'contraction', 'agreement'],
  arrival: ['hull', 'box', 'contraction', 'estimate', 'agreement'],
};

/** Whether an assumption that the scenario breaks on purpose explains a guarantee's fall. */
export const isExpected = (scenario: Scenario, rule: Rule, guarantee: Guarantee): boolean =>
  scenario.broken.some((assumption) => {
    if (assumption === 'resilience') return lacksResilience(scenario);
    // Without echoes, a reported set can hold any values at all.
    const trustsReports = scenario.stop === 'estimate' || rule.reads === 'reports';
    return RESTS_ON[assumption].includes(guarantee) || (assumption === 'echo' && trustsReports);
  });
