// The move that the player is planning, and the short cuts for arranging it. Plane or line.
import { claimsOf, delaysOf, type Move } from '../../adversary/move.js';
import { FAR, mostDelays } from '../../adversary/situation.js';
import { maxBy, range } from '../../basics/lists.js';
import { outAlong, suggestedAxes } from '../../frozen/adversaries/greedy/axes.js';
import { toHuddles } from '../../geometry/huddles.js';
import { hullPoints } from '../../geometry/hull.js';
import {
  along,
  distance,
  divide,
  dot,
  nearestIndex,
  norm,
  samePoint,
  subtract,
  unit,
  type Point,
} from '../../geometry/point.js';
import type { Round } from '../../simulation/record.js';
import type { Scenario } from '../../simulation/scenario.js';
import type { History } from '../goals/history.js';
import {
  asIntended,
  breachOf,
  nearestAllowed,
  type Breach,
  type Limits,
} from '../levels/limits.js';

/** A claim in the making, or with no liar, a delay of the robot that it stands on. */
export interface PlannedAction {
  liar: number | null;
  at: Point;
  audience: number[];
}

/** Where the robots stand, and their smallest ball. */
export type Configuration = Pick<Round, 'positions' | 'center' | 'radius'>;

/** In radii, and in the plane even for robots on a line. */
export function relative({ center, radius }: Configuration, point: Point): Point {
  const [x, y = 0] = divide(subtract(point, center), radius || 1);
  return [x, y];
}

export const absolute = ({ center, radius }: Configuration, offset: Point) =>
  along(center, offset, radius);

export function rotate([x, y]: Point, angle: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [x * cos - y * sin, x * sin + y * cos];
}

export const huddleAt = ({ positions }: Configuration, place: Point): number[] =>
  range(positions.length).filter((robot) => samePoint(positions[robot], place));

export const nearestPlace = ({ positions }: Configuration, to: Point): Point =>
  positions[nearestIndex(positions, to)];

/** In radii: just outside the robots' ball. */
const WAITING_RING = 1.12;
const TURNS_TRIED = 24;

/** Places spaced around the robots, and turned so as to keep clear of them. */
function waitingPlaces(configuration: Configuration, count: number): Point[] {
  const outer = hullPoints(configuration.positions);
  const rings = range(TURNS_TRIED).map((turn) =>
    range(count).map((i) =>
      absolute(
        configuration,
        rotate([0, WAITING_RING], 0.5 + (2 * Math.PI * (i + turn / TURNS_TRIED)) / count),
      ),
    ),
  );
  // Beyond half a radius there is room enough, and the first such ring will do.
  const roomAt = (place: Point) =>
    Math.min(0.5 * configuration.radius, ...outer.map((robot) => distance(robot, place)));
  return maxBy(rings, (ring) => Math.min(...ring.map(roomAt)));
}

/** Every action in its starting place, with nobody listening yet. */
export function openingPlan(
  scenario: Scenario,
  configuration: Configuration,
  { claimsPerLiar = 1, pads, range: reach }: Partial<Limits> = {},
): PlannedAction[] {
  const { byzantine: liars, network, t } = scenario;
  const owners = [
    ...range(liars * claimsPerLiar).map((action) => Math.floor(action / claimsPerLiar)),
    ...range(mostDelays(network, t, liars)).map(() => null),
  ];
  const { center, radius } = configuration;
  const places = reach?.starts ?? pads ?? waitingPlaces(configuration, owners.length);
  return owners.map((liar, i) => {
    const stood = scenario.corrupted?.[liar ?? -1]?.at;
    const isNear = stood?.length === center.length && distance(stood, center) < FAR * radius;
    const at = isNear ? stood : places[i % places.length];
    return { liar, at: liar === null ? nearestPlace(configuration, at) : at, audience: [] };
  });
}

/** A delay with nobody to hear the robot is left unused. */
export function moveOf(plan: readonly PlannedAction[], configuration: Configuration): Move {
  const delayed = new Set<number>();
  return plan.flatMap(({ liar, at, audience: to }): Move => {
    if (liar !== null) return [{ from: liar, at, to }];
    const late = huddleAt(configuration, nearestPlace(configuration, at)).find(
      (robot) => !delayed.has(robot),
    );
    if (late === undefined || to.length === 0) return [];
    delayed.add(late);
    return [{ late, to }];
  });
}

