import type { Point } from '../geometry/point.js';
import { smallestBall } from '../geometry/smallest-ball.js';
import type { Area } from './area-cache.js';
import { iterationsFor } from './iterations.js';
import { valuesOf, type Pair } from './pairs.js';
import type { Setup } from './setup.js';

/** What a robot has gathered in one round. */
export interface Gathered {
  view: Pair[];
  /** The views that it accepted from other nodes, where the round has such a step. */
  reports: (readonly Pair[])[];
}

/** What a robot made of one round. */
export interface Decision extends Gathered {
  dropped: number;
  /** Null where it is empty, or where the rule has no use for one. */
  area: Area | null;
  /** One point from each report: the set W of Algorithms 5 and 6. */
  safePoints: Point[] | null;
  /** Null if the robot is stuck. */
  target: Point | null;
  /** The view holds the final values of robots that have halted, and not this round's. */
  isAdopted?: boolean;
}

export interface Estimate {
  radius: number;
  iterations: number;
}

/** How many of so many values to drop. This is all that Algorithms 3 and 4 compute differently. */
export type DropRule = (setup: Pick<Setup, 'n' | 't'>, size: number) => number;
export const dropSurplus: DropRule = ({ n, t }, size) => size - (n - t);
export const dropTolerated: DropRule = ({ t }) => t;

function safePointsOf(setup: Setup, dropRule: DropRule, reports: Gathered['reports']): Point[] {
  return reports.flatMap((report) => {
    const area = setup.areas.areaOf(valuesOf(report), dropRule(setup, report.length));
    return area ? [area.ball.center] : [];
  });
}

export const stuckWith = ({ view, reports }: Gathered): Decision => ({
  view,
  reports,
  dropped: 0,
  area: null,
  safePoints: null,
  target: null,
});

/** The coordinate whose turn it is, for rules that take them in turn. */
export const axisOf = (setup: Setup, round: number): number =>
  (setup.roundsBefore + round - (setup.iterations === null ? 2 : 1)) % setup.dimension;

/** One iteration of Algorithm 3 or 4, under any rule. */
export function decide(
  setup: Setup,
  dropRule: DropRule,
  gathered: Gathered,
  round: number,
): Decision {
  const { rule } = setup;
  const { view, reports } = gathered;
  if (view.length < Math.max(1, setup.n - setup.t)) return stuckWith(gathered);
  const base = { ...stuckWith(gathered), dropped: dropRule(setup, view.length) };
  if (rule.reads === 'view') {
    const dropped = rule.staysIn ? base.dropped : 0;
    return { ...base, dropped, target: rule.next(valuesOf(view), dropped) };
  }
  if (rule.reads === 'reports') {
    const safePoints = safePointsOf(setup, dropRule, reports);
    return { ...base, safePoints, target: safePoints.length > 0 ? rule.next(safePoints) : null };
  }
  const values = valuesOf(view);
  const area = setup.areas.areaOf(values, base.dropped);
  const context = { values, round: setup.roundsBefore + round, axis: axisOf(setup, round) };
  return { ...base, area, target: area && rule.next(area, context) };
}

/** The last lines of Algorithms 5 and 6: a new value, and the robot's own count of iterations. */
export function estimate(
  setup: Setup,
  dropRule: DropRule,
  gathered: Gathered,
): { decision: Decision; estimate: Estimate | null } {
  const safePoints = safePointsOf(setup, dropRule, gathered.reports);
  if (safePoints.length < setup.n - setup.t)
    return { decision: stuckWith(gathered), estimate: null };
  const dropped = dropRule(setup, safePoints.length);
  const area = setup.areas.areaOf(safePoints, dropped);
  const { radius } = smallestBall(safePoints);
  return {
    decision: {
      ...stuckWith(gathered),
      dropped,
      area,
      safePoints,
      target: area?.ball.center ?? null,
    },
    estimate: { radius, iterations: iterationsFor(radius, setup) },
  };
}

/** For a robot that is left behind: a point in the hull of the correct robots' final values. */
export function adopt(setup: Setup, finalValues: Pair[]): Decision {
  const area = setup.areas.areaOf(valuesOf(finalValues), setup.t);
  return {
    ...stuckWith({ view: finalValues, reports: [] }),
    target: area?.ball.center ?? null,
    isAdopted: true,
  };
}
