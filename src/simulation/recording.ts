// What the robots did in a round, as its record.
import { shovesOf, type Move } from '../adversary/move.js';
import { range } from '../basics/lists.js';
import { diameter } from '../geometry/extent.js';
import { isFinitePoint, type Point } from '../geometry/point.js';
import { smallestBall } from '../geometry/smallest-ball.js';
import type { RoundOutcome } from './network.js';
import type { Round } from './record.js';
import { toViews, type Group } from './views.js';

export function startingRound(positions: Point[]): Round {
  return {
    kind: 'start',
    positions,
    ...smallestBall(positions),
    diameter: diameter(positions),
    ratio: null,
    move: [],
    views: [],
    witness: null,
    core: null,
    stuck: [],
    halted: [],
    messages: 0,
    lead: 0,
  };
}

export function roundAfter(
  before: Round,
  move: Move,
  { decisions, messages, lead }: RoundOutcome,
  groups: readonly Group[],
): Round {
  const positions = decisions.map((decision, robot) => decision?.target ?? before.positions[robot]);
  for (const { shoved, at } of shovesOf(move)) positions[shoved] = at;
  const shape = startingRound(positions);
  const robots = range(positions.length);
  return {
    ...shape,
    ratio: Math.min(shape.radius / before.radius, Number.MAX_VALUE),
    move: move.filter((action) => !('at' in action) || isFinitePoint(action.at)),
    views: toViews(groups, positions.length),
    stuck: robots.filter((robot) => decisions[robot]?.target === null),
    halted: robots.filter((robot) => decisions[robot]?.isAdopted ?? !decisions[robot]),
    messages,
    lead,
  };
}
