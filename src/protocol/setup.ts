import type { Rule } from './rules.js';
import type { AreaCache } from './area-cache.js';
import type { Tally } from './sync/tally.js';

/** What every robot knows before it starts. */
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
  /** Memos of pure functions. They save work and tell a robot nothing. */
  areas: AreaCache;
  tally: Pick<Tally, 'supported'>;
}

/** Rounds count from 1. With estimation, round 1 is the estimate and the iterations follow. */
export const isEstimationRound = (setup: Setup, round: number): boolean =>
  setup.iterations === null && round === 1;

/** Whether robots report their views to each other in this round. */
export const hasReports = (setup: Setup, round: number): boolean =>
  isEstimationRound(setup, round) || setup.rule.reads === 'reports';
