// Tables with a column for each robot.
import { range } from '../../basics/lists.js';
import { tables } from '../../wording/tables.js';
import { assertCellCount, assertRowCount } from './limits.js';
import { looksNumeric } from './numerals.js';
import type { Row, Table } from './table.js';
import { axesOf, namesAxes } from './titles.js';

/** Its first column becomes the header, if that holds no numbers. */
export function transposed(table: Table): Table {
  const { header, data, width, notes } = table;
  assertRowCount(width);
  const rows = header ? [header, ...data] : data;
  assertCellCount(width * rows.length);
  const turned = range(width).map((column): Row => ({
    line: column,
    cells: rows.map(({ cells }) => cells[column] ?? ''),
  }));
  const titles = data.some(({ cells }) => looksNumeric(cells[0])) ? null : turned.shift()!;
  return {
    ...table,
    header: titles,
    data: turned.map(({ cells }, i) => ({ line: i + 1, cells })),
    width: rows.length,
    unit: 'item',
    notes: [...notes, tables.transposed],
  };
}

/** The rows as they lie, if they start with the titles of axes, as those of pandas' `df.T` do. */
export function withAxisRows(rows: readonly Row[]): Pick<Table, 'data' | 'width'> | null {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const [first, ...rest] = rows;
  // A printout has nothing above its titles.
  const top =
    first.cells.length === width - 1 && !namesAxes([first.cells[0]])
      ? { ...first, cells: ['', ...first.cells] }
      : first;
  const data = [top, ...rest];
  if (width <= 3 || width < rows.length) return null;
  const axes = data.flatMap(({ cells }) => axesOf(cells[0]).filter((axis) => axis.rest === ''));
  const hasPair = axes.some(
    (x) => x.axis === 0 && axes.some((y) => y.axis === 1 && y.family === x.family),
  );
  if (!hasPair || data.some(({ cells }) => looksNumeric(cells[0]))) return null;
  assertRowCount(width);
  return namesAxes(top.cells.slice(1)) ? null : { data, width };
}

/** Fewer robots than dimensions are more often a table that lies on its side. */
export const mayBeTransposed = (robots: number, dimension: number): boolean =>
  robots > 1 && dimension > Math.max(3, robots);
