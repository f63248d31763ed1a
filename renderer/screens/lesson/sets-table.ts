// Gather's counting argument: a row for each T, a column for each S, and a dot where S is inside T.
import { maxBy, range } from '../../../src/basics/lists.js';
import { setsInside } from '../../../src/teaching/lessons/facts.js';
import type { Moment } from '../../../src/teaching/stepper/moment.js';
import { words } from '../../../src/wording/app.js';
import { ARENA_BOX } from '../../scene/backdrop.js';
import { circle, label, polygon, type Drawing } from '../../scene/shapes.js';

const say = words.lessons;
const WIDTH = 750;
const TYPE = 38;

export function setsTable(moment: Moment): Drawing {
  const rows = setsInside(moment);
  const robots = range(rows.length);
  const cell = WIDTH / (rows.length + 1);
  // The titles are row and column −1.
  const spot = (column: number, row: number) => ({
    x: cell * (column + 1.5) - WIDTH / 2,
    y: cell * (row + 1.8) - WIDTH / 2,
  });
  const fullest = maxBy(robots, (column) => rows.filter((row) => row[column]).length);
  const [left, right, last] = [fullest - 0.45, fullest + 0.45, rows.length - 0.55];
  const shapes = [
    label({ x: 0, y: -400 }, say.inside, 'text', 28),
    polygon([spot(left, -1.4), spot(right, -1.4), spot(right, last), spot(left, last)], {
      stroke: 'wall',
      width: 3,
      fill: 'wall',
      fillAlpha: 0.1,
    }),
    ...robots.flatMap((robot) => [
      label(spot(robot, -1), say.setOf('S', robot), 'text', TYPE),
      label(spot(-1, robot), say.setOf('T', robot), 'text', TYPE),
      ...rows[robot].map((isInside, column) =>
        circle(spot(column, robot), cell / 4, isInside ? { fill: 'robot' } : { stroke: 'line' }),
      ),
    ]),
  ];
  return { shapes, box: ARENA_BOX, title: say.inside };
}
