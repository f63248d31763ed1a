import { STRATEGIES } from '../../frozen/adversaries/strategies/index.js';
import { schedulerOf } from '../../simulation/adversary-options.js';
import { scripted } from '../../simulation/forecast.js';
import type { Run } from '../../simulation/record.js';
import type { Scenario } from '../../simulation/scenario.js';
import type { Goal } from '../goals/goal.js';
import type { Limits } from './limits.js';

export interface Level extends Limits {
  id: string;
  /** From 1 in the campaign; 0 for a daily challenge or an arcade wave. */
  act: number;
  /** Its `maxRounds` is the number of rounds to play. */
  scenario: Scenario & { maxRounds: number };
  goal: Goal;
  clock: 'turns' | 'real-time' | 'arcade';
  /** For the arcade's clock: how long a round waits. */
  seconds?: number;
  /** The proof's wall comes into view once a round's ratio is this high. */
  wallFrom?: number;
  /** It can be set as homework: its words still fit when its start is changed. */
  isAssignable?: boolean;
  /** It is one student's own version, for the assignment with this seed. */
  homework?: { seed: number; student: string };
  /** A side level opens with this one, and nothing waits for it. */
  besides?: string;
  /** Walks the player through one lie, with no forecast: the robot to stand on, and the one to tell. */
  guide?: { standOn: number; tell: number };
}

export interface RatedLevel extends Level {
  /** The scores that earn one, two and three stars. */
  stars: number[];
}

export const starsFor = (level: RatedLevel, score: number | null): number =>
  level.stars.filter((threshold) => score !== null && score >= threshold).length;

/** A run as a scenario that plays it again. */
export function replayOf(
  scenario: Scenario,
  run: Run,
  credit: Pick<Scenario, 'level' | 'player' | 'guesses' | 'assignment'> = {},
): Scenario {
  const moves = run.rounds.slice(1).map(({ move }) => move);
  return {
    ...(isScriptable(scenario) ? scripted(scenario, moves) : scenario),
    maxRounds: credit.level ? scenario.maxRounds : moves.length,
    level: credit.level,
    player: credit.player,
    assignment: credit.assignment,
    guesses: credit.guesses,
    rate: run.rate ?? undefined,
  };
}

/**
 * Whether the recorded moves alone reproduce a run. Other schedulers are reproduced by the seed,
 * and so are tricks, which draw on the same chance as the strategy, and messages that are no moves.
 */
export const isScriptable = ({ network, adversary }: Scenario): boolean =>
  !STRATEGIES[adversary.strategy].wrap &&
  !adversary.messages &&
  (adversary.strategy === 'script' || !adversary.tricks?.length) &&
  (network === 'sync' || schedulerOf(adversary) === 'script');
