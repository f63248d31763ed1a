// Every kind of document that is stored, with its version, its schema and its migrations.
import type * as z from 'zod';
import { InputError } from '../../simulation/input-error.js';
import { SCENARIO_VERSION } from '../../simulation/scenario.js';
import { problems } from '../../wording/problems.js';
import { scenarioSchema } from '../scenario-schema.js';
import { isRecord, parseWith } from '../schema.js';
import { arcadeRunSchema, assignmentSchema, handInSchema, playlistSchema } from './files.js';
import {
  homeworkSchema,
  playlistsSchema,
  progressSchema,
  rulesSchema,
  sandboxSchema,
  settingsSchema,
} from './profile.js';
import { sessionFrom1, sessionSchema } from './session.js';

type Data = Record<string, unknown>;

interface Format<Content = unknown> {
  /** The version that this build writes. Raise it only if an older build would misread the document. */
  version: number;
  schema: z.ZodType<Content>;
  /** For each older version, how to bring a document to the next one. */
  migrations: Record<number, (data: Data) => Data>;
}

export const FORMATS = {
  // The app keeps these by itself.
  progress: { version: 1, schema: progressSchema, migrations: {} },
  settings: { version: 1, schema: settingsSchema, migrations: {} },
  sandbox: { version: 1, schema: sandboxSchema, migrations: {} },
  rules: { version: 1, schema: rulesSchema, migrations: {} },
  playlists: { version: 1, schema: playlistsSchema, migrations: {} },
  homework: { version: 1, schema: homeworkSchema, migrations: {} },
  session: { version: 2, schema: sessionSchema, migrations: { 1: sessionFrom1 } },
  // People save these as files. A replay is a scenario.
  scenario: { version: SCENARIO_VERSION, schema: scenarioSchema, migrations: {} },
  playlist: { version: 1, schema: playlistSchema, migrations: {} },
  assignment: { version: 1, schema: assignmentSchema, migrations: {} },
  'hand-in': { version: 1, schema: handInSchema, migrations: {} },
  'arcade-run': { version: 1, schema: arcadeRunSchema, migrations: {} },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
export type Stored = { [Name in FormatName]: z.output<(typeof FORMATS)[Name]['schema']> };

const TYPED: { [Name in FormatName]: Format<Stored[Name]> } = FORMATS;

/** A later build wrote the document, so this one must neither guess at it nor write over it. */
export class NewerVersionError extends InputError {}

/** A document without a version is taken for version 1. Its schema says whether that is allowed. */
function migrated(format: Format, data: Data): Data {
  const [{ version: current, migrations }, { version = 1 }] = [format, data];
  if (typeof version !== 'number') return data;
  if (version > current) throw new NewerVersionError(problems.newerVersion(version, current));
  if (!(version in migrations)) return data;
  const next = { ...migrations[version](data), version: version + 1 };
  return migrated(format, next);
}

/** A document of any released version, in today's form. Throws an `InputError` that names the cause. */
export function parseStored<Name extends FormatName>(name: Name, data: unknown): Stored[Name] {
  const format = TYPED[name];
  return parseWith(format.schema, isRecord(data) ? migrated(format, data) : data);
}
