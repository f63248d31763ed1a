// Which rows are titles, the header and the data.
import { maxBy, range } from '../../basics/lists.js';
import { InputError } from '../../simulation/input-error.js';
import { problems } from '../../wording/problems.js';
import { tables } from '../../wording/tables.js';
import { isLiarTitle } from './liars.js';
import { countsRows, isNumeral, isSerial, looksNumeric } from './numerals.js';
import { MOST_COLUMNS, refusal, withoutEmptyEnds, type Row, type Table } from './table.js';
import { INDEX, NAME, namesAxes, simplify } from './titles.js';
import { transposed, withAxisRows } from './transpose.js';

/** The rows of a file before it is known which hold positions. */
export interface Sheet extends Omit<Table, 'header' | 'data' | 'width'> {
  rows: Row[];
  /** Each comment line, and the ways in which it could be split into titles. */
  comments?: { line: number; splits: string[][] }[];
  /** Whether rows start with a number in quotes and go on with bare ones, which is how R marks row names. */
  hasQuotedIndex?: boolean;
}

export const hasNumbers = ({ cells }: Row): boolean => cells.some(looksNumeric);

export function commonWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return maxBy([...counts], ([width, count]) => count + width / (MOST_COLUMNS + 1))?.[0] ?? 0;
}

const countsFromZero = (cells: readonly string[]) =>
  cells.length > 1 && cells.every((cell, i) => cell === String(i));

/** pandas heads unnamed columns "0,1", behind a title for each time that it wrote its index. */
function isNumberedHeader([{ cells }, ...rest]: readonly Row[]): boolean {
  const indexes = cells.findIndex((cell) => !/^(?:Unnamed: [\d.]+)?$/.test(cell));
  if (indexes > 0) return countsFromZero(cells.slice(indexes)) && rest[0]?.cells[0] !== '';
  const hasNoBareNumber = rest.every((row) => row.cells.every((cell) => !/^-?\d+$/.test(cell)));
  const isAboveIndex =
    rest.every((row) => row.cells.length === cells.length + 1) &&
    isSerial(rest.map((row) => row.cells[0]));
  return countsFromZero(cells) && rest.length > 0 && (hasNoBareNumber || isAboveIndex);
}

/** How many rows at the top give the number of points or their dimension, as in "5 2". */
function countingRows(rows: readonly Row[], width: number): number {
  for (const count of [1, 2]) {
    const told = rows.slice(0, count).flatMap(({ cells }) => cells.filter(isNumeral));
    const points = String(rows.length - count);
    const isTold =
      told.length === count
        ? width > 1 &&
          rows[count]?.cells.length === width &&
          rows.slice(0, count).every(({ cells }) => cells.length < width)
        : count === 1 && told.length === 2 && rows[0].cells.length === 2;
    const sizes = told.length === 1 ? [points] : [points, String(width)];
    if (isTold && rows.length > count + 2 && String(told.toSorted()) === String(sizes.toSorted()))
      return count;
  }
  return 0;
}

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
function withoutMargin(sheet: Sheet): Sheet {
  const margin = marginOf(sheet.rows);
  const remarks = sheet.rows.flatMap(({ cells }) => cells.slice(margin).filter(Boolean));
  if (remarks.length === 0) return sheet;
  const rows = withoutEmptyEnds(
    sheet.rows.map(({ line, cells }) => ({ line, cells: cells.slice(0, margin) })),
  );
  return { ...sheet, rows, notes: [...sheet.notes, tables.margin(remarks)] };
}

function firstDataRow(rows: readonly Row[], width: number): number {
  const isHeader = (row: Row) => !hasNumbers(row) && namesAxes(row.cells);
  return rows.findIndex((row, i) => {
    if (!hasNumbers(row)) return false;
    // A title may hold a number, as in "Run 3", but then it is above a header or of another width.
    const numbers = row.cells.filter(looksNumeric).length;
    if (numbers === row.cells.length && numbers > 1) return true;
    const isAboveHeader = rows.slice(i + 1, i + 6).some(isHeader);
    if (isAboveHeader && (numbers === 1 || row.cells.length !== width)) return false;
    return numbers > 1 || looksNumeric(row.cells[0]) || row.cells.length === width;
  });
}

