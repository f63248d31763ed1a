import { delaysOf } from '../../adversary/move.js';
import { range } from '../../basics/lists.js';
import { Predictor } from '../../frozen/adversaries/greedy/predictor.js';
import { samePoint, type Point } from '../../geometry/point.js';
import { situationAfter } from '../../simulation/forecast.js';
import { nodeCount, type Scenario } from '../../simulation/scenario.js';
import type { History } from '../goals/history.js';
import { breachOf, type Limits } from '../levels/limits.js';
import { moveOf, type PlannedAction } from './plan.js';

/** Each team doubles the places, and each place costs a safe area. */
const MOST_TEAMS = 6;
const MOST_NODES = 40;

/** A place that any robot can be sent to, by hearing just these actions of the plan. */
export interface Destination {
  at: Point;
  heard: number[];
}

/** Every place that the plan's claims can send a robot to, each by the fewest lies. */
export function destinationsOf(
  scenario: Scenario,
  history: History,
  plan: readonly PlannedAction[],
  teams: readonly number[][],
  limits?: Limits,
): Destination[] {
  if (
    teams.length > MOST_TEAMS ||
    nodeCount(scenario) > MOST_NODES ||
    scenario.stop !== 'known-radius'
  )
    return [];
  const predictor = new Predictor(situationAfter(scenario, history));
  const subsets = range(1 << teams.length)
    .map((mask) => teams.filter((_, team) => mask & (1 << team)).flat())
    .toSorted((a, b) => a.length - b.length);
  const found: Destination[] = [];
  for (const heard of subsets) {
    const actions = heard.map((index) => plan[index]);
    const claims = actions.flatMap(({ liar, at }) => (liar === null ? [] : { from: liar, at }));
    if (new Set(claims.map(({ from }) => from)).size < claims.length) continue;
    const breach =
      limits && breachOf(limits, history, { move: [], views: [{ robots: [0], claims }] });
    if (breach?.limit === 'view') continue;
    // A delay is played only if somebody hears the robot.
    const played = plan.map((action, index) =>
      heard.includes(index) ? { ...action, audience: [0] } : action,
    );
    const delayed = delaysOf(moveOf(played, history.at(-1)!)).map(({ late }) => late);
    const at = predictor.targetOf(
      actions.map((action) => action.at),
      delayed,
    );
    if (at && !found.some((other) => samePoint(other.at, at))) found.push({ at, heard });
  }
  return found;
}
