// What people write beside a table and below it.
import { tables } from '../../wording/tables.js';
import { marksLiar } from './liars.js';
import { MOST_COLUMNS } from './limits.js';
import { isMissing, looksNumeric } from './numerals.js';
import {
  commonWidth,
  hasNumbers,
  numberColumns,
  withoutEmptyEnds,
  type Row,
  type Sheet,
} from './table.js';
import { namesAxes } from './titles.js';

/** Where a sheet's margin starts: past an empty column, or at a number that stands beside the titles. */
function marginOf(rows: readonly Row[]): number {
  const numbered = rows.filter(hasNumbers);
  const usual = commonWidth(numbered);
  const longer = rows.filter(({ cells }) => cells.length > usual);
  if (longer.length === 0 || 2 * longer.length > rows.length) return Infinity;
  const gap = longer[0].cells.findIndex(
    (_, column) =>
      column >= usual && column < MOST_COLUMNS && longer.every(({ cells }) => !cells[column]),
  );
  if (gap > 0) return gap;
  const titles = numbered[0].cells.slice(0, usual);
  const isHeader = longer[0] === numbered[0] && namesAxes(titles) && !titles.some(looksNumeric);
  return isHeader && longer.length === 1 ? usual : Infinity;
}

/** People keep settings and remarks to the right of a table. */
export function withoutMargin(sheet: Sheet): Sheet {
  const margin = marginOf(sheet.rows);
  const remarks = sheet.rows.flatMap(({ cells }) => cells.slice(margin).filter(Boolean));
  if (remarks.length === 0) return sheet;
  const rows = withoutEmptyEnds(
    sheet.rows.map(({ line, cells }) => ({ line, cells: cells.slice(0, margin) })),
  );
  return { ...sheet, rows, notes: [...sheet.notes, tables.margin(remarks)] };
}

const FOOTNOTE_MARK = /^(?:[*†‡¹²³©(]|(?:foot)?notes?\b|sources?\b)|:(?:\s|$)/i;

/**
 * Returns the index of the first footnote, or the number of rows if there is none. A last robot with
 * missing values must not pass for one, so a footnote needs more signs of prose than it has values.
 */
export function endOfData(rows: readonly Row[], width: number, delimiter: string): number {
  const columns = numberColumns(rows[0]);
  const values = ({ cells }: Row) =>
    columns.filter((k) => looksNumeric(cells[k] ?? '') || isMissing(cells[k] ?? '')).length;
  // A liar needs no position.
  const isLiar = ({ cells }: Row) =>
    cells.length <= width &&
    cells.some(
      (cell, k) =>
        cell && [cell, rows[0].cells[k] ?? ''].every((text) => marksLiar(text, '') !== null),
    );
  const last = rows.findLastIndex(
    (row) => values(row) >= Math.min(2, columns.length) || isLiar(row),
  );
  const spacing = last > 0 ? rows[1].line - rows[0].line : 1;
  const lead = ({ cells }: Row, i: number) => {
    const text = delimiter === ' ' ? cells.join(' ') : cells.find(Boolean)!;
    const signs = [
      rows[i].line - rows[i - 1].line > spacing,
      FOOTNOTE_MARK.test(text),
      /\p{L}\S* +\S+ +\S/u.test(text.slice(0, 200)),
      cells.length === 1 && columns[0] === 0 && columns.length > 1,
    ];
    return signs.filter(Boolean).length - values(rows[i]);
  };
  const leads = rows.slice(last + 1).map((row, i) => lead(row, last + 1 + i));
  return leads[0] > 0 && leads.every((each) => each >= 0) ? last + 1 : rows.length;
}
