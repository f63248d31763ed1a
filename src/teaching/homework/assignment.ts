// An assignment, a student's hand-in, and the level that a replay is to be judged by.
import * as z from 'zod';
import { formatJson } from '../../formats/json.js';
import { parseWith } from '../../formats/schema.js';
import { FORMATS, parseStored, type Stored } from '../../formats/stored/registry.js';
import { ownLevel, studentKey } from '../../frozen/starts/homework.js';
import { hasHomework } from '../../frozen/starts/levels.js';
import { CAMPAIGN, findLevel } from '../../game/campaign/campaign.js';
import type { Level, SolvedLevel } from '../../game/levels/level.js';
import { InputError } from '../../simulation/input-error.js';
import type { Scenario } from '../../simulation/scenario.js';
import { problems } from '../../wording/problems.js';

export const ASSIGNABLE = CAMPAIGN.map(({ id }) => id).filter(hasHomework);

export type Assignment = Omit<Stored['assignment'], 'levels'> & { levels: string[] };

export function parseAssignment(data: unknown): Assignment {
  const assignment = parseStored('assignment', data);
  const levels = parseWith(z.array(z.enum(ASSIGNABLE)), assignment.levels, ['levels']);
  return { ...assignment, levels: [...new Set(levels)] };
}

export const replaysInHandIn = (data: unknown): unknown[] => parseStored('hand-in', data).replays;

export const formatHandIn = (replays: unknown[]): string =>
  `${formatJson({ version: FORMATS['hand-in'].version, kind: 'hand-in', replays }, 3)}\n`;

export function homeworkLevel(id: string, seed: number, student: string): SolvedLevel {
  if (!ASSIGNABLE.includes(id)) throw new InputError(problems.notAssignable(id));
  if (!studentKey(student)) throw new InputError(problems.noStudent);
  const own = ownLevel(id, seed, student);
  if (!own) throw new InputError(problems.noOwnStart(id));
  return { ...own, level: { ...findLevel(id)!, ...own.level, homework: { seed, student } } };
}

export const levelOf = ({ level = '', assignment, player = '' }: Scenario): Level | undefined =>
  assignment === undefined ? findLevel(level) : homeworkLevel(level, assignment, player).level;
