// How large a table may be. Readers count first, so that nothing is built from a file that is too large.
import { InputError } from '../../simulation/input-error.js';
import { LIMITS } from '../../simulation/limits.js';
import { tables } from '../../wording/tables.js';

/** This is generous, since titles and comments are rows too. The robots are counted later. */
export const MOST_ROWS = 10 * LIMITS.nodes;
export const MOST_COLUMNS = 10 * LIMITS.dimensions;
/** The most robots fit, each with the most columns. */
export const MOST_CELLS = 1_000_000;
export const MOST_UNPACKED_BYTES = 4 * LIMITS.fileBytes;
/** Spreadsheets spend twenty bytes or more on an empty cell, so styled columns reach the limit above first. */
export const MOST_TAGS = 7_000_000;

export function assertRowCount(count: number, most = MOST_ROWS): void {
  if (count > most) throw new InputError(tables.tooManyRows(count, LIMITS.nodes));
}

export function assertCellCount(count: number): void {
  if (count > MOST_CELLS) throw new InputError(tables.tooManyCells(MOST_CELLS));
}

/** Counts the matches of a global pattern, and stops as soon as there are more than `most`. */
export function countOf(text: string, pattern: RegExp, most = MOST_CELLS): number {
  const search = new RegExp(pattern);
  let count = 0;
  while (count <= most && search.test(text)) count++;
  return count;
}

const KEY = String.raw`(?:"[^"]*"|'[^']*'):\s*`;
const QUOTED = String.raw`".*?(?:(?<!\\)"|$)`;
const BARE = String.raw`[^\s,;|")\]}]+`;
const GAP = String.raw`[,;|]\s*(?=[,;|])`;
/** A key counts with its value, and a gap counts as the value that is missing from it. */
const VALUE = new RegExp(`(?:${KEY})?(?:${QUOTED}|${BARE})|${GAP}`, 'gm');

/** Bounds JSON, lists and variables before they are parsed. Up to this size, a table is quick to build. */
export const assertValueCount = (code: string): void => assertCellCount(countOf(code, VALUE));
