import { squareOf } from '../../src/simulation/formations.js';

export const TRIANGLE = [
  [0, 0],
  [4, 0],
  [2, 3],
];
export const PENTAGON = [
  [-3, -1.5],
  [2.6, -2.2],
  [3.2, 1.4],
  [0.2, 3.2],
  [-2.8, 1.6],
];
export const SQUARE = squareOf(9, 1);
export const CORNERS = squareOf(9, 2);

export const script = (...rounds) => ({ strategy: 'script', rounds });
export const ratiosOf = (run) => run.rounds.slice(1).map(({ ratio }) => ratio);
export const fallen = (run) => [...new Set(run.violations.map(({ guarantee }) => guarantee))];
export const viewOf = (round, robot) => round.views.find(({ robots }) => robots.includes(robot));
