// The table of goals. A goal says what a level asks for, and scores how well a run does it.
import * as z from 'zod';
import { keysOf } from '../../basics/keys.js';
import { parseWith } from '../../formats/schema.js';
import type { Ball } from '../../geometry/point.js';
import type { Round } from '../../simulation/record.js';
import { beacon } from './beacon.js';
import { blend, target } from './design.js';
import { flags } from './flags.js';
import { formation } from './formation.js';
import type { Answer, GoalEntry, LyingGoal } from './goal-entry.js';
import type { History } from './history.js';
import { predict } from './predict.js';
import { rate } from './rate.js';

/** By the `kind` that a level file names. An entry here is all that a new goal needs. */
const TABLE = { rate, beacon, marks: flags, formation, predict, target, blend };

type Kind = keyof typeof TABLE;
export type Goal = z.output<(typeof TABLE)[Kind]['schema']>;

// This line does not compile if an entry is filed under another kind than its schema's.
const GOALS: Record<Kind, GoalEntry<Goal>> = TABLE satisfies {
  [Name in Kind]: GoalEntry<{ kind: Name }>;
};

export const entryOf = (goal: Goal): GoalEntry<Goal> => GOALS[goal.kind];

/** Null for a goal in which the player does not drive the liars. */
export function lyingEntryOf(goal: Goal): LyingGoal<Goal> | null {
  const entry = entryOf(goal);
  return entry.playedBy === 'lying' ? entry : null;
}

/** The rate is the paper's own measure, so the search and the gauge know more about it. */
export const isRate = ({ kind }: Goal): boolean => kind === 'rate';

/** The player only says what will come of the level's own moves. */
export const isPrediction = (goal: Goal): goal is z.output<typeof predict.schema> =>
  entryOf(goal).playedBy === 'predicting';

export function parseGoal(data: unknown): Goal {
  const { kind } = parseWith(z.object({ kind: z.enum(keysOf(TABLE)) }), data, ['goal']);
  return parseWith(GOALS[kind].schema, data, ['goal']);
}

/** The score of the rounds so far, for a goal in which the player drives the liars. */
export const playScore = (goal: Goal, history: History): number =>
  lyingEntryOf(goal)!.score(goal, history);

/** The score of the rounds so far, for any goal. */
export function scoreOf(goal: Goal, rounds: readonly Round[], answer: Answer = {}): number {
  const entry = entryOf(goal);
  return entry.playedBy === 'lying' ? entry.score(goal, rounds) : entry.score(goal, rounds, answer);
}

export const formatScore = (goal: Goal, score: number): string =>
  entryOf(goal).formatScore(score, goal);

export const goalPlaces = (goal: Goal, history: History): Ball[] =>
  lyingEntryOf(goal)?.places(goal, history) ?? [];