/** The plan that plays `move`. Actions that the move has no use for stay, without an audience. */
export function planOf(
  move: Move,
  configuration: Configuration,
  current: readonly PlannedAction[],
): PlannedAction[] {
  const played: PlannedAction[] = [
    ...claimsOf(move).map(({ from, at, to }) => ({ liar: from, at, audience: to })),
    ...delaysOf(move).map(({ late, to }) => ({
      liar: null,
      at: configuration.positions[late],
      audience: to,
    })),
  ];
  const matched = current.map((action) => {
    const index = played.findIndex(({ liar }) => liar === action.liar);
    return index < 0 ? { ...action, audience: [] } : played.splice(index, 1)[0];
  });
  return [...matched, ...played];
}

/** Adds robots to one action's audience, or takes them out if all are in it already. */
export function toggleAudience(
  plan: readonly PlannedAction[],
  driven: number,
  robots: readonly number[],
): PlannedAction[] {
  const audience = new Set(plan[driven].audience);
  const allIn = robots.every((robot) => audience.has(robot));
  for (const robot of robots) {
    if (allIn) audience.delete(robot);
    else audience.add(robot);
  }
  return plan.with(driven, { ...plan[driven], audience: [...audience].toSorted((a, b) => a - b) });
}

/**
 * The plan, fitted to a level: claims are brought onto pads or into range, and where views would
 * hold too many lies, the driven action keeps its listeners. Otherwise, what is wrong with it.
 */
export function withinLimits(
  plan: readonly PlannedAction[],
  driven: number,
  history: History,
  limits: Limits,
): PlannedAction[] | Breach {
  const now = history.at(-1)!;
  let fitted = plan.map((action) => {
    const at =
      action.liar === null ? action.at : nearestAllowed(limits, history, action.liar, action.at);
    return at === action.at ? action : { ...action, at };
  });
  for (let offset = plan.length - 1; ; offset--) {
    const breach = breachOf(limits, history, asIntended(moveOf(fitted, now), now.positions.length));
    if (!breach?.crowded || offset <= 0) return breach ?? fitted;
    const [index, crowded] = [(driven + offset) % plan.length, new Set(breach.crowded)];
    const audience = fitted[index].audience.filter((robot) => !crowded.has(robot));
    fitted = fitted.with(index, { ...fitted[index], audience });
  }
}

/** Keeps each action where it is on screen while the camera follows the robots. */
export const carryOver = (
  plan: readonly PlannedAction[],
  before: Configuration,
  after: Configuration,
): PlannedAction[] =>
  plan.map((action) => {
    const at = absolute(after, relative(before, action.at));
    return { ...action, at: action.liar === null ? nearestPlace(after, at) : at };
  });

/** The way from the centre to the huddle that is larger than all others, if there is one. */
function largestHuddle(configuration: Configuration): Point | null {
  const { places, weights } = toHuddles(configuration.positions);
  const largest = places.filter((_, i) => weights[i] === Math.max(...weights));
  return largest.length === 1 ? relative(configuration, largest[0]) : null;
}

/** The least-squares angle by which the robots turned. */
function turnBetween(before: Configuration, after: Configuration): number {
  // Of a huddle and a lone robot, the huddle is what a lie is aimed at, whoever is in it now.
  const [from, to] = [largestHuddle(before), largestHuddle(after)];
  if (from && to && toHuddles(after.positions).places.length === 2)
    return Math.atan2(from[0] * to[1] - from[1] * to[0], dot(from, to));
  let [cos, sin] = [0, 0];
  before.positions.forEach((position, robot) => {
    const [a, b] = [relative(before, position), relative(after, after.positions[robot])];
    cos += dot(a, b);
    sin += a[0] * b[1] - a[1] * b[0];
  });
  return Math.atan2(sin, cos);
}

/** The same plan, fitted to new positions: an action follows the robots that it stood on, or its axis. */
export function refit(
  plan: readonly PlannedAction[],
  before: Configuration,
  after: Configuration,
): PlannedAction[] {
  const angle = turnBetween(before, after);
  const [oldAxes, newAxes] = [before, after].map((configuration) =>
    suggestedAxes(configuration.positions, configuration),
  );
  const fit = (at: Point): Point => {
    const followed = huddleAt(before, at).map((robot) => after.positions[robot]);
    if (followed.length > 0) return maxBy(followed, (place) => huddleAt(after, place).length);
    const offset = relative(before, at);
    const turned = rotate(offset, angle);
    const wasOnAxis = oldAxes.some((axis) => distance(axis, unit(offset)) < 1e-6);
    if (!wasOnAxis || newAxes.length === 0) return absolute(after, turned);
    return outAlong(
      after,
      newAxes[nearestIndex(newAxes, unit(turned))],
      Math.min(FAR, norm(offset)),
    );
  };
  return plan.map((action) => ({ ...action, at: fit(action.at) }));
}
