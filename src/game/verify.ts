import { assertFeasible } from '../simulation/feasibility.js';
import { InputError } from '../simulation/input-error.js';
import { unexpected } from '../simulation/record.js';
import type { Scenario } from '../simulation/scenario.js';
import { Simulation } from '../simulation/simulation.js';
import { problems } from '../wording/problems.js';
import { overwhelmedRobot, type Level } from './level.js';

export interface Verdict {
  level: string | null;
  player: string | null;
  /** Null where it cannot be told, because the positions came from physics. */
  valid: boolean | null;
  /** As recomputed; null for an invalid replay. */
  rate: number | null;
  reason: string | null;
}

const SCORE_TOLERANCE = 1e-9;
const FIXED_KEYS = [
  'robots',
  'byzantine',
  't',
  'network',
  'rule',
  'stop',
  'epsilon',
  'maxRounds',
  'broken',
] as const;

function assertPlayedOn(level: Level, replay: Scenario): void {
  const changed = FIXED_KEYS.find(
    (key) => JSON.stringify(replay[key]) !== JSON.stringify(level.scenario[key]),
  );
  if (changed) throw new InputError(problems.changedStart(changed));
  const { strategy, rounds = [], ...others } = replay.adversary;
  if (strategy !== 'script' || Object.keys(others).length > 0)
    throw new InputError(problems.notAScript);
  const { maxRounds } = level.scenario;
  if (rounds.length > maxRounds)
    throw new InputError(problems.tooManyRounds(rounds.length, maxRounds));
  rounds.forEach((move, round) => {
    const robot = overwhelmedRobot(level, move);
    if (robot !== undefined)
      throw new InputError(problems.crowdedView(round + 1, robot, level.mostLiesPerView!));
  });
}

function recompute(replay: Scenario, level: Level | undefined): number | null {
  if (replay.level !== undefined && !level)
    throw new InputError(problems.unknownLevel(replay.level));
  if (level) assertPlayedOn(level, replay);
  else if (replay.rate === undefined && !replay.adversary.rounds)
    throw new InputError(problems.notAReplay);
  assertFeasible(replay);
  const run = new Simulation(replay).finish();
  const played = replay.adversary.rounds?.length ?? 0;
  if (level && played < run.rounds.length - 1) {
    throw new InputError(problems.unfinished(played, level.scenario.maxRounds));
  }
  const [bug] = unexpected(run);
  if (bug) throw new InputError(problems.engineBug(bug.message));
  const rate = run.rate ?? 0;
  if (
    replay.rate !== undefined &&
    Math.abs(replay.rate - rate) > SCORE_TOLERANCE * Math.max(1, rate)
  ) {
    throw new InputError(problems.falseScore(replay.rate, rate));
  }
  return run.rate;
}

/** Plays a replay again, from its level's own start and by its rules. */
export function verifyReplay(replay: Scenario, level: Level | undefined): Verdict {
  const credit = { level: replay.level ?? null, player: replay.player ?? null };
  try {
    const rate = recompute(replay, level);
    return replay.broken.includes('arrival')
      ? { ...credit, valid: null, rate, reason: problems.notVerifiable }
      : { ...credit, valid: true, rate, reason: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...credit, valid: false, rate: null, reason: error.message };
  }
}
