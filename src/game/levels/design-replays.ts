// The replays of the levels in which the player is on the robots' side.
import { convexHull } from '../../geometry/hull.js';
import type { Point } from '../../geometry/point.js';
import type { Scenario } from '../../simulation/scenario.js';
import { Simulation } from '../../simulation/simulation.js';
import { replayOf, type Level } from './level.js';

/** With no liars, the robots' hull is their safe area. */
export const areaOf = ({ scenario }: Level): Point[] => convexHull(scenario.robots);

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
