import { schedulerOf } from '../adversary/options.js';
import { STRATEGIES } from '../adversary/strategies/index.js';
import { scripted } from '../simulation/forecast.js';
import type { Run } from '../simulation/record.js';
import type { Scenario } from '../simulation/scenario.js';
import type { Limits } from './limits.js';

export interface Level extends Limits {
  id: string;
  /** 1 to 3 in the campaign; 0 for a daily challenge. */
  act: number;
  /** Its `maxRounds` is the number of rounds to play. */
  scenario: Scenario & { maxRounds: number };
  clock: 'turns' | 'real-time';
  /** Walks the player through one lie: the robot to stand on, and the robot to tell. */
  guide?: { standOn: number; tell: number };
}

export interface RatedLevel extends Level {
  /** The rates that earn one, two and three stars. */
  stars: number[];
}

export const starsFor = (level: RatedLevel, rate: number | null): number =>
  level.stars.filter((threshold) => rate !== null && rate >= threshold).length;

/** A run as a scenario that plays it again. */
export function replayOf(
  scenario: Scenario,
  run: Run,
  credit: Pick<Scenario, 'level' | 'player'> = {},
): Scenario {
  const moves = run.rounds.slice(1).map(({ move }) => move);
  return {
    ...(isScriptable(scenario) ? scripted(scenario, moves) : scenario),
    maxRounds: credit.level ? scenario.maxRounds : moves.length,
    level: credit.level,
    player: credit.player,
    rate: run.rate ?? undefined,
  };
}

/**
 * Whether the recorded moves alone reproduce a run. Other schedulers are reproduced by the seed,
 * and so are tricks, which draw on the same chance as the strategy, and messages that are no moves.
 */
export const isScriptable = ({ network, adversary }: Scenario): boolean =>
  !STRATEGIES[adversary.strategy].wrap &&
  (adversary.strategy === 'script' || !adversary.tricks?.length) &&
  (network === 'sync' || schedulerOf(adversary) === 'script');
