import type { Run } from '../simulation/record.js';

/**
 * The steady rate that would reach ε just when the run does. Unlike the rate of the whole run, it
 * is never worse for a run that takes fewer rounds. Of a run that never gets there, it is the whole rate.
 */
export function rateToEpsilon(
  { rounds, epsilon }: Run,
  measure: 'radius' | 'diameter',
): number | null {
  const sizes = rounds.map((round) => round[measure] / rounds[0][measure]);
  const goal = epsilon / rounds[0].radius;
  const within = sizes.findIndex((size) => size <= goal);
  if (sizes.length < 2 || within === 0) return null;
  if (within < 0) return sizes.at(-1)! ** (1 / (sizes.length - 1));
  const [before, after] = sizes.slice(within - 1);
  return goal ** (1 / (within - 1 + Math.log(before / goal) / Math.log(before / after)));
}
