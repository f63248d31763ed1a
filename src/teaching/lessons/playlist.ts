import * as z from 'zod';
import { PLAYLIST_FILES } from '../../../assets/playlists/index.js';
import { PRESET_FILES } from '../../../assets/presets/index.js';
import { keysOf } from '../../basics/keys.js';
import { parseScenario } from '../../formats/scenario.js';
import { closedObject, isRecord, parseWith } from '../../formats/schema.js';
import { parseStored, type Stored } from '../../formats/stored/registry.js';
import { CAMPAIGN } from '../../game/campaign/campaign.js';
import { InputError } from '../../simulation/input-error.js';
import { LIMITS } from '../../simulation/limits.js';
import type { Scenario } from '../../simulation/scenario.js';
import { problems } from '../../wording/problems.js';
import { findLesson, LESSONS } from './lesson-files.js';

export const MOST_SLIDE_ROUNDS = 20;

const note = z.string().max(LIMITS.nameLength).optional();
const rounds = z.int().min(1).max(MOST_SLIDE_ROUNDS).optional();
const lessonItem = closedObject({
  lesson: z.enum(LESSONS.map(({ id }) => id)),
  steps: z.array(z.string()).min(1).optional(),
  note,
});
const levelItem = closedObject({ level: z.enum(CAMPAIGN.map(({ id }) => id)), note });
const presetItem = closedObject({ scenario: z.enum(keysOf(PRESET_FILES)), rounds, note });
const scenarioItem = closedObject({ scenario: z.unknown(), rounds, note });

export type PlaylistItem =
  | z.output<typeof lessonItem | typeof levelItem | typeof presetItem>
  | { scenario: Scenario; rounds?: number; note?: string };

export type Playlist = Omit<Stored['playlist'], 'items'> & { items: PlaylistItem[] };

function parseLessonItem(data: unknown, path: (string | number)[]): PlaylistItem {
  const item = parseWith(lessonItem, data, path);
  const ids = findLesson(item.lesson).steps.map(({ id }) => id);
  parseWith(z.array(z.enum(ids)).optional(), item.steps, [...path, 'steps']);
  return item;
}

function parseItem(data: unknown, index: number): PlaylistItem {
  const [keys, path] = [isRecord(data) ? data : {}, ['items', index]];
  if ('level' in keys) return parseWith(levelItem, data, path);
  if (typeof keys.scenario === 'string') return parseWith(presetItem, data, path);
  if (!('scenario' in keys)) return parseLessonItem(data, path);
  const item = parseWith(scenarioItem, data, path);
  try {
    const scenario = parseScenario(item.scenario);
    const { length } = scenario.robots[0];
    if (length > 2) throw new InputError(problems.planeOnly(length));
    return { ...item, scenario };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(problems.atKey(`items[${index}].scenario`, error.message));
  }
}

export function parsePlaylist(data: unknown): Playlist {
  const playlist = parseStored('playlist', data);
  return { ...playlist, items: playlist.items.map(parseItem) };
}

export const PLAYLISTS: Record<string, Playlist> = Object.fromEntries(
  Object.entries(PLAYLIST_FILES).map(([id, file]) => [id, parsePlaylist(file)]),
);
