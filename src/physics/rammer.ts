import { maxBy } from '../basics/lists.js';
import { angleFrom, gapBetween, stepFrom, type ScreenPoint } from './screen-point.js';
import type { Body } from './world.js';

/** How long robots have to reach their waypoints when `arrival` is broken. */
export const SHOVE_SECONDS = 4;

const RUN_UP = 150;
const CHARGE_SECONDS = 1;

/** Where a liar that plays Shove by itself steers: it waits for the huddle, then charges at it. */
export function rammerAim(bodies: readonly Body[], secondsLeft: number): ScreenPoint {
  const robots = bodies.filter(({ isLiar }) => !isLiar);
  const { position } = bodies[robots.length];
  if (secondsLeft > CHARGE_SECONDS) {
    const { target } = maxBy(robots, (robot) => -gapBetween(robot.target, position));
    return stepFrom(target, angleFrom(target, position), RUN_UP);
  }
  const victim = maxBy(robots, (robot) => -gapBetween(robot.position, position));
  return stepFrom(victim.position, angleFrom(position, victim.position), RUN_UP);
}
