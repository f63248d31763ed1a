import type { Random } from '../adversary/random.js';
import { range } from '../basics/lists.js';
import { directionAt } from '../geometry/angles.js';
import { along, type Point } from '../geometry/point.js';

type Formation = (count: number, dimension: number, random: Random) => Point[];

const inPlane = (dimension: number, x: number, y: number): Point =>
  range(dimension).map((axis) => [x, y][axis] ?? 0);

const CORNERS = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

/** `each` robots on every corner of a square, and the rest at its centre. */
export const squareOf = (count: number, each: number, dimension = 2): Point[] =>
  range(count).map((robot) => {
    const [x, y] = CORNERS[Math.floor(robot / each)] ?? [0, 0];
    return inPlane(dimension, x, y);
  });

/** One robot on each corner of a regular polygon, turned by so many turns, and the rest at its centre. */
export const ringOf = (count: number, corners: number, turn = 0): Point[] =>
  range(count).map((robot) => (robot < corners ? directionAt(robot / corners + turn) : [0, 0]));

const scatter: Formation = (count, dimension, random) =>
  range(count).map(() => random.inBall(dimension));

/** Starting positions, most of them degenerate on purpose. */
export const FORMATIONS = {
  scatter,
  square: (count, dimension) => squareOf(count, 1, dimension),
  corners: (count, dimension) => squareOf(count, Math.max(1, Math.floor(count / 4)), dimension),
  grid: (count, dimension, random) =>
    range(count).map(() => range(dimension).map(() => (random.below(5) - 2) / 10)),
  huddles(count, dimension, random) {
    const places = scatter(2 + random.below(3), dimension, random);
    return range(count).map((robot) => places[robot] ?? random.pick(places));
  },
  line(count, dimension, random) {
    const [start, direction] = scatter(2, dimension, random);
    return range(count).map(() => along(start, direction, random.fraction()));
  },
  speck: (count, dimension, random) =>
    scatter(count, dimension, random).map((point) => point.map((x) => 1000 + x / 1000)),
} satisfies Record<string, Formation>;
