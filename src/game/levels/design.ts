// The levels in which the player is on the robots' side. A score is 1 less the worst ratio.
import { exposure } from '../../geometry/exposure/exposure.js';
import { convexHull } from '../../geometry/hull.js';
import type { Point } from '../../geometry/point.js';
import { smallestBall } from '../../geometry/smallest-ball.js';
import { duelUntil, type Standing } from '../../lab/duel.js';
import type { Blend } from '../../protocol/blend.js';
import { ruleOf } from '../../simulation/rule-of.js';
import type { RuleChoice, Scenario } from '../../simulation/scenario.js';
import { Simulation } from '../../simulation/simulation.js';
import { replayOf, type Level } from './level.js';

/** A blend's stars rest on what this many passes of the duel find. */
export const BLEND_PASSES = 1;

export const scoreFor = (ratio: number): number => Math.max(0, 1 - ratio);

/** With no liars, the robots' hull is their safe area. */
export const areaOf = ({ scenario }: Level): Point[] => convexHull(scenario.robots);

export const targetScore = (level: Level, target: Point): number =>
  scoreFor(exposure(areaOf(level), target));

export const attackBlend = (blend: Blend): Standing =>
  duelUntil({ rule: 'custom', blend }, ({ passes }) => passes >= BLEND_PASSES);

/** Where a rule that reads the safe area goes, for a robot that has heard just these corners. */
export function pointIn(vertices: Point[], choice: RuleChoice): Point {
  const rule = ruleOf(choice);
  if (rule.reads !== 'area') throw new TypeError(`${choice.rule} does not read a safe area.`);
  const area = { vertices, ball: smallestBall(vertices) };
  return rule.next(area, { values: vertices, round: 1, axis: 0 });
}

export function targetReplay({ id, scenario }: Level, target: Point, player?: string): Scenario {
  return replayOf(scenario, new Simulation(scenario).finish(), {
    level: id,
    player,
    guesses: [target],
  });
}

/** `worst` is a replay of the worst round found. */
export const blendReplay = ({ id }: Level, worst: Scenario, player?: string): Scenario => ({
  ...worst,
  level: id,
  player,
});
