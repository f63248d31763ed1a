import * as z from 'zod';
import type { Move } from '../adversary/move.js';
import { InputError } from '../simulation/input-error.js';
import { LIMITS } from '../simulation/limits.js';
import { problems } from '../wording/problems.js';
import { formatJson } from './json.js';
import { parseMoves } from './scenario.js';
import { closedObject, isRecord, parseWith } from './schema.js';

/** A saved run: the moves of each wave that was played to its end. */
export interface ArcadeRun {
  seed: number;
  waves: Move[][];
  player?: string;
  score?: number;
}

const VERSION = 1;
const MOST_WAVES = 1000;

const runSchema = closedObject({
  version: z.int().min(1),
  player: z.string().max(LIMITS.nameLength).optional(),
  score: z.int().optional(),
  seed: z.int(),
  waves: z.array(z.array(z.array(z.unknown()).max(100)).max(100)).max(MOST_WAVES),
});

export const isArcadeRun = (data: unknown): data is Record<string, unknown> =>
  isRecord(data) && 'waves' in data;

export function parseArcadeRun(data: Record<string, unknown>): ArcadeRun {
  if (typeof data.version === 'number' && data.version > VERSION)
    throw new InputError(problems.newerVersion(data.version, VERSION));
  const { version, waves, ...rest } = parseWith(runSchema, data);
  return { ...rest, waves: waves.map((moves, wave) => parseMoves(moves, ['waves', wave])) };
}

export const formatArcadeRun = ({ player, score, seed, waves }: ArcadeRun): string =>
  `${formatJson({ version: VERSION, player, score, seed, waves }, 4)}\n`;
