// What the player holds in the planning phase, and the short cuts for arranging it. Plane only.
import { quadtree } from 'd3-quadtree';
import { claimsOf, delaysOf, type Move } from '../adversary/move.js';
import { FAR } from '../adversary/options.js';
import { outAlong, suggestedAxes } from '../adversary/search/spots.js';
import { mostDelays } from '../adversary/situation.js';
import { along, distance, dot, maxBy, nearestIndex, norm, range } from '../geometry/point.js';
import { divide, samePoint, subtract, unit, type Point } from '../geometry/point.js';
import { groupByPlace } from '../geometry/stacks.js';
import type { Round } from '../simulation/record.js';
import type { Scenario } from '../simulation/scenario.js';

/** A claim in the making, or with no liar, the scheduler's hold on the robot that it stands on. */
export interface Pawn {
  liar: number | null;
  at: Point;
  audience: number[];
}

/** Where the robots stand. */
export type Formation = Pick<Round, 'positions' | 'center' | 'radius'>;

const relative = ({ center, radius }: Formation, point: Point) =>
  divide(subtract(point, center), radius || 1);
const absolute = ({ center, radius }: Formation, offset: Point) => along(center, offset, radius);

function rotate([x, y]: Point, angle: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [x * cos - y * sin, x * sin + y * cos];
}

export const huddleAt = ({ positions }: Formation, place: Point): number[] =>
  range(positions.length).filter((robot) => samePoint(positions[robot], place));

export const nearestPlace = ({ positions }: Formation, to: Point): Point =>
  positions[nearestIndex(positions, to)];

/** Pawns spaced around the robots, with nobody listening yet. */
export function openingHand(scenario: Scenario, formation: Formation, claimsPerLiar = 1): Pawn[] {
  const { byzantine: liars, network, t } = scenario;
  const owners = [
    ...range(liars * claimsPerLiar).map((pawn) => Math.floor(pawn / claimsPerLiar)),
    ...range(mostDelays(network, t, liars)).map(() => null),
  ];
  return owners.map((liar, i) => {
    const at = absolute(formation, rotate([0, 1.2], 0.5 + (2 * Math.PI * i) / owners.length));
    return { liar, at: liar === null ? nearestPlace(formation, at) : at, audience: [] };
  });
}

/** A hold with nobody to hear the robot is left unused. */
export function moveOf(hand: readonly Pawn[], formation: Formation): Move {
  const held = new Set<number>();
  return hand.flatMap(({ liar, at, audience: to }): Move => {
    if (liar !== null) return [{ from: liar, at, to }];
    const late = huddleAt(formation, nearestPlace(formation, at)).find((robot) => !held.has(robot));
    if (late === undefined || to.length === 0) return [];
    held.add(late);
    return [{ late, to }];
  });
}

/** The hand that plays `move`. Pawns that the move has no use for stay, without an audience. */
export function handOf(move: Move, formation: Formation, current: readonly Pawn[]): Pawn[] {
  const played: Pawn[] = [
    ...claimsOf(move).map(({ from, at, to }) => ({ liar: from, at, audience: to })),
    ...delaysOf(move).map(({ late, to }) => ({
      liar: null,
      at: formation.positions[late],
      audience: to,
    })),
  ];
  const matched = current.map((pawn) => {
    const index = played.findIndex(({ liar }) => liar === pawn.liar);
    return index < 0 ? { ...pawn, audience: [] } : played.splice(index, 1)[0];
  });
  return [...matched, ...played];
}

/** Adds robots to one pawn's audience, or takes them out if all are in it already. */
export function toggleAudience(
  hand: readonly Pawn[],
  driven: number,
  robots: readonly number[],
): Pawn[] {
  const audience = new Set(hand[driven].audience);
  const allIn = robots.every((robot) => audience.has(robot));
  for (const robot of robots) {
    if (allIn) audience.delete(robot);
    else audience.add(robot);
  }
  return hand.with(driven, { ...hand[driven], audience: [...audience].toSorted((a, b) => a - b) });
}

/** Where a view may hold only so many lies, the driven pawn keeps its listeners and others lose them. */
export function limitLies(hand: readonly Pawn[], driven: number, most?: number): Pawn[] {
  if (most === undefined) return [...hand];
  const heard = new Map<number, number>();
  const admit = (robot: number) =>
    heard.set(robot, (heard.get(robot) ?? 0) + 1).get(robot)! <= most;
  const limited = [...hand];
  for (const index of range(hand.length).map((offset) => (driven + offset) % hand.length)) {
    limited[index] = { ...hand[index], audience: hand[index].audience.filter(admit) };
  }
  return limited;
}

/**
 * Every other pawn becomes the driven one, turned about the centre by equal steps. In a crowd the
 * audiences are slow to turn, so they can be left as they are while only the pawn moves.
 */
export function mirror(
  hand: readonly Pawn[],
  driven: number,
  formation: Formation,
  withAudiences = true,
): Pawn[] {
  const model = hand[driven];
  const { positions } = formation;
  const offsets = positions.map((position) => relative(formation, position));
  const huddles = quadtree(
    groupByPlace(positions),
    ([robot]) => offsets[robot][0],
    ([robot]) => offsets[robot][1],
  );
  const huddleNear = ([x, y]: Point) => huddles.find(x, y)!;
  const seats = model.audience.map((robot) => huddleNear(offsets[robot]).indexOf(robot));
  const isOnRobot = huddleAt(formation, model.at).length > 0;
  return hand.map((pawn, index) => {
    if (index === driven) return pawn;
    const angle = (2 * Math.PI * (index - driven)) / hand.length;
    const offset = rotate(relative(formation, model.at), angle);
    const at =
      isOnRobot || pawn.liar === null
        ? positions[huddleNear(offset)[0]]
        : absolute(formation, offset);
    if (!withAudiences) return { ...pawn, at };
    const counterparts = model.audience.map((robot, i) => {
      const twins = huddleNear(rotate(offsets[robot], angle));
      return twins.at(seats[i] % twins.length)!;
    });
    return { ...pawn, at, audience: [...new Set(counterparts)].toSorted((a, b) => a - b) };
  });
}

/** Keeps each pawn where it is on screen while the camera follows the robots. */
export const carryOver = (hand: readonly Pawn[], before: Formation, after: Formation): Pawn[] =>
  hand.map((pawn) => {
    const at = absolute(after, relative(before, pawn.at));
    return { ...pawn, at: pawn.liar === null ? nearestPlace(after, at) : at };
  });

/** The least-squares angle by which the formation turned. */
function turnBetween(before: Formation, after: Formation): number {
  let [cos, sin] = [0, 0];
  before.positions.forEach((position, robot) => {
    const [a, b] = [relative(before, position), relative(after, after.positions[robot])];
    cos += dot(a, b);
    sin += a[0] * b[1] - a[1] * b[0];
  });
  return Math.atan2(sin, cos);
}

/** The same hand, fitted to new positions: a pawn follows the robots that it stood on, or its axis. */
export function refit(hand: readonly Pawn[], before: Formation, after: Formation): Pawn[] {
  const angle = turnBetween(before, after);
  const [oldAxes, newAxes] = [before, after].map((formation) =>
    suggestedAxes(formation.positions, formation),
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
  return hand.map((pawn) => ({ ...pawn, at: fit(pawn.at) }));
}
