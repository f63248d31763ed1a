// The two attacks on a square, fitted to wherever the robots stand.
import type { Move } from '../../../adversary/move.js';
import { FAR, mostDelays, type Situation, type Strategy } from '../../../adversary/situation.js';
import { maxBy, range } from '../../../basics/lists.js';
import {
  add,
  along,
  distance,
  dot,
  nearestIndex,
  norm,
  scale,
  subtract,
  unit,
  type Point,
} from '../../../geometry/point.js';

export interface FittedSquare {
  /** The robot on each corner, in order around the square. */
  corners: number[];
  /** A far point beyond the side from each corner to the next. */
  beyondSides: Point[];
}

type Positions = Pick<Situation, 'positions' | 'ball'>;

/** Two directions at right angles: to the farthest robot, and to the one most across from that. */
export function fitPlane({ positions, ball }: Positions): [Point, Point] {
  const offsets = positions.map((position) => subtract(position, ball.center));
  const first = unit(maxBy(offsets, norm));
  const across = offsets.map((offset) => along(offset, first, -dot(offset, first)));
  return [first, unit(maxBy(across, norm))];
}

export function fitSquare({ positions, ball }: Positions): FittedSquare {
  const offsets = positions.map((position) => subtract(position, ball.center));
  const [first, second] = fitPlane({ positions, ball });
  const axes = [first, second, scale(first, -1), scale(second, -1)];
  return {
    corners: axes.map((axis) => maxBy(range(positions.length), (i) => dot(offsets[i], axis))),
    beyondSides: axes.map((axis, j) =>
      along(ball.center, unit(add(axis, axes[(j + 1) % 4])), FAR * ball.radius),
    ),
  };
}

/** The robots on or near each corner. Those nearer the centre are in no group. */
export function cornerGroups({ positions, ball }: Situation, corners: number[]): number[][] {
  const spots = corners.map((robot) => positions[robot]);
  const groups = spots.map((): number[] => []);
  positions.forEach((position, robot) => {
    const corner = nearestIndex(spots, position);
    if (distance(position, spots[corner]) <= distance(position, ball.center))
      groups[corner].push(robot);
  });
  return groups;
}

/** The paper's attack: each corner hears one far claim, beyond one of its two sides. */
export const squareAttack: Strategy = (situation) => {
  const { corners, beyondSides } = fitSquare(situation);
  return cornerGroups(situation, corners)
    .slice(0, situation.liars)
    .map((to, from) => ({ from, at: beyondSides[from], to }));
};

/** Each corner hears two neighbouring corners claimed. Delayed robots stand in for missing liars. */
export const cornerAttack: Strategy = (situation) => {
  const { corners } = fitSquare(situation);
  const groups = cornerGroups(situation, corners);
  const move: Move = [];
  const delayed = new Set<number>();
  corners.forEach((robot, corner) => {
    const to = [...groups[corner], ...groups[(corner + 3) % 4]].toSorted((a, b) => a - b);
    if (corner < situation.liars) move.push({ from: corner, at: situation.positions[robot], to });
    else if (
      delayed.size < mostDelays(situation.network, situation.setup.t, situation.liars) &&
      !delayed.has(robot)
    ) {
      delayed.add(robot);
      move.push({ late: robot, to });
    }
  });
  return move;
};
