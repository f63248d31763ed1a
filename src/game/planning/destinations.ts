import { delaysOf } from '../../adversary/move.js';
import { range } from '../../basics/lists.js';
import { nearestFirst } from '../../frozen/adversaries/script-scheduler.js';
import { distance, type Ball, type Point } from '../../geometry/point.js';
import { decide, dropSurplus, dropTolerated } from '../../protocol/decision.js';
import { RULES } from '../../protocol/rules.js';
import { situationAfter } from '../../simulation/forecast.js';
import type { View } from '../../simulation/record.js';
import { nodeCount, type Scenario } from '../../simulation/scenario.js';
import type { History } from '../goals/history.js';
import { breachOf, type Limits } from '../levels/limits.js';
import { moveOf, type PlannedAction } from './plan.js';

/** Each team doubles the places, and each place costs a safe area. */
const MOST_TEAMS = 6;
const MOST_NODES = 40;

/** Why a robot goes where it does. `held` are the positions that it has to go by. */
export interface Reason extends Pick<View, 'dropped' | 'area' | 'ball'> {
  held: Point[];
}

/** One thing that a robot can hear: just these actions of the plan. */
export interface Way {
  heard: number[];
  reason: Reason;
}

/** A place that any robot can be sent to, with the way there that takes the fewest lies. */
export interface Destination extends Way {
  at: Point;
  /** The other ways that lead to the same place. */
  alike: Way[];
}

export const hasDestinations = (scenario: Scenario, teams: number): boolean =>
  teams <= MOST_TEAMS && nodeCount(scenario) <= MOST_NODES && scenario.stop === 'known-radius';

/** Whether two robots' targets differ by no more than rounding. */
export const isSamePlace = (a: Point, b: Point, { radius }: Ball): boolean =>
  distance(a, b) <= 1e-9 * radius;

/** Every place that the plan's claims can send a robot to. */
export function destinationsOf(
  scenario: Scenario,
  history: History,
  plan: readonly PlannedAction[],
  teams: readonly number[][],
  limits?: Limits,
): Destination[] {
  if (!hasDestinations(scenario, teams.length)) return [];
  const now = history.at(-1)!;
  const own = situationAfter(scenario, history).setup;
  // A report's safe point is a ball midpoint, so that rule stands in for the mean of them.
  const setup = own.rule.reads === 'reports' ? { ...own, rule: RULES['ball-midpoint'] } : own;
  const dropRule = scenario.network === 'sync' ? dropSurplus : dropTolerated;

  const heldBy = (heard: number[]): Point[] => {
    // A delay is played only if somebody hears the robot.
    const played = plan.map((action, index) =>
      heard.includes(index) ? { ...action, audience: [0] } : action,
    );
    const delayed = delaysOf(moveOf(played, now)).map(({ late }) => late);
    const punctual = now.positions.filter((_, robot) => !delayed.includes(robot));
    const told = heard.map((index) => plan[index].at);
    const room = setup.commonCore ? Infinity : Math.max(0, setup.n - setup.t - told.length);
    const kept = nearestFirst(punctual, told).slice(0, room);
    return [...punctual.filter((_, index) => kept.includes(index)), ...told];
  };

  const subsets = range(1 << teams.length)
    .map((mask) =>
      range(plan.length).filter((i) =>
        teams.some((team, place) => mask & (1 << place) && team.includes(i)),
      ),
    )
    .toSorted((a, b) => a.length - b.length);
  const found: Destination[] = [];
  for (const heard of subsets) {
    const actions = heard.map((index) => plan[index]);
    const claims = actions.flatMap(({ liar, at }) => (liar === null ? [] : { from: liar, at }));
    if (new Set(claims.map(({ from }) => from)).size < claims.length) continue;
    const breach =
      limits && breachOf(limits, history, { move: [], views: [{ robots: [0], claims }] });
    if (breach?.limit === 'view') continue;
    const held = heldBy(heard);
    const view = held.map((value, from) => ({ from, value }));
    const { target: at, area, dropped } = decide(setup, dropRule, { view, reports: [] }, 1);
    if (!at) continue;
    const reason = {
      held,
      dropped,
      area: area?.vertices ?? [],
      ball: area?.ball ?? null,
    };
    const same = found.find((other) => isSamePlace(other.at, at, now));
    if (same) same.alike.push({ heard, reason });
    else found.push({ at, heard, alike: [], reason });
  }
  return found;
}
