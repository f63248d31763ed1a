// Reading and writing the documents that the app keeps by itself.
import {
  FORMATS,
  NewerVersionError,
  parseStored,
  type FormatName,
  type Stored,
} from './registry.js';

export const SAVED_NAMES = [
  'progress',
  'settings',
  'sandbox',
  'rules',
  'playlists',
  'homework',
  'session',
] as const satisfies FormatName[];
export type SavedName = (typeof SAVED_NAMES)[number];

export const savedDefaults = <Name extends SavedName>(name: Name): Stored[Name] =>
  parseStored(name, { version: FORMATS[name].version });

/** A damaged document must be set aside, and a newer one must not be written over. */
export function parseSaved<Name extends SavedName>(
  name: Name,
  text: string,
): Stored[Name] | 'damaged' | 'newer' {
  try {
    return parseStored(name, JSON.parse(text.replace(/^\uFEFF/, '')));
  } catch (error) {
    return error instanceof NewerVersionError ? 'newer' : 'damaged';
  }
}

/** The session is written at every move and read by no person, so it is not indented. */
export const formatSaved = <Name extends SavedName>(name: Name, value: Stored[Name]): string =>
  `${JSON.stringify(value, null, name === 'session' ? 0 : 2)}\n`;
