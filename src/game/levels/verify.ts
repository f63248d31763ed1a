import { assertFeasible } from '../../simulation/feasibility.js';
import { InputError, RuleError } from '../../simulation/input-error.js';
import { bugsIn, type Run } from '../../simulation/record.js';
import type { Scenario } from '../../simulation/scenario.js';
import { Simulation } from '../../simulation/simulation.js';
import { problems } from '../../wording/problems.js';
import { entryOf, scoreOf, type Goal } from '../goals/goal.js';
import { starsFor, type Level } from './level.js';
import { breachOf } from './limits.js';

export interface Verdict {
  level: string | null;
  player: string | null;
  /** Null where it cannot be told, because the positions came from physics. */
  valid: boolean | null;
  /** As recomputed; null for an invalid replay. */
  rate: number | null;
  /** By the level's goal, and the stars that it earns. Null without a level, too. */
  score: number | null;
  stars: number | null;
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

const scriptOf = ({ adversary }: Scenario) => adversary.rounds ?? [];

function assertPlayedOn(level: Level, replay: Scenario): void {
  const changed = FIXED_KEYS.find(
    (key) => JSON.stringify(replay[key]) !== JSON.stringify(level.scenario[key]),
  );
  if (changed) throw new InputError(problems.changedStart(changed));
  const { strategy, rounds: _, ...others } = replay.adversary;
  const rounds = scriptOf(replay);
  if (strategy !== 'script' || Object.keys(others).length > 0)
    throw new InputError(problems.notAScript);
  const { maxRounds } = level.scenario;
  if (rounds.length > maxRounds)
    throw new InputError(problems.tooManyRounds(rounds.length, maxRounds));
}

function assertAnswered(goal: Goal, replay: Scenario): void {
  const entry = entryOf(goal);
  const problem = entry.playedBy !== 'lying' && entry.problemWith(goal, replay);
  if (problem) throw new InputError(problem);
}

/** Plays the script, and stops at the first round that the level does not allow. */
function playOn(level: Level, replay: Scenario): Run {
  const simulation = new Simulation(replay);
  const script = scriptOf(replay);
  while (!simulation.ending) {
    const history = [...simulation.rounds];
    const round = history.length;
    if (round > script.length)
      throw new InputError(problems.unfinished(script.length, level.scenario.maxRounds));
    const breach = breachOf(level, history, {
      move: script[round - 1],
      views: simulation.step().views,
    });
    if (breach) throw new InputError(problems.inRound(round, breach.reason));
  }
  return simulation.run;
}

/** The run that a replay gives, or an `InputError` that says why it does not count. */
export function recompute(replay: Scenario, level: Level | undefined): Run {
  if (replay.level !== undefined && !level)
    throw new InputError(problems.unknownLevel(replay.level));
  // A blend's replay is the worst attack on it, and has that attack's start.
  const start = level && entryOf(level.goal).playedBy !== 'blending' ? level : undefined;
  if (start) assertPlayedOn(start, replay);
  else if (replay.rate === undefined && !(replay.adversary.rounds ?? replay.adversary.messages))
    throw new InputError(problems.notAReplay);
  if (level) assertAnswered(level.goal, replay);
  assertFeasible(replay);
  const run = start ? playOn(start, replay) : new Simulation(replay).finish();
  const [bug] = bugsIn(run);
  if (bug) throw new InputError(problems.engineBug(bug.message));
  const rate = run.rate ?? 0;
  const claimed = replay.rate ?? rate;
  // Stryker disable next-line EqualityOperator: the very edge of a tolerance may go either way
  if (Math.abs(claimed - rate) > SCORE_TOLERANCE * Math.max(1, rate))
    throw new InputError(problems.falseScore(claimed, rate));
  return run;
}

export function refused(error: unknown): Omit<Verdict, 'level' | 'player'> {
  // A rule that fails is bad input, and says nothing of whether the replay is honest.
  if (!(error instanceof InputError) || error instanceof RuleError) throw error;
  return { valid: false, rate: null, score: null, stars: null, reason: error.message };
}

/** Plays a replay again, from its level's own start and by its rules. */
export function verifyReplay(replay: Scenario, level: Level | undefined): Verdict {
  const credit = { level: replay.level ?? null, player: replay.player ?? null };
  try {
    const run = recompute(replay, level);
    const score = level ? scoreOf(level.goal, run.rounds, replay) : null;
    const result = { rate: run.rate, score, stars: level ? starsFor(level, score) : null };
    return replay.broken.includes('arrival')
      ? { ...credit, valid: null, ...result, reason: problems.notVerifiable }
      : { ...credit, valid: true, ...result, reason: null };
  } catch (error) {
    return { ...credit, ...refused(error) };
  }
}
