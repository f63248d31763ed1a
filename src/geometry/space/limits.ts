/** The most distinct points whose safe area is computed, by dimension. The work grows as nᵈ. */
const MOST_POINTS = new Map([
  [3, 80],
  [4, 32],
  [5, 20],
  [6, 16],
  [7, 14],
  [8, 13],
  [9, 13],
  [10, 13],
]);

/** Above the table only a simplex and two more points are allowed. */
export const mostPoints = (dimension: number): number =>
  dimension <= 2 ? Infinity : (MOST_POINTS.get(dimension) ?? dimension + 3);
