import type { Move } from '../../adversary/move.js';
import { STRATEGIES } from '../../frozen/adversaries/strategies/index.js';
import { schedulerOf } from '../../simulation/adversary-options.js';
import { scripted } from '../../simulation/forecast.js';
import type { Run } from '../../simulation/record.js';
import type { Scenario } from '../../simulation/scenario.js';
import type { Goal } from '../goals/goal.js';
import type { Limits } from './limits.js';

/** All of a level that decides a replay's stars. A released level's rules never change. */
export interface LevelRules extends Limits {
  id: string;
  /** Its `maxRounds` is the number of rounds to play. */
  scenario: Scenario & { maxRounds: number };
  goal: Goal;
  /** The scores that earn one, two and three stars. */
  stars: number[];
}

export interface Level extends LevelRules {
  /** From 1 in the campaign; 0 for a daily level or an arcade wave. */
  act: number;
  clock: 'turns' | 'real-time' | 'arcade';
  /** For the arcade's clock: how long a round waits. */
  seconds?: number;
  /** The proof's wall comes into view once a round's ratio is this high. */
  wallFrom?: number;
  /** It can be set as homework, because its words still fit when its start is changed. */
  isAssignable?: boolean;
  /** It is one student's own version, for the assignment with this seed. */
  homework?: { seed: number; student: string };
  /** This is a side level: a star on the named level opens it, and no other level waits for it. */
  besides?: string;
  /** Walks the player through one lie, with no forecast: the robot to stand on, and the one to tell. */
  guide?: { standOn: number; tell: number };
}

/** A level, and moves that earn its three stars. */
export interface SolvedLevel {
  level: Level;
  moves: Move[];
}

export const starsFor = (level: LevelRules, score: number | null): number =>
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
