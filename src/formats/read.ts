// The one way from a file's bytes to scenario data, for the app and the command line alike.
// The content decides the format, whatever the file is called.
import { InputError } from '../simulation/input-error.js';
import { problems } from '../wording/problems.js';
import { tables } from '../wording/tables.js';
import { parseJson } from './json.js';
import { assertNoOtherData, assertNoOtherFile, firstRoundOf, startOfRun } from './own-output.js';
import { isRuleText } from './rule-file.js';
import { listOfPoints } from './tables/brackets.js';
import { columnsOf } from './tables/columns.js';
import { tableOf } from './tables/header.js';
import { tableInJson, tablePart } from './tables/json.js';
import { assertValueCount } from './tables/limits.js';
import { positionsIn } from './tables/positions.js';
import { asJson, isPythonDict } from './tables/python.js';
import { sheetInText } from './tables/rows.js';
import type { Table } from './tables/table.js';
import { mayBeTransposed, transposed } from './tables/transpose.js';
import { tableInVariables } from './tables/variables.js';
import { isZip } from './tables/workbook/parts.js';
import { sheetInWorkbook } from './tables/workbook/sheets.js';
import { assertFileSize, decodeText, type Read } from './text.js';

/** Also after a comment or a code fence, so that the complaint is about that. */
const JSON_START = /^\s*(?:(?:\/[/*]|#|```).*\n\s*){0,9}(?:\{|\[\s*(?:[[\]{"\d-]|$))/;
const JSON_LINES = /^\s*\{.*\}[ \t]*\n\s*\{/;

export interface Data extends Read<unknown> {
  /** Where the robots are from, if the file is no scenario. */
  source?: string;
}

/** JSON lines and Python's dictionaries are rewritten as JSON. Any other text gives null. */
function jsonIn(text: string): string | null {
  if (!JSON_START.test(text)) return null;
  const isLines = JSON_LINES.test(text);
  assertValueCount(isLines ? text : tablePart(text));
  if (isLines) return `[${text.trim().replace(/\}(?=[ \t]*\n)/g, '},')}]`;
  return isPythonDict(text) ? asJson(text) : text;
}

function inJson(text: string): Table | Data {
  const data = parseJson(text);
  if (Array.isArray(data)) assertNoOtherData(data);
  const run = startOfRun(data);
  if (run) return { ...run, source: tables.runSource };
  return tableInJson(data) ?? { value: Array.isArray(data) ? { robots: data } : data, notes: [] };
}

function inText(given: string): Table | Data {
  // A sequence of GeoJSON texts starts each with a record separator.
  const text = given.replaceAll('\u001E', '');
  if (isRuleText(text)) throw new InputError(problems.isRuleFile);
  const list = listOfPoints(text);
  if (list) return list;
  const json = jsonIn(text);
  if (json) return inJson(json);
  const variables = tableInVariables(text);
  if (variables) return variables;
  const { value, notes } = firstRoundOf(text);
  const table = tableOf(sheetInText(value));
  return { ...table, notes: [...notes, ...table.notes] };
}

export const isTable = (content: Table | Data): content is Table => 'width' in content;

/** A table is left as it is, for its columns to be chosen. */
export function readContent(bytes: Uint8Array): Table | Data {
  assertFileSize(bytes.length);
  if (isZip(bytes)) return tableOf(sheetInWorkbook(bytes));
  assertNoOtherFile(bytes);
  const { value, notes } = decodeText(bytes);
  const content = inText(value);
  return { ...content, notes: [...notes, ...content.notes] };
}

/** `columns` names a table's coordinates, by title or by number from 1, after any transposing. */
export function readScenarioData(
  bytes: Uint8Array,
  columns?: readonly string[],
  isTransposed = false,
): Data {
  const content = readContent(bytes);
  if (!isTable(content)) {
    if (columns || isTransposed) throw new InputError(tables.noColumns);
    return content;
  }
  const table = isTransposed ? transposed(content) : content;
  const chosen = columnsOf(table, columns);
  const read = positionsIn(table, chosen);
  if (!columns && mayBeTransposed(table.data.length, chosen.coordinates.length))
    read.notes.push(tables.mayBeTransposed);
  return read;
}

/** Puts the file's name in front of any complaint about it. */
export function inFile<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(problems.inFile(name, error.message), error.assumption);
  }
}
