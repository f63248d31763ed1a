import * as z from 'zod';
import { LEVEL_FILES } from '../../../assets/levels/index.js';
import { parseMoves, parseScenario } from '../../formats/scenario.js';
import { closedObject, parseWith } from '../../formats/schema.js';
import { dailyLevel, rateDaily } from '../../frozen/starts/first-daily.js';
import { scripted } from '../../simulation/forecast.js';
import { drawnPuzzle } from '../daily/daily.js';
import type { RatedLevel } from '../levels/level.js';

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

const levelSchema = closedObject({
  id: z.string(),
  act: z.int().min(1),
  isAssignable: z.boolean().optional(),
  besides: z.string().optional(),
  goal: goalSchema.default({ kind: 'rate' }),
  stars: z.array(z.number()).length(3),
  clock: z.enum(['turns', 'real-time']).default('turns'),
  claimsPerLiar: z.int().min(1).default(1),
  mostLiesPerView: z.int().min(1).optional(),
  budget: z.int().min(1).optional(),
  pads: points.optional(),
  range: closedObject({ radii: z.number().positive(), starts: points }).optional(),
  guide: closedObject({ standOn: z.int(), tell: z.int() }).optional(),
  wallFrom: z.number().optional(),
  scenario: z.looseObject({ maxRounds: z.int().min(1) }),
});

export const CAMPAIGN: RatedLevel[] = LEVEL_FILES.map((file) => {
  const level = parseWith(levelSchema, file);
  const { maxRounds } = level.scenario;
  return Object.assign(level, {
    scenario: { ...scripted(parseScenario(level.scenario), []), maxRounds },
  });
});

const known = new Map<string, RatedLevel | undefined>(CAMPAIGN.map((level) => [level.id, level]));

/** A level of the campaign, or a daily of either kind. A daily takes a moment, the first time. */
export function findLevel(id: string): RatedLevel | undefined {
  if (!known.has(id)) {
    const daily = dailyLevel(id);
    known.set(id, daily ? rateDaily(daily).level : drawnPuzzle(id)?.level);
  }
  return known.get(id);
}
