import { maxBy, range } from '../basics/lists.js';
import type { Attack } from '../frozen/blend/book.js';
import { replayOf } from '../game/levels/level.js';
import { isNearHull } from '../geometry/nearest.js';
import { safeArea } from '../geometry/safe-area.js';
import type { Run } from '../simulation/record.js';
import { ruleOf } from '../simulation/rule-of.js';
import { choiceOf, type RuleChoice, type Scenario } from '../simulation/scenario.js';
import { Simulation } from '../simulation/simulation.js';
import { distanceTolerance } from '../simulation/tolerance.js';

/** One attack on one rule, as the engine played it. */
export interface Trial extends Attack {
  run: Run;
  rate: number;
  /** The highest ratio, and the round that had it. */
  ratio: number;
  round: number;
  leavesArea: boolean;
}

/** A rule that uses no safe area is not checked against one, so it is worked out here. */
function leavesUnusedArea({ rounds }: Run): boolean {
  return rounds.slice(1).some(({ views }, i) => {
    const { positions, radius } = rounds[i];
    const slack = distanceTolerance(positions, radius);
    return views.some(({ claims, missing, dropped, target }) => {
      const heard = positions.filter((_, robot) => !missing.includes(robot));
      const area = safeArea(
        [...heard, ...claims.map(({ at }) => at)],
        Math.max(dropped, claims.length),
      );
      return target && !isNearHull(target, area, slack);
    });
  });
}

export function trialOf(attack: Attack, rule: RuleChoice): Trial {
  const scenario = { ...attack.scenario, ...choiceOf(rule) };
  const run = new Simulation(scenario).finish();
  const round = maxBy(range(run.rounds.length), (i) => run.rounds[i].ratio ?? -1);
  const leavesArea =
    ruleOf(rule).reads === 'area'
      ? run.violations.some(({ guarantee }) => guarantee === 'safe-area')
      : leavesUnusedArea(run);
  const ratio = run.rounds[round].ratio ?? 0;
  return { ...attack, scenario, run, rate: run.rate ?? 0, ratio, round, leavesArea };
}

export const replayOfTrial = ({ scenario, run }: Trial): Scenario => replayOf(scenario, run);
