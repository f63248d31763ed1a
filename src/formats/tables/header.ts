// Which rows are titles, the header and the data.
import { range } from '../../basics/lists.js';
import { InputError } from '../../simulation/input-error.js';
import { tables } from '../../wording/tables.js';
import { isLiarTitle } from './liars.js';
import { MOST_COLUMNS } from './limits.js';
import { countsRows, isSerial, looksNumeric } from './numerals.js';
import { countingRows, countsColumns, firstDataRow, isNumberedHeader } from './start.js';
import { endOfData, withoutMargin } from './surroundings.js';
import {
  cellsOf,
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

/** Whether the title says that its column is no coordinate. */
const isKnown = (title: string, patterns = [INDEX, NAME]) =>
  /^[\w ]+$/.test(title) &&
  (patterns.some((pattern) => pattern.test(simplify(title))) || isLiarTitle(title));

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
    const cells = cellsOf({ data }, k);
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
  const firsts = cellsOf({ data }, 0);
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

  const lineNumbers = (some: { line: number }[]) =>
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
    end < rows.length && tables.footnotes(unit, lineNumbers(rows.slice(end)), textOf(rows[end])),
    lineNumbers(comments).length > 0 && tables.comments(lineNumbers(comments)),
  ].filter((note) => note !== false);
  const titles = header && { ...header, cells: allTitles(header, data, width, sheet) };
  return { ...sheet, header: titles ?? null, data, width: titles?.cells.length ?? width, notes };
}
