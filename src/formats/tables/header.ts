// Which rows are titles, the header and the data.
import { range } from '../../basics/lists.js';
import { InputError } from '../../simulation/input-error.js';
import { tables } from '../../wording/tables.js';
import { isLiarColumn, isLiarTitle } from './liars.js';
import { MOST_COLUMNS } from './limits.js';
import { countsRows, isDate, isMissing, isNumeral, isSerial, looksNumeric } from './numerals.js';
import { endOfData, withoutMargin } from './surroundings.js';
import {
  commonWidth,
  hasNumbers,
  numberColumns,
  refusal,
  type Row,
  type Sheet,
  type Table,
} from './table.js';
import { axesOf, CATEGORY, INDEX, NAME, namesAxes, OWNER, simplify } from './titles.js';
import { transposed, withAxisRows } from './transpose.js';

const columnOf = (rows: readonly Row[], column: number) =>
  rows.map(({ cells }) => cells[column] ?? '');

/** Whether the title says that its column is no coordinate. */
const isKnown = (title: string, patterns = [INDEX, NAME]) =>
  /^[\w ]+$/.test(title) &&
  (patterns.some((pattern) => pattern.test(simplify(title))) || isLiarTitle(title));

/** Whether the row's numbers are 0, 1, … or 1, 2, …, which may be titles as well as a robot. */
function countsColumns({ cells }: Row): boolean {
  const numbers = cells.filter(looksNumeric);
  return numbers.length > 1 && countsRows(numbers);
}

