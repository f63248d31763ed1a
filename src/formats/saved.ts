// What the app keeps between launches. Each document has a version, and older ones are migrated here.
import * as z from 'zod';
import { isRecord } from './schema.js';

export const SAVED_NAMES = [
  'progress',
  'settings',
  'sandbox',
  'rules',
  'playlists',
  'homework',
] as const;
export type SavedName = (typeof SAVED_NAMES)[number];

const VERSION = 1;

const schemas = {
  progress: z.object({
    bests: z
      .record(z.string(), z.object({ rate: z.number(), stars: z.int().min(0).max(3) }))
      .default({}),
    lessons: z.array(z.string()).default([]),
    /** The message stepper's puzzles that are solved. */
    puzzles: z.array(z.string()).optional(),
    /** The controls that the player has used, and so is no longer prompted about. */
    learned: z.array(z.string()).default([]),
    /** The arcade's best runs. */
    arcade: z
      .array(z.object({ player: z.string(), score: z.number(), waves: z.int(), day: z.string() }))
      .optional(),
  }),
  settings: z.object({
    theme: z.enum(['system', 'dark', 'light', 'projector']).default('system'),
    motion: z.enum(['system', 'full', 'reduced']).default('system'),
    muted: z.boolean().default(false),
    unlockAll: z.boolean().default(false),
    player: z.string().default(''),
    /** Levels show every figure and control, and not just their goal. */
    showsDetails: z.boolean().optional(),
  }),
  rules: z.object({
    /** The rule lab's files, and which of them is open. */
    sources: z.array(z.string()).default([]),
    open: z.int().min(0).default(0),
  }),
  playlists: z.object({ playlists: z.array(z.unknown()).default([]) }),
  homework: z.object({
    assignment: z.unknown().default(null),
    student: z.string().default(''),
    /** The best run for each seed, level and student. */
    runs: z
      .record(
        z.string(),
        z.object({ score: z.number(), stars: z.int().min(0).max(3), replay: z.unknown() }),
      )
      .default({}),
  }),
  sandbox: z.object({
    /** A scenario, which need not be one that can run. */
    draft: z.record(z.string(), z.unknown()).nullable().default(null),
    /** The rounds that the player has driven from it. */
    moves: z.array(z.unknown()).default([]),
    /** Other tabs' sandboxes that this one took the place of. */
    earlier: z.array(z.object({ draft: z.unknown(), moves: z.array(z.unknown()) })).optional(),
  }),
};

export type Saved = { [Name in SavedName]: z.output<(typeof schemas)[Name]> };

const typedSchemas: { [Name in SavedName]: z.ZodType<Saved[Name]> } = schemas;

export const savedDefaults = <Name extends SavedName>(name: Name): Saved[Name] =>
  typedSchemas[name].parse({});

/** A damaged document must be set aside, and a newer one must not be written over. */
export function parseSaved<Name extends SavedName>(
  name: Name,
  text: string,
): Saved[Name] | 'damaged' | 'newer' {
  let data: unknown;
  try {
    data = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return 'damaged';
  }
  if (!isRecord(data) || typeof data.version !== 'number') return 'damaged';
  if (data.version > VERSION) return 'newer';
  return typedSchemas[name].safeParse(data).data ?? 'damaged';
}

export const formatSaved = (value: Saved[SavedName]): string =>
  `${JSON.stringify({ version: VERSION, ...value }, null, 2)}\n`;
