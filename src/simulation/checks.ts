// The paper's lemmas as checks on what really happened. Each returns what went wrong, or null.
import { span } from '../geometry/extent.js';
import { hullPoints } from '../geometry/hull.js';
import { isNearHull } from '../geometry/nearest.js';
import { range, samePoint, type Point } from '../geometry/point.js';
import { toStacks } from '../geometry/stacks.js';
import type { Estimate } from '../protocol/decision.js';
import { rangeAlong, RULES } from '../protocol/rules.js';
import { findings } from '../wording/findings.js';
import { lacksResilience } from './feasibility.js';
import type { Guarantee, Round, Violation } from './record.js';
import { nodeCount, type Assumption, type Scenario } from './scenario.js';
import { distanceTolerance, RATE_TOLERANCE, roundingOf } from './tolerance.js';
import type { Group } from './views.js';

export interface RoundFacts {
  scenario: Scenario;
  before: Round;
  after: Round;
  groups: Group[];
  /** The coordinate whose turn it was. */
  axis: number;
  estimates: (Estimate | null)[];
}

type Check = (facts: RoundFacts) => string | null;

const consistency: Check = ({ before, groups }) => {
  const known: Point[] = [...before.positions];
  for (const { robots, decision } of groups) {
    let previous = -1;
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

const nonEmpty: Check = ({ after: { stuck } }) => (stuck.length > 0 ? findings.stuck(stuck) : null);

const sharedPoint: Check = ({ after }) =>
  after.kind === 'iteration' && !after.witness && after.views.some(({ area }) => area.length > 0)
    ? findings.noSharedPoint
    : null;

const hull: Check = ({ scenario, before, after }) => {
  if (after.kind !== 'estimate' && RULES[scenario.rule].staysIn !== 'hull') return null;
  const robot = strayFromHull(before, after);
  return robot < 0 ? null : findings.leftHull(robot);
};

/** The first robot that ended the round outside the hull that they started it in, or -1. */
export function strayFromHull(before: Round, after: Round): number {
  const tolerance = distanceTolerance(before.positions, before.radius);
  const corners = hullPoints(before.positions);
  const { places, placeOf } = toStacks(after.positions);
  return placeOf.indexOf(places.findIndex((place) => !isNearHull(place, corners, tolerance)));
}

const box: Check = ({ scenario, before, after }) => {
  if (RULES[scenario.rule].staysIn !== 'box') return null;
  const slack = roundingOf(before.positions);
  const spans = before.center.map((_, axis) => span(before.positions, axis));
  const robot = after.positions.findIndex((position) =>
    spans.some(
      ([low, high], axis) => position[axis] < low - slack || position[axis] > high + slack,
    ),
  );
  return robot < 0 ? null : findings.leftBox(robot);
};

const contraction: Check = ({ scenario, before, after, axis }) => {
  const promise = RULES[scenario.rule].contraction;
  // Nothing is promised of the estimate, nor once some robots have stopped moving.
  if (!promise || after.kind !== 'iteration' || after.halted.length > 0) return null;
  const dimension = before.center.length;
  const rate = promise.rate(nodeCount(scenario), dimension);
  const { measure } = promise;
  const sizes = (round: Round) =>
    measure === 'radius' || measure === 'diameter'
      ? [round[measure]]
      : (measure === 'turn' ? [axis] : range(dimension)).map((k) => rangeAlong(round.positions, k));
  // One coordinate's range can be rounding noise while the radius is not.
  const slack = measure === 'turn' || measure === 'box' ? roundingOf(before.positions) : 0;
  const [old, next] = [sizes(before), sizes(after)];
  const worst = old.findIndex((size, i) => next[i] > size * (rate + RATE_TOLERANCE) + slack);
  return worst < 0 ? null : findings.contraction(measure, next[worst] / old[worst], rate);
};

const estimate: Check = ({ before, after, estimates }) => {
  if (after.kind !== 'estimate') return null;
  const slack = distanceTolerance(before.positions, before.radius);
  const robot = estimates.findIndex(
    (own) => own && (own.radius < after.radius - slack || own.radius > before.radius + slack),
  );
  return robot < 0
    ? null
    : findings.estimate(robot, estimates[robot]!.radius, after.radius, before.radius);
};

const ROUND_CHECKS: [Guarantee, Check][] = [
  ['consistency', consistency],
  ['completeness', completeness],
  ['common-core', commonCore],
  ['non-empty', nonEmpty],
  ['shared-point', sharedPoint],
  ['hull', hull],
  ['box', box],
  ['contraction', contraction],
  ['estimate', estimate],
];

/** What can fall with each assumption. Without resilience, anything can. */
const RESTS_ON: Record<Exclude<Assumption, 'resilience'>, Guarantee[]> = {
  echo: ['consistency', 'shared-point', 'contraction', 'estimate', 'agreement', 'termination'],
  'common-core': ['common-core', 'shared-point', 'contraction', 'agreement'],
  arrival: ['hull', 'box', 'contraction', 'estimate', 'agreement'],
};

export function violation(
  scenario: Scenario,
  round: number,
  guarantee: Guarantee,
  message: string,
): Violation {
  const expected = scenario.broken.some((assumption) => {
    if (assumption === 'resilience') return lacksResilience(scenario);
    // Without echoes, a reported set can hold any values at all.
    const trustsReports = scenario.stop === 'estimate' || RULES[scenario.rule].reads === 'reports';
    return RESTS_ON[assumption].includes(guarantee) || (assumption === 'echo' && trustsReports);
  });
  return { round, guarantee, message, expected };
}

export const checkRound = (facts: RoundFacts, round: number): Violation[] =>
  ROUND_CHECKS.flatMap(([guarantee, check]) => {
    const message = check(facts);
    return message ? [violation(facts.scenario, round, guarantee, message)] : [];
  });
