// The paper's lemmas as checks on what really happened. Each returns what went wrong, or null.
import { range } from '../basics/lists.js';
import { span } from '../geometry/extent.js';
import { toHuddles } from '../geometry/huddles.js';
import { hullPoints } from '../geometry/hull.js';
import { hullTest, isNearHull } from '../geometry/nearest.js';
import { distance, norm, samePoint, type Point } from '../geometry/point.js';
import type { Decision, Estimate } from '../protocol/decision.js';
import { samePairs, type Pair } from '../protocol/pairs.js';
import { rangeAlong, type Rule } from '../protocol/rules.js';
import { findings } from '../wording/findings.js';
import { isExpected } from './assumptions.js';
import type { Guarantee, Round, Run, View, Violation } from './record.js';
import { nodeCount, type Scenario } from './scenario.js';
import { distanceTolerance, RATE_TOLERANCE, roundingOf } from './tolerance.js';
import type { Group } from './views.js';
import { shareAPoint } from './witness.js';

export interface RoundFacts {
  scenario: Scenario;
  /** Whose promises are checked. */
  rule: Rule;
  round: number;
  before: Round;
  after: Round;
  /** By robot. Null for one that took no step of its own. */
  decisions: (Decision | null)[];
  groups: Group[];
  /** The coordinate whose turn it was. */
  axis: number;
  estimates: (Estimate | null)[];
}

/** `slack` is how far a point may lie outside a region. */
type Check = (facts: RoundFacts, slack: number) => string | null;

/** Says something of the first robot whose view has a fault. */
function blame(
  { views }: Round,
  isFaulty: (view: View) => unknown,
  say: (robot: number) => string,
): string | null {
  const view = views.find(isFaulty);
  return view ? say(view.robots[0]) : null;
}

const consistency: Check = ({ before, groups }) => {
  const known: Point[] = [...before.positions];
  for (const { robots, decision } of groups) {
    let previous: number | undefined;
    for (const { from, value } of decision.view) {
      if (from === previous || !samePoint((known[from] ??= value), value)) {
        return findings.consistency(robots[0], from, before.positions.length);
      }
      previous = from;
    }
  }
  return null;
};

const completeness: Check = ({ scenario, after }) => {
  const view = scenario.network === 'sync' && after.views.find(({ missing }) => missing.length > 0);
  return view ? findings.completeness(view.robots[0], view.missing[0]) : null;
};

const commonCore: Check = ({ scenario, after: { core } }) => {
  const needed = nodeCount(scenario) - scenario.t;
  return core && core.length < needed ? findings.commonCore(core.length, needed) : null;
};

/** Algorithm 5: accepted reports hold all correct values, and all correct reports are accepted. */
const reports: Check = ({ scenario, before: { positions }, decisions, groups }) => {
  if (scenario.network !== 'sync') return null;
  const holdsCorrect = (report: readonly Pair[]) =>
    report.filter(({ from, value }) => positions[from] && samePoint(value, positions[from]))
      .length === positions.length;
  for (const [robot, own] of decisions.entries()) {
    if (!own?.safePoints) continue;
    if (!own.reports.every(holdsCorrect)) return findings.falseReport(robot);
    const refused = groups.find(
      ({ decision }) => !own.reports.some((report) => samePairs(report, decision.view)),
    );
    if (refused) return findings.refusedReport(robot, refused.robots[0]);
  }
  return null;
};

const nonEmpty: Check = ({ after: { stuck } }) => (stuck.length > 0 ? findings.stuck(stuck) : null);

const areaInHull: Check = ({ before, after }, slack) => {
  const isInside = hullTest(hullPoints(before.positions), slack);
  return blame(
    after,
    ({ area, safePoints }) => ![...area, ...new Set(safePoints)].every(isInside),
    findings.areaLeftHull,
  );
};

const areaInBall: Check = ({ before: { center, radius }, after }, slack) =>
  blame(
    after,
    // Stryker disable next-line EqualityOperator: the very edge of a tolerance may go either way
    ({ area }) => area.some((vertex) => distance(vertex, center) > radius + slack),
    findings.areaLeftBall,
  );

/** The diameter that is at right angles to the line between the two centres. */
const diameter: Check = ({ before: { center, radius }, after }, slack) =>
  blame(
    after,
    // Stryker disable next-line EqualityOperator: the very edge of a tolerance may go either way
    ({ ball }) => ball && norm([distance(ball.center, center), ball.radius]) > radius + slack,
    findings.noDiameter,
  );

const safeArea: Check = ({ after }, slack) =>
  blame(
    after,
    ({ area, ball, target }) => ball && target && !isNearHull(target, area, slack),
    findings.leftArea,
  );

const areasIn = ({ kind, views }: Round): Point[][] =>
  kind === 'iteration' ? views.flatMap(({ area, ball }) => (ball ? [area] : [])) : [];

const sharedPoint: Check = ({ after }, slack) => {
  const areas = areasIn(after);
  return after.witness || areas.length === 0 || shareAPoint(areas, slack)
    ? null
    : findings.noSharedPoint;
};

