// The form of what the app keeps between launches.
import * as z from 'zod';
import { openObject } from '../schema.js';

const version = z.int().min(1);
const stars = z.int().min(0).max(3);

export const progressSchema = openObject({
  version,
  bests: z.record(z.string(), openObject({ rate: z.number(), stars })).default({}),
  /** Every level that has ever been open. The first two releases did not write this key. */
  opened: z.array(z.string()).optional(),
  /** The acts whose opening card has been shown. */
  actsSeen: z.array(z.int()).optional(),
  lessons: z.array(z.string()).default([]),
  /** The stepper's puzzles that are solved. */
  puzzles: z.array(z.string()).optional(),
  /** The controls that the player has used, and so is no longer prompted about. */
  learned: z.array(z.string()).default([]),
  /** The arcade's best runs. */
  arcade: z
    .array(openObject({ player: z.string(), score: z.number(), waves: z.int(), day: z.string() }))
    .optional(),
});

export const settingsSchema = openObject({
  version,
  theme: z.enum(['system', 'dark', 'light', 'projector']).default('system'),
  motion: z.enum(['system', 'full', 'reduced']).default('system'),
  muted: z.boolean().default(false),
  unlockAll: z.boolean().default(false),
  player: z.string().default(''),
  /** Levels show every figure and control, and not just their goal. */
  showsDetails: z.boolean().optional(),
});

export const rulesSchema = openObject({
  version,
  /** The rule lab's files, and which of them a new tab opens. */
  sources: z.array(z.string()).default([]),
  open: z.int().min(0).default(0),
});

export const playlistsSchema = openObject({ version, playlists: z.array(z.unknown()).default([]) });

export const homeworkSchema = openObject({
  version,
  /** The assignment and the student's name that a new tab opens. */
  assignment: z.unknown().default(null),
  student: z.string().default(''),
  /** The best run for each seed, level and student. */
  runs: z
    .record(z.string(), openObject({ score: z.number(), stars, replay: z.unknown() }))
    .default({}),
});

export const sandboxSchema = openObject({
  version,
  /** A scenario, which need not be one that can run. */
  draft: z.record(z.string(), z.unknown()).nullable().default(null),
  /** The rounds that the player has driven from it. */
  moves: z.array(z.unknown()).default([]),
  /** The sandboxes that this one took the place of: other tabs', and any that could not be read. */
  earlier: z.array(openObject({ draft: z.unknown(), moves: z.array(z.unknown()) })).optional(),
});