function headerInComments({ comments = [] }: Sheet, first: Row, width: number): Row | undefined {
  const isKnown = (title: string) =>
    /^[\w ]+$/.test(title) &&
    (INDEX.test(simplify(title)) || NAME.test(simplify(title)) || isLiarTitle(title));
  return comments
    .flatMap(({ line, splits }) => splits.map((cells) => ({ line, cells })))
    .findLast(
      (row) =>
        row.line < first.line &&
        row.cells.length === width &&
        !hasNumbers(row) &&
        (namesAxes(row.cells) || row.cells.some(isKnown)),
    );
}

/** R and pandas print no title above their row names. */
function lacksFirstTitle(
  header: Row,
  data: readonly Row[],
  width: number,
  { delimiter, hasQuotedIndex = false }: Sheet,
): boolean {
  const firsts = data.map(({ cells }) => cells[0]);
  const mayBeShuffled = delimiter === ' ' || hasQuotedIndex;
  return (
    header.cells.length === width - 1 &&
    (countsRows(firsts) || !firsts.some(looksNumeric) || (mayBeShuffled && isSerial(firsts)))
  );
}

/** With an empty title for row names in front, or for each column of text at the end. */
function allTitles(header: Row, data: readonly Row[], width: number, sheet: Sheet): string[] {
  const { cells: titles } = header;
  if (lacksFirstTitle(header, data, width, sheet)) return ['', ...titles];
  const endsInText = data.every(({ cells }) => !cells.slice(titles.length).some(looksNumeric));
  return endsInText && width > titles.length ? range(width).map((k) => titles[k] ?? '') : titles;
}

export function tableOf(whole: Sheet): Table {
  if (!whole.rows.some(hasNumbers)) throw new InputError(tables.noPositions);
  const sheet = withoutMargin(whole);
  const { rows, unit, comments = [] } = sheet;
  const lying = withAxisRows(rows);
  if (lying) return transposed({ ...sheet, ...lying, header: null });
  const wide = rows.find(({ cells }) => cells.length > MOST_COLUMNS);
  // No point has that many coordinates, so each of a few such rows must be an axis.
  if (wide && rows.length > 1 && rows.length <= 3)
    return transposed({ ...sheet, header: null, data: rows, width: wide.cells.length });
  if (wide) throw refusal(unit, wide.line, problems.tooLong(MOST_COLUMNS, wide.cells.length));

  const usual = commonWidth(rows.filter(hasNumbers));
  const isNumbered = isNumberedHeader(rows);
  const counting = isNumbered ? 0 : countingRows(rows, usual);
  const first = isNumbered ? 1 : counting || firstDataRow(rows, usual);
  if (first < 0 || first >= rows.length) throw new InputError(tables.noPositions);
  const [head, data] = [rows.slice(counting, first), rows.slice(first)];
  const fits = (row: Row) => row.cells.length === usual || lacksFirstTitle(row, data, usual, sheet);
  const header =
    head.findLast((row) => namesAxes(row.cells) && fits(row)) ??
    head.findLast((row) => namesAxes(row.cells) && row.cells.length > 1 && !hasNumbers(row)) ??
    headerInComments(sheet, data[0], usual) ??
    head.findLast((row) => row.cells.length === usual) ??
    // A last column may be empty in most rows.
    head.findLast((row) => data.some(({ cells }) => cells.length === row.cells.length)) ??
    head.findLast((row) => (row.cells.length > 1 || usual === 2) && fits(row));

  const unread = comments.map(({ line }) => line).filter((line) => line !== header?.line);
  const notes = [
    ...sheet.notes,
    ...rows.slice(0, counting).map(({ line }) => tables.countRow(unit, line)),
    ...head.flatMap((row) =>
      row === header ? [] : tables.skippedTitle(unit, row.line, row.cells.join(' ')),
    ),
    ...(isNumbered ? [tables.numberedHeader(unit, rows[0].line)] : []),
    ...(!header && usual > 1 && countsRows(data[0].cells)
      ? [tables.mayBeHeader(unit, data[0].line)]
      : []),
    ...(unread.length > 0 ? [tables.comments(unread)] : []),
  ];
  const titles = header && { ...header, cells: allTitles(header, data, usual, sheet) };
  return { ...sheet, header: titles ?? null, data, width: titles?.cells.length ?? usual, notes };
}
