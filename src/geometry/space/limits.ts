/**
 * By dimension, the most distinct points whose safe area takes under a minute and a gigabyte.
 * Tables of 1,000 and 150 rows leave room for liars.
 */
const MOST_POINTS = new Map([
  [3, 1100],
  [4, 160],
  [5, 16],
  [10, 12],
]);

export const mostPoints = (dimension: number): number =>
  dimension <= 2 ? Infinity : (MOST_POINTS.get(dimension) ?? 11);
