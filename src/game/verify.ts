import { assertFeasible } from '../simulation/feasibility.js';
import { InputError } from '../simulation/input-error.js';
import { unexpected, type Run } from '../simulation/record.js';
import type { Scenario } from '../simulation/scenario.js';
import { Simulation } from '../simulation/simulation.js';
import { problems } from '../wording/problems.js';
import type { Level } from './level.js';
import { breachOf } from './limits.js';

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
}

/** Plays the script, and stops at the first round that the level does not allow. */
function playOn(level: Level, replay: Scenario): Run {
  const simulation = new Simulation(replay);
  const script = replay.adversary.rounds ?? [];
  while (!simulation.ending) {
    const [round, before] = [simulation.rounds.length, simulation.latest];
    if (round > script.length)
      throw new InputError(problems.unfinished(script.length, level.scenario.maxRounds));
    const breach = breachOf(level, before, {
      move: script[round - 1],
      views: simulation.step().views,
    });
    if (breach) throw new InputError(problems.inRound(round, breach.reason));
  }
  return simulation.run;
}

function recompute(replay: Scenario, level: Level | undefined): number | null {
  if (replay.level !== undefined && !level)
    throw new InputError(problems.unknownLevel(replay.level));
  if (level) assertPlayedOn(level, replay);
  else if (replay.rate === undefined && !replay.adversary.rounds)
    throw new InputError(problems.notAReplay);
  assertFeasible(replay);
  const run = level ? playOn(level, replay) : new Simulation(replay).finish();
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
