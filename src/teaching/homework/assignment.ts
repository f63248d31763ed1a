// An assignment, a student's hand-in, and the level that a replay is to be judged by.
import * as z from 'zod';
import { formatJson } from '../../formats/json.js';
import { closedObject, parseVersioned } from '../../formats/schema.js';
import { ownLevel, studentKey } from '../../frozen/starts/homework.js';
import { hasHomework } from '../../frozen/starts/levels.js';
import { CAMPAIGN, findLevel } from '../../game/campaign/campaign.js';
import type { Level, SolvedLevel } from '../../game/levels/level.js';
import { InputError } from '../../simulation/input-error.js';
import { LIMITS } from '../../simulation/limits.js';
import type { Scenario } from '../../simulation/scenario.js';
import { problems } from '../../wording/problems.js';

export const ASSIGNABLE = CAMPAIGN.map(({ id }) => id).filter(hasHomework);

const assignmentSchema = closedObject({
  version: z.literal(1).default(1),
  kind: z.literal('assignment'),
  name: z.string().max(LIMITS.nameLength).default(''),
  seed: z.int(),
  levels: z
    .array(z.enum(ASSIGNABLE))
    .min(1)
    .transform((ids) => [...new Set(ids)]),
});

export type Assignment = z.output<typeof assignmentSchema>;

export const parseAssignment = (data: unknown): Assignment =>
  parseVersioned(assignmentSchema, data);

const handInSchema = closedObject({
  version: z.literal(1).default(1),
  kind: z.literal('hand-in'),
  replays: z
    .array(z.unknown())
    .min(1)
    .max(2 * CAMPAIGN.length),
});

export const replaysInHandIn = (data: unknown): unknown[] =>
  parseVersioned(handInSchema, data).replays;

export const formatHandIn = (replays: unknown[]): string =>
  `${formatJson({ version: 1, kind: 'hand-in', replays }, 3)}\n`;

export function homeworkLevel(id: string, seed: number, student: string): SolvedLevel {
  if (!ASSIGNABLE.includes(id)) throw new InputError(problems.notAssignable(id));
  if (!studentKey(student)) throw new InputError(problems.noStudent);
  const own = ownLevel(id, seed, student);
  if (!own) throw new InputError(problems.noOwnStart(id));
  return { ...own, level: { ...findLevel(id)!, ...own.level, homework: { seed, student } } };
}

export const levelOf = ({ level = '', assignment, player = '' }: Scenario): Level | undefined =>
  assignment === undefined ? findLevel(level) : homeworkLevel(level, assignment, player).level;
