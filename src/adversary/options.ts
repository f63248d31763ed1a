import type { Move } from './move.js';

export const STRATEGY_NAMES = [
  'silent',
  'random',
  'script',
  'crash',
  'equivocate',
  'square',
  'corners',
  'greedy',
] as const;
export type StrategyName = (typeof STRATEGY_NAMES)[number];

export const SCHEDULER_NAMES = ['fair', 'random', 'starve', 'script'] as const;
export type SchedulerName = (typeof SCHEDULER_NAMES)[number];

/** Misbehaviour in the steps that carry sets and halts, on top of any strategy. */
export const TRICK_NAMES = ['inflate', 'false-sets', 'halt-early'] as const;
export type Trick = (typeof TRICK_NAMES)[number];

export interface Adversary {
  strategy: StrategyName;
  /** For `script`: the move of each round. */
  rounds?: Move[];
  /** Who orders the asynchronous messages. */
  scheduler?: SchedulerName;
  /** For `starve`: the robots that are served last. The first `t` by default. */
  starved?: number[];
  tricks?: Trick[];
}

/** A far claim stands this many radii from the centre. */
export const FAR = 1000;

/** Strategies that choose their audiences need the scheduler that delivers to those alone. */
export function schedulerOf({ scheduler, strategy, starved }: Adversary): SchedulerName {
  if (scheduler) return scheduler;
  if (starved) return 'starve';
  if (strategy === 'silent' || strategy === 'crash') return 'fair';
  return strategy === 'random' || strategy === 'equivocate' ? 'random' : 'script';
}
