import type { Move } from '../adversary/move.js';
import { formatJson } from './json.js';
import { parseMoves } from './scenario-schema.js';
import { isRecord } from './schema.js';
import { FORMATS, parseStored } from './stored/registry.js';

/** A saved run: the moves of each wave that was played to its end. */
export interface ArcadeRun {
  seed: number;
  waves: Move[][];
  player?: string;
  score?: number;
}

export const isArcadeRun = (data: unknown): data is Record<string, unknown> =>
  isRecord(data) && 'waves' in data;

export function parseArcadeRun(data: Record<string, unknown>): ArcadeRun {
  const { version, waves, ...rest } = parseStored('arcade-run', data);
  return { ...rest, waves: waves.map((moves, wave) => parseMoves(moves, ['waves', wave])) };
}

export const formatArcadeRun = ({ player, score, seed, waves }: ArcadeRun): string =>
  `${formatJson({ version: FORMATS['arcade-run'].version, player, score, seed, waves }, 4)}\n`;
