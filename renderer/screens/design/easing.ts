// Takes the aim out of placing a target: a finger that is nearly right is right.
import { nearestInHull } from '../../../src/geometry/nearest.js';
import { along, distance, dot, subtract, unit, type Point } from '../../../src/geometry/point.js';
import type { Dilemma } from '../../../src/lab/worlds.js';

/** How far a pointer may be off, in pixels. */
export const SLACK = { finger: 8, mouse: 4 };

export function onMirrorLine({ tip, best }: Dilemma, point: Point): Point {
  const direction = unit(subtract(tip, best));
  return along(best, direction, dot(subtract(point, best), direction));
}

/** Within `slack` a point lands on `goal`. The pull fades out by twice that, so every place can still be reached. */
function drawnTo(goal: Point, point: Point, slack: number): Point {
  const gap = distance(goal, point);
  const kept = Math.min(gap, Math.max(0, 2 * (gap - slack)));
  return along(goal, unit(subtract(point, goal)), kept);
}

/** Eases onto the patch's mirror line, and onto the best point. `slack` is in units of the plane. */
export function eased(dilemma: Dilemma, point: Point, slack: number): Point {
  const centred = drawnTo(onMirrorLine(dilemma, point), point, slack);
  return nearestInHull(drawnTo(dilemma.best, centred, slack), dilemma.area);
}
