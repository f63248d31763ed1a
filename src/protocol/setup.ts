import type { Rule } from './rules.js';
import type { AreaCache } from './area-cache.js';

/** What every robot knows before it starts. Nodes are numbered with the correct robots first. */
export interface Setup {
  n: number;
  t: number;
  dimension: number;
  rule: Rule;
  epsilon: number;
  /** The number of iterations, where the radius is known; null where robots estimate it. */
  iterations: number | null;
  /** False removes the echo steps, so that a robot believes whatever it is sent. */
  echo: boolean;
  /** False removes Gather's two exchanges of sets. */
  commonCore: boolean;
  /** Rounds that went before this network was built, for rules that take turns. */
  roundsBefore: number;
  /** A memo of pure functions. It saves work and tells a robot nothing. */
  areas: AreaCache;
}

/** Rounds count from 1. With estimation, round 1 is the estimate and the iterations follow. */
export const isEstimationRound = (setup: Setup, round: number): boolean =>
  setup.iterations === null && round === 1;