/** A row that counts the columns is a header only if something sets it apart from the rows below. */
function isNumberedHeader([row, ...rest]: readonly Row[], isAtTop: boolean): boolean {
  const { cells } = row;
  const columns = numberColumns(row);
  if (rest.length === 0 || !countsColumns(row) || columns.some((k) => !/^\d+$/.test(cells[k])))
    return false;
  const below = columns.flatMap((k) => columnOf(rest, k));
  const hasNoBareNumber = !below.some((cell) => /^-?\d+$/.test(cell));
  // A robot may be called "robot" too, but then so are those below it.
  const isTitle = (cell: string, k: number) => {
    if (columns.includes(k) || isMissing(cell)) return false;
    const others = columnOf(rest, k);
    const isWord = isKnown(cell, [NAME, OWNER, /^(?:id|index)$/]) && !isLiarTitle(cell);
    return isWord
      ? !others.includes(cell) && !isLiarColumn('', others)
      : rest.length > 2 && countsRows(others);
  };
  // pandas counts from 0, behind an empty title or "Unnamed" for each time that it wrote its index.
  const isOfPandas =
    isAtTop &&
    cells[columns[0]] === '0' &&
    cells.every(
      (cell, k) => columns.includes(k) || (k < columns[0] && /^(?:Unnamed: [\d.]+)?$/.test(cell)),
    );
  const isAboveIndex =
    rest.every((each) => each.cells.length === cells.length + 1) && isSerial(columnOf(rest, 0));
  return (
    cells.some(isTitle) ||
    // Whatever wrote 2.0 below would not have written 1 here.
    (hasNoBareNumber && below.some((cell) => /\d[.,]0+(?:e\+0+)?$/i.test(cell))) ||
    (isOfPandas && (columns[0] > 0 ? rest[0].cells[0] !== '' : hasNoBareNumber || isAboveIndex))
  );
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

function firstDataRow({ rows, delimiter }: Sheet, width: number): number {
  const isHeader = (row: Row) => !hasNumbers(row) && namesAxes(row.cells);
  let first = rows.findIndex((row, i) => {
    const { cells } = row;
    const numbers = numberColumns(row);
    if (numbers.length === 0) return false;
    if (numbers.length === cells.length && numbers.length > 1) return true;
    // A title may hold a number, as in "Run 3", but then it is above a header or of another width.
    const isAboveHeader = rows.slice(i + 1, i + 6).some(isHeader);
    if (isAboveHeader && (numbers.length === 1 || cells.length !== width)) return false;
    const isSentence =
      delimiter === ' ' &&
      cells.length > numbers.length + 2 &&
      !numbers.some((k) => numbers.includes(k + 1));
    return cells.length === width || (!isSentence && (numbers.length > 1 || numbers[0] === 0));
  });
  if (first < 0) throw new InputError(tables.noPositions);
  // A row with "NA" or a date wherever the next has a number is a faulty robot, and no header.
  const columns = numberColumns(rows[first]);
  const isFaulty = ({ cells }: Row) => {
    const values = columns.map((k) => cells[k]).filter(Boolean);
    const isFault = (cell: string) => isMissing(cell) || isDate(cell);
    return cells.length <= width && values.length > 0 && values.every(isFault);
  };
  while (first > 0 && isFaulty(rows[first - 1])) first--;
  return first;
}

/** Spaces split a title such as "Robot starts" into what looks like a header, but it does not fit the columns. */
function isProse(titles: readonly string[], data: readonly Row[], width: number): boolean {
  const words = titles.filter(Boolean);
  if (namesAxes(titles))
    return (
      namesAxes(titles.slice(width)) && words.filter((word) => axesOf(word).length === 0).length > 1
    );
  const columns = numberColumns(data[0]);
  const leavesNoPlane = columns.length === 2;
  return columns.some((k) => {
    if (!isKnown(titles[k] ?? '', [INDEX, NAME, OWNER, CATEGORY])) return false;
    const cells = columnOf(data, k);
    return cells.some((cell) => /[.,]\d*[1-9]/.test(cell.slice(0, 60)))
      ? leavesNoPlane || /^\p{Lu}\p{Ll}/u.test(words[0])
      : leavesNoPlane && /^\p{Lu}[\p{Ll} :.]+$/u.test(words.join(' ')) && !countsRows(cells);
  });
}

function headerInComments({ comments = [] }: Sheet, first: Row, width: number): Row | undefined {
  return comments
    .flatMap(({ line, splits }) => splits.map((cells) => ({ line, cells })))
    .findLast(
      (row) =>
        row.line < first.line &&
        row.cells.length === width &&
        !hasNumbers(row) &&
        (namesAxes(row.cells) || row.cells.some((title) => isKnown(title))),
    );
}

/** R and pandas print no title above their row names. */
function lacksFirstTitle(
  header: Row,
  data: readonly Row[],
  width: number,
  { delimiter, hasQuotedIndex = false }: Sheet,
): boolean {
  if (header.cells.length !== width - 1) return false;
  const firsts = columnOf(data, 0);
  const mayBeShuffled = delimiter === ' ' || hasQuotedIndex;
  return countsRows(firsts) || !firsts.some(looksNumeric) || (mayBeShuffled && isSerial(firsts));
}

/** With an empty title for row names in front, or for each column of text at the end. */
function allTitles(header: Row, data: readonly Row[], width: number, sheet: Sheet): string[] {
  const { cells: titles } = header;
  if (lacksFirstTitle(header, data, width, sheet)) return ['', ...titles];
  const endsInText = data.every(({ cells }) => !cells.slice(titles.length).some(looksNumeric));
  return endsInText && width > titles.length ? range(width).map((k) => titles[k] ?? '') : titles;
}

function headerAmong(head: Row[], data: Row[], width: number, sheet: Sheet): Row | undefined {
  // No header is further above its table, and each candidate costs a pass over the data.
  const near = head.filter((row, i) => i >= head.length - 10 || namesAxes(row.cells)).slice(-20);
  const rows = near.filter((row) =>
    sheet.delimiter === ' '
      ? !isProse(allTitles(row, data, width, sheet), data, width)
      : row.cells.length > 1 || width === 1 || sheet.hasQuotedIndex || !row.cells[0].includes(' '),
  );
  const fits = (row: Row) => row.cells.length === width || lacksFirstTitle(row, data, width, sheet);
  return (
    rows.findLast((row) => namesAxes(row.cells) && fits(row)) ??
    rows.findLast((row) => namesAxes(row.cells) && row.cells.length > 1 && !hasNumbers(row)) ??
    headerInComments(sheet, data[0], width) ??
    rows.findLast((row) => row.cells.length === width) ??
    // A last column may be empty in most rows.
    rows.findLast((row) => data.some(({ cells }) => cells.length === row.cells.length)) ??
    rows.findLast((row) => (row.cells.length > 1 || width === 2) && fits(row))
  );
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
  if (wide) throw refusal(unit, wide.line, tables.tooWide(MOST_COLUMNS));

  const width = commonWidth(rows.filter(hasNumbers));
  const counting = countingRows(rows, width);
  const start = counting || firstDataRow(sheet, width);
  const end = start + endOfData(rows.slice(start), width, sheet.delimiter);
  const isHeaded = rows
    .slice(0, start)
    .some(({ cells }) => cells.length >= width && namesAxes(cells));
  const isNumbered = !isHeaded && isNumberedHeader(rows.slice(start, end), start === 0);
  const [head, data] = [rows.slice(counting, start), rows.slice(start + Number(isNumbered), end)];
  const header = isNumbered ? rows[start] : headerAmong(head, data, width, sheet);

  const linesOf = (some: { line: number }[]) =>
    some.map(({ line }) => line).filter((line) => line !== header?.line);
  const textOf = ({ cells }: Row) => cells.filter(Boolean).join(' ');
  const notes = [
    ...sheet.notes,
    ...rows.slice(0, counting).map(({ line }) => tables.countRow(unit, line)),
    ...head
      .filter((row) => row !== header)
      .map((row) => tables.skippedTitle(unit, row.line, textOf(row))),
    isNumbered && tables.numberedHeader(unit, rows[start].line),
    !header && countsColumns(data[0]) && tables.mayBeHeader(unit, data[0].line),
    end < rows.length && tables.footnotes(unit, linesOf(rows.slice(end)), textOf(rows[end])),
    linesOf(comments).length > 0 && tables.comments(linesOf(comments)),
  ].filter((note) => note !== false);
  const titles = header && { ...header, cells: allTitles(header, data, width, sheet) };
  return { ...sheet, header: titles ?? null, data, width: titles?.cells.length ?? width, notes };
}
