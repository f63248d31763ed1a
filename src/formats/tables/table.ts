// What every kind of file of positions is first turned into.
import { InputError } from '../../simulation/input-error.js';
import { LIMITS } from '../../simulation/limits.js';
import { problems } from '../../wording/problems.js';
import { tables } from '../../wording/tables.js';

export interface Row {
  /** Its place in the file, from 1. */
  line: number;
  cells: string[];
}

export interface Table {
  header: Row | null;
  data: Row[];
  width: number;
  /** What a row's place is called in this kind of file. */
  unit: 'line' | 'row' | 'item';
  /** It hints at the decimal mark. */
  delimiter: string;
  /** The power of ten that MATLAB prints above a matrix. */
  exponent?: number;
  notes: string[];
}

/** Columns are counted from 0. */
export interface Columns {
  coordinates: number[];
  name: number | null;
  liar: number | null;
}

export const MOST_COLUMNS = 10 * LIMITS.dimensions;

export function assertRowCount(count: number): void {
  // Generous, since titles and comments may hold digits too. The exact limit is checked later.
  if (count > 10 * LIMITS.nodes) throw new InputError(tables.tooManyRows(count, LIMITS.nodes));
}

/** For a file whose cells are known without guessing. It may have no titles. */
export function titledTable(titles: string[], rows: string[][], notes: string[] = []): Table {
  if (rows.length === 0) throw new InputError(tables.noPositions);
  const width = titles.length || rows[0].length;
  if (width > MOST_COLUMNS) throw refusal('item', 1, problems.tooLong(MOST_COLUMNS, width));
  return {
    header: titles.length > 0 ? { line: 1, cells: titles } : null,
    data: rows.map((cells, i) => ({ line: i + 1, cells })),
    width,
    unit: 'item',
    delimiter: ',',
    notes,
  };
}

export const titleOf = ({ header }: Table, column: number): string => header?.cells[column] ?? '';

export const cellsOf = ({ data }: Table, column: number): string[] =>
  data.map(({ cells }) => cells[column] ?? '');

export const withoutEmptyEnds = (rows: Row[]): Row[] =>
  rows
    .map(({ line, cells }) => ({ line, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) }))
    .filter(({ cells }) => cells.length > 0);

export const columnName = (table: Table, column: number): string =>
  tables.column(column, titleOf(table, column));

export const refusal = (unit: Table['unit'], line: number, cause: string): InputError =>
  new InputError(`${unit} ${line}: ${cause}`);
