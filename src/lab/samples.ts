// A few safe areas that show a rule's character, and two that trip up most first attempts.
import { keysOf } from '../basics/keys.js';
import { exposure } from '../geometry/exposure/exposure.js';
import { isNearHull } from '../geometry/nearest.js';
import type { Point } from '../geometry/point.js';
import { smallestBall } from '../geometry/smallest-ball.js';
import { ruleOf } from '../simulation/rule-of.js';
import type { RuleChoice } from '../simulation/scenario.js';
import { distanceTolerance } from '../simulation/tolerance.js';

const AREAS = {
  right: [
    [0, 0],
    [2, 0],
    [1, 1],
  ],
  slice: [
    [0, 0],
    [2, -0.3],
    [2, 0.3],
  ],
  equilateral: [
    [0, 0],
    [2, 0],
    [1, Math.sqrt(3)],
  ],
  lopsided: [
    [0, 0],
    [2, 0],
    [2, 0.5],
    [1.8, 0.9],
    [1.4, 1.1],
  ],
  segment: [
    [0, 0],
    [2, 1],
  ],
  point: [[1, 1]],
} satisfies Record<string, Point[]>;

export interface Sample {
  name: keyof typeof AREAS;
  area: Point[];
  target: Point;
  exposure: number;
  isInside: boolean;
}

export const SAMPLE_NAMES = keysOf(AREAS);

export function sampleOf(name: Sample['name'], rule: RuleChoice): Sample {
  const area = AREAS[name];
  const target = pointIn(area, rule);
  const isInside = isNearHull(target, area, distanceTolerance(area, 1));
  return { name, area, target, isInside, exposure: exposure(area, target) };
}

/** Where a rule that reads the safe area goes, for a robot that has heard just these corners. */
export function pointIn(vertices: Point[], choice: RuleChoice): Point {
  const rule = ruleOf(choice);
  if (rule.reads !== 'area') throw new TypeError(`${choice.rule} does not read a safe area.`);
  const area = { vertices, ball: smallestBall(vertices) };
  return rule.next(area, { values: vertices, round: 1, axis: 0 });
}