/** The proof itself: its own point is in every area, and its ball holds every target. */
const witness: Check = ({ after }, slack) => {
  const ball = after.witness;
  if (!ball) return areasIn(after).length > 0 ? findings.noWitness : null;
  return blame(
    after,
    // Stryker disable next-line EqualityOperator: the very edge of a tolerance may go either way
    ({ target }) => target && distance(target, ball.center) > ball.radius + slack,
    findings.leftWitness,
  );
};

/** The estimate does under any rule, unless a robot that was left behind adopts the rule's result. */
const keepsToHull = (rule: Rule, { kind, halted }: Round): boolean =>
  rule.staysIn === 'hull' || (kind === 'estimate' && halted.length === 0);

const hull: Check = ({ rule, before, after }) => {
  if (!keepsToHull(rule, after)) return null;
  const robot = strayFromHull(before, after);
  return robot < 0 ? null : findings.leftHull(robot);
};

/** The first robot that ended the round outside the hull that they started it in, or -1. */
export function strayFromHull(before: Round, after: Round): number {
  const tolerance = distanceTolerance(before.positions, before.radius);
  const corners = hullPoints(before.positions);
  const { places, placeOf } = toHuddles(after.positions);
  return placeOf.indexOf(places.findIndex((place) => !isNearHull(place, corners, tolerance)));
}

const box: Check = ({ rule, before, after }) => {
  if (rule.staysIn !== 'box') return null;
  const slack = roundingOf(before.positions);
  const spans = before.center.map((_, axis) => span(before.positions, axis));
  const robot = after.positions.findIndex((position) =>
    spans.some(
      // Stryker disable next-line EqualityOperator: the very edge of a tolerance may go either way
      ([low, high], axis) => position[axis] < low - slack || position[axis] > high + slack,
    ),
  );
  return robot < 0 ? null : findings.leftBox(robot);
};

const contraction: Check = ({ scenario, rule, before, after, axis }) => {
  const promise = rule.contraction;
  // Nothing is promised of the estimate, nor once some robots have stopped moving.
  if (!promise || after.kind !== 'iteration' || after.halted.length > 0) return null;
  const dimension = before.center.length;
  const rate = promise.rate(nodeCount(scenario), dimension);
  const { measure } = promise;
  const isByAxis = measure === 'turn' || measure === 'box';
  const axes = measure === 'turn' ? [axis] : range(dimension);
  const sizes = (round: Round) =>
    isByAxis ? axes.map((k) => rangeAlong(round.positions, k)) : [round[measure]];
  // One coordinate's range can be rounding noise while the radius is not.
  const slack = isByAxis ? roundingOf(before.positions) : 0;
  const [old, next] = [sizes(before), sizes(after)];
  // Stryker disable next-line EqualityOperator: the very edge of a tolerance may go either way
  const worst = old.findIndex((size, i) => next[i] > size * (rate + RATE_TOLERANCE) + slack);
  return worst < 0 ? null : findings.contraction(measure, next[worst] / old[worst], rate);
};

const estimate: Check = ({ rule, before, after, estimates }, slack) => {
  if (after.kind !== 'estimate' || !keepsToHull(rule, after)) return null;
  const robot = estimates.findIndex(
    // Stryker disable next-line EqualityOperator: the very edge of a tolerance may go either way
    (own) => own && (own.radius < after.radius - slack || own.radius > before.radius + slack),
  );
  return robot < 0
    ? null
    : findings.estimate(robot, estimates[robot]!.radius, after.radius, before.radius);
};

/** Within a row each lemma rests on the one before, so only the first to fall is reported. */
const ROUND_CHECKS: [Guarantee, Check][][] = [
  [['consistency', consistency]],
  [['completeness', completeness]],
  [['common-core', commonCore]],
  [['reports', reports]],
  [['non-empty', nonEmpty]],
  [
    ['area-in-hull', areaInHull],
    ['area-in-ball', areaInBall],
    ['diameter', diameter],
  ],
  [['safe-area', safeArea]],
  [
    ['shared-point', sharedPoint],
    ['witness', witness],
  ],
  [['hull', hull]],
  [['box', box]],
  [['contraction', contraction]],
  [['estimate', estimate]],
];

export function checkRound(facts: RoundFacts): Violation[] {
  const { scenario, rule, round, before } = facts;
  const slack = distanceTolerance(before.positions, before.radius);
  return ROUND_CHECKS.flatMap((row) => {
    for (const [guarantee, check] of row) {
      const message = check(facts, slack);
      if (message)
        return { round, guarantee, message, expected: isExpected(scenario, rule, guarantee) };
    }
    return [];
  });
}

/** For a run in which every robot has decided, or that has no further to go. */
export function checkEnd(scenario: Scenario, rule: Rule, run: Run): Violation[] {
  const round = run.rounds.length - 1;
  const violations: Violation[] = [];
  const report = (guarantee: Guarantee, message: string) =>
    violations.push({ round, guarantee, message, expected: isExpected(scenario, rule, guarantee) });
  if (rule.contraction && run.ending === 'finished' && !run.gathered)
    report('agreement', findings.disagreement(run.rounds[round].radius, run.epsilon));
  const running = run.halts?.findIndex(({ terminated }) => !terminated) ?? -1;
  if (running >= 0) report('termination', findings.neverHalted(running));
  return violations;
}
