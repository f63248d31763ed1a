// The rule that a scenario names, blends or carries as source.
import type { Point } from '../geometry/point.js';
import type { Area } from '../protocol/area-cache.js';
import { blendRule } from '../protocol/blend.js';
import { RULES, type Rule } from '../protocol/rules.js';
import { pointFrom, seenBy, unprovenRule, type Seen } from './extensions.js';
import type { RuleChoice } from './scenario.js';

/** Calls a rule file's default export, apart from the host. Throws a `RuleError` if that fails. */
export type RuleRunner = (source: string, seen: Seen) => unknown;

let runner: RuleRunner = () => {
  throw new Error('This thread has no QuickJS to run a rule in.');
};

/** An entry point hands in QuickJS, so that the page, which runs no rule, need not carry it. */
export function runRulesWith(given: RuleRunner): void {
  runner = given;
}

function ruleFromSource(source: string): Rule {
  // Every call starts afresh, so robots with one view can share one.
  const known = new WeakMap<Area, { round: number; point: Point }>();
  return unprovenRule((area, context) => {
    const { round } = context;
    if (known.get(area)?.round !== round) {
      const seen = seenBy(area, context);
      known.set(area, { round, point: pointFrom(runner(source, seen), area, round) });
    }
    return known.get(area)!.point;
  });
}

export function ruleOf({ rule, ruleSource, blend }: RuleChoice): Rule {
  if (rule !== 'custom') return RULES[rule];
  return blend ? blendRule(blend) : ruleFromSource(ruleSource ?? '');
}
