// What every kind of file of positions is first turned into.
import { InputError } from '../../simulation/input-error.js';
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

export const titleOf = ({ header }: Table, column: number): string => header?.cells[column] ?? '';

export const cellsOf = ({ data }: Table, column: number): string[] =>
  data.map(({ cells }) => cells[column] ?? '');

export const columnName = (table: Table, column: number): string =>
  tables.column(column, titleOf(table, column));

export const refusal = (unit: Table['unit'], line: number, cause: string): InputError =>
  new InputError(`${unit} ${line}: ${cause}`);
