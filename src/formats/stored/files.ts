// The form of the files that people pass around, other than scenarios. A key that is not listed here
// is refused, since it is most likely misspelt. `teaching/` checks the ids that these files name.
import * as z from 'zod';
import { LIMITS } from '../../simulation/limits.js';
import { closedObject } from '../schema.js';

export const MOST_ITEMS = 100;
const MOST_WAVES = 1000;
const MOST_REPLAYS = 200;

const version = z.int().min(1).default(1);
const name = z.string().max(LIMITS.nameLength);

export const playlistSchema = closedObject({
  version,
  kind: z.literal('playlist'),
  name: name.default(''),
  items: z.array(z.unknown()).max(MOST_ITEMS),
});

export const assignmentSchema = closedObject({
  version,
  kind: z.literal('assignment'),
  name: name.default(''),
  seed: z.int(),
  levels: z.array(z.unknown()).min(1),
});

export const handInSchema = closedObject({
  version,
  kind: z.literal('hand-in'),
  replays: z.array(z.unknown()).min(1).max(MOST_REPLAYS),
});

export const arcadeRunSchema = closedObject({
  version: z.int().min(1),
  player: name.optional(),
  score: z.int().optional(),
  seed: z.int(),
  waves: z.array(z.array(z.array(z.unknown()).max(100)).max(100)).max(MOST_WAVES),
});
