// The attacks that are known by name. Each is a start and a strategy, and suits any rule.
import { Random } from '../../adversary/random.js';
import { range } from '../../basics/lists.js';
import { directionAt } from '../../geometry/angles.js';
import { add, type Point } from '../../geometry/point.js';
import { FORMATIONS, ringOf } from '../../simulation/formations.js';
import { withDefaults, type Scenario } from '../../simulation/scenario.js';
import type { StrategyName } from '../adversaries/strategies/index.js';
import { liarsForRing } from '../adversaries/strategies/rings.js';

export const ATTACK_KINDS = [
  'corners',
  'ring',
  'hexagon',
  'rectangle',
  'triangle',
  'huddle',
  'reports',
  'search',
] as const;

export interface Attack {
  kind: (typeof ATTACK_KINDS)[number];
  /** A ring's corners, or the degrees between a rectangle's diagonals. */
  size?: number;
  scenario: Scenario;
}

/** A run this long counts as sustained. */
export const DUEL_ROUNDS = 8;
const DUEL_LIARS = 4;

export const attackOn = (robots: Point[], strategy: StrategyName, byzantine = DUEL_LIARS) =>
  withDefaults({ robots, byzantine, maxRounds: DUEL_ROUNDS, adversary: { strategy } });

const ring = (size: number, turn = 0): Attack => ({
  kind: 'ring',
  size,
  scenario: attackOn(ringOf(2 * liarsForRing(size) + 1, size, turn), 'ring', liarsForRing(size)),
});

/** Two robots on each corner, and one inside. */
export const huddlesOn = (corners: Point[], inside: Point = [0, 0]): Point[] => [
  ...corners.flatMap((corner) => [corner, corner]),
  inside,
];

/** At 90° it is the square, and at 60° its ends are equilateral triangles. */
export function rectangle(size: number, turn = 0): Attack {
  const half = size / 720;
  const corners = [half, 0.5 - half, 0.5 + half, -half].map((at) => directionAt(at + turn));
  const scenario = attackOn(huddlesOn(corners), 'corners');
  return size === 90 ? { kind: 'corners', scenario } : { kind: 'rectangle', size, scenario };
}

/** Off the origin, so that a rule cannot do well by knowing where the middle is. */
export const scattered = (seed: number): Point[] =>
  FORMATIONS.scatter(9, 2, new Random(seed)).map((robot) => add(robot, [2, 1]));

const triangle = () => range(9).map((robot) => directionAt(robot / 3));

/** The strongest come first, in case time runs out. A rule with axes meets some of them turned. */
export const book = (): Attack[] => [
  rectangle(90),
  { kind: 'hexagon', scenario: attackOn(ringOf(13, 6), 'hexagon', 6) },
  ring(12),
  { kind: 'search', scenario: { ...attackOn(scattered(1), 'greedy'), maxRounds: 2 } },
  rectangle(90, 1 / 8),
  ...[4, 6, 8, 10].map((size) => ring(size)),
  ring(4, 1 / 8),
  { kind: 'triangle', scenario: attackOn(triangle(), 'corners') },
  { kind: 'reports', scenario: attackOn(triangle(), 'reports') },
  {
    kind: 'huddle',
    scenario: {
      ...attackOn(
        range(17).map((robot) => [robot < 4 ? 0 : 1, 0]),
        'huddle',
      ),
      network: 'async',
    },
  },
  ring(16),
];
