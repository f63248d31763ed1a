// Bare positions, for a look at a table before it is opened.
import { span } from '../../src/geometry/extent.js';
import type { Point } from '../../src/geometry/point.js';
import { formatLength } from '../../src/wording/numbers.js';
import { circle, label, line, polygon, type Drawing } from './shapes.js';

const [SIDE, MARGIN, INSET] = [300, 26, 14];
const DIAMOND = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** Both axes have one scale. Liars are diamonds. */
export function plotOf(robots: readonly Point[], liars: readonly Point[], title: string): Drawing {
  const all = [...robots, ...liars].map(([x, y = 0]) => [x, y]);
  const [xs, ys] = [span(all, 0), span(all, 1)];
  const reach = Math.max(xs[1] - xs[0], ys[1] - ys[0]) || 1;
  const place = (value: number, [low, high]: number[]) =>
    ((value - (low + high) / 2) / reach) * (SIDE - 2 * INSET);
  const spotOf = ([x, y = 0]: Point) => ({
    x: SIDE / 2 + place(x, xs),
    y: SIDE / 2 - place(y, ys),
  });
  const size = all.length > 100 ? 2.5 : 5.5;
  const ranges = [xs, ys]
    .slice(0, robots[0].length)
    .map(([low, high], axis) => `${'xy'[axis]}: ${formatLength(low)} … ${formatLength(high)}`);
  const diamond = ({ x, y }: { x: number; y: number }) =>
    polygon(
      DIAMOND.map(([dx, dy]) => ({ x: x + 1.5 * size * dx, y: y + 1.5 * size * dy })),
      { fill: 'liar' },
    );
  return {
    title,
    box: { x: -2, y: -2, width: SIDE + 4, height: SIDE + 2 * MARGIN },
    shapes: [
      line(
        [
          { x: 0, y: 0 },
          { x: 0, y: SIDE },
          { x: SIDE, y: SIDE },
        ],
        { stroke: 'line' },
      ),
      ...robots.map((robot) => circle(spotOf(robot), size, { fill: 'robot' })),
      ...liars.map(spotOf).map(diamond),
      ...ranges.map((text, i) => label({ x: SIDE / 2, y: SIDE + 15 + 20 * i }, text, 'muted', 13)),
    ],
  };
}
