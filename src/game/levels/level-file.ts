// What a file in `assets/levels/` may hold.
import * as z from 'zod';
import { keysOf } from '../../basics/keys.js';
import { parseScenario } from '../../formats/scenario.js';
import { closedObject, parseWith } from '../../formats/schema.js';
import { scripted } from '../../simulation/forecast.js';
import { InputError } from '../../simulation/input-error.js';
import { problems } from '../../wording/problems.js';
import { planePoint } from '../goals/goal-entry.js';
import { entryOf, parseGoal } from '../goals/goal.js';
import type { Level, LevelRules } from './level.js';

const points = z.array(planePoint).min(1);

const rulesSchema = closedObject({
  id: z.string(),
  goal: z.unknown().default({ kind: 'rate' }).transform(parseGoal),
  stars: z.array(z.number()).length(3),
  claimsPerLiar: z.int().min(1).default(1),
  mostLiesPerView: z.int().min(1).optional(),
  budget: z.int().min(1).optional(),
  pads: points.optional(),
  range: closedObject({ radii: z.number().positive(), starts: points }).optional(),
  scenario: z.looseObject({ maxRounds: z.int().min(1) }).transform((data) => ({
    ...scripted(parseScenario(data), []),
    maxRounds: data.maxRounds,
  })),
});

const levelSchema = closedObject({
  ...rulesSchema.shape,
  act: z.int().min(1),
  /** Within its act, a level with a lower number comes first. */
  order: z.number(),
  isAssignable: z.boolean().optional(),
  besides: z.string().optional(),
  clock: z.enum(['turns', 'real-time']).default('turns'),
  guide: closedObject({ standOn: z.int(), tell: z.int() }).optional(),
  wallFrom: z.number().optional(),
});

export const RULE_KEYS = keysOf(rulesSchema.shape);

export const parseLevelRules = (data: unknown): LevelRules => parseWith(rulesSchema, data);

export function parseLevel(data: unknown): Level & { order: number } {
  const level = parseWith(levelSchema, data);
  const misfit = entryOf(level.goal).misfit(level.goal, level.scenario);
  if (misfit) throw new InputError(problems.atKey('goal', misfit));
  return level;
}
