// What every kind of file of positions is first turned into.
import { maxBy } from '../../basics/lists.js';
import { InputError } from '../../simulation/input-error.js';
import { tables } from '../../wording/tables.js';
import { assertCellCount, assertRowCount, MOST_COLUMNS } from './limits.js';
import { looksNumeric } from './numerals.js';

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
  /** The texts of a workbook's cells that hold a number, but are formatted as a date or a time. */
  dates?: ReadonlySet<string>;
  notes: string[];
}

/** The rows of a file before it is known which hold positions. */
export interface Sheet extends Omit<Table, 'header' | 'data' | 'width'> {
  rows: Row[];
  /** Each comment line, and the ways in which it could be split into titles. */
  comments?: { line: number; splits: string[][] }[];
  /** Whether rows start with a number in quotes and go on with bare ones, which is how R marks row names. */
  hasQuotedIndex?: boolean;
}

/** Columns are counted from 0. */
export interface Columns {
  coordinates: number[];
  name: number | null;
  liar: number | null;
}

export const hasNumbers = ({ cells }: Row): boolean => cells.some(looksNumeric);

export const numberColumns = ({ cells }: Row): number[] =>
  cells.flatMap((cell, column) => (looksNumeric(cell) ? column : []));

/** Of two widths that are as common, it is the greater. */
export function commonWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return maxBy([...counts], ([width, count]) => count + width / (width + 1))?.[0] ?? 0;
}

export function assertTableSize(height: number, width: number): void {
  assertRowCount(height);
  if (width > MOST_COLUMNS) throw refusal('item', 1, tables.tooWide(MOST_COLUMNS));
  assertCellCount(height * width);
}

/** For a file whose cells are known without guessing. It may have no titles. */
export function titledTable(titles: string[], rows: string[][], notes: string[] = []): Table {
  if (rows.length === 0) throw new InputError(tables.noPositions);
  const width = titles.length || rows[0].length;
  assertTableSize(rows.length, width);
  return {
    header: titles.length > 0 ? { line: 1, cells: titles } : null,
    data: rows.map((cells, i) => ({ line: i + 1, cells })),
    width,
    unit: 'item',
    delimiter: ',',
    notes,
  };
}

/** The rows of a table that is given by its columns, of which the first sets the height. */
export function rowsOfColumns(columns: readonly string[][]): string[][] {
  assertTableSize(columns[0].length, columns.length);
  return columns[0].map((_, row) => columns.map((cells) => cells[row] ?? ''));
}

export const titleOf = ({ header }: Table, column: number): string => header?.cells[column] ?? '';

export const cellsOf = ({ data }: { data: readonly Row[] }, column: number): string[] =>
  data.map(({ cells }) => cells[column] ?? '');

export const withoutEmptyEnds = (rows: Row[]): Row[] =>
  rows
    .map(({ line, cells }) => ({ line, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) }))
    .filter(({ cells }) => cells.length > 0);

export const columnName = (table: Table, column: number): string =>
  tables.column(column, titleOf(table, column));

export const refusal = (unit: Table['unit'], line: number, cause: string): InputError =>
  new InputError(`${unit} ${line}: ${cause}`);
