// What a file in `assets/levels/` may hold.
import * as z from 'zod';
import { keysOf } from '../../basics/keys.js';
import { parseMoves, parseScenario } from '../../formats/scenario.js';
import { closedObject, parseWith } from '../../formats/schema.js';
import { scripted } from '../../simulation/forecast.js';
import type { Level, LevelRules } from './level.js';

const point = z.array(z.number()).length(2);
const points = z.array(point).min(1);

const question = closedObject({
  move: z.array(z.unknown()).transform((move) => parseMoves([move], [])[0]),
  about: z.union([z.int(), z.literal('shared-point')]),
});

const goalSchema = z.discriminatedUnion('kind', [
  closedObject({ kind: z.literal(['rate', 'target', 'blend']) }),
  closedObject({ kind: z.literal('beacon'), at: point }),
  closedObject({
    kind: z.literal('marks'),
    marks: z.array(closedObject({ center: point, radius: z.number() })),
  }),
  closedObject({ kind: z.literal('formation'), shape: points }),
  closedObject({
    kind: z.literal('predict'),
    questions: z.array(question),
    buildsArea: z.boolean().default(false),
  }),
]);

const rulesSchema = closedObject({
  id: z.string(),
  goal: goalSchema.default({ kind: 'rate' }),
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
  isAssignable: z.boolean().optional(),
  besides: z.string().optional(),
  clock: z.enum(['turns', 'real-time']).default('turns'),
  guide: closedObject({ standOn: z.int(), tell: z.int() }).optional(),
  wallFrom: z.number().optional(),
});

export const RULE_KEYS = keysOf(rulesSchema.shape);

export const parseLevelRules = (data: unknown): LevelRules => parseWith(rulesSchema, data);
export const parseLevel = (data: unknown): Level => parseWith(levelSchema, data);
