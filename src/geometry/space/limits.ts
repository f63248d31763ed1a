/** The most distinct points whose safe area takes seconds at worst, by dimension. */
const MOST_POINTS = new Map([
  [3, 1000],
  [4, 150],
  [5, 16],
  [10, 12],
]);

export const mostPoints = (dimension: number): number =>
  dimension <= 2 ? Infinity : (MOST_POINTS.get(dimension) ?? 11);
