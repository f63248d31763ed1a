import * as z from 'zod';
import { LEVEL_FILES } from '../../assets/levels/index.js';
import { dailyLevel } from '../game/daily.js';
import type { Level, RatedLevel } from '../game/level.js';
import { scripted } from '../simulation/forecast.js';
import { parseScenario } from './scenario.js';
import { closedObject, parseWith } from './schema.js';

const levelSchema = closedObject({
  id: z.string(),
  act: z.int().min(1),
  stars: z.array(z.number()).length(3),
  clock: z.enum(['turns', 'real-time']).default('turns'),
  claimsPerLiar: z.int().min(1).default(1),
  mostLiesPerView: z.int().min(1).optional(),
  guide: z.object({ standOn: z.int(), tell: z.int() }).optional(),
  scenario: z.looseObject({ maxRounds: z.int().min(1) }),
});

export const CAMPAIGN: RatedLevel[] = LEVEL_FILES.map((file) => {
  const level = parseWith(levelSchema, file);
  const { maxRounds } = level.scenario;
  return Object.assign(level, {
    scenario: { ...scripted(parseScenario(level.scenario), []), maxRounds },
  });
});

export const findLevel = (id: string): Level | undefined =>
  CAMPAIGN.find((level) => level.id === id) ?? dailyLevel(id);
