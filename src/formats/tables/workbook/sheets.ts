// Which sheet of a workbook holds the table, and what the user cannot see of it.
import { InputError } from '../../../simulation/input-error.js';
import { tables } from '../../../wording/tables.js';
import { PLACEHOLDER, takePoints, withPointsSpread } from '../brackets.js';
import { assertCellCount, MOST_COLUMNS } from '../limits.js';
import { isNumeral, UNCALCULATED } from '../numerals.js';
import { withoutEmptyEnds, type Row, type Sheet } from '../table.js';
import { cellReader, hasContent, lettersOf, type Cells, type SparseRow } from './cells.js';
import { partsOf, type Parts } from './parts.js';

function pointIn(text: string): string[] | undefined {
  const taken = /[)\]}>"]$/.test(text) ? takePoints(text) : undefined;
  return taken?.rest === PLACEHOLDER ? taken.points[0] : undefined;
}

function holdsTable({ rows }: Cells): boolean {
  const hasPair = ({ cells }: SparseRow) => cells.filter(({ text }) => isNumeral(text)).length > 1;
  const first = rows.findIndex(hasPair);
  return first >= 0 && rows.slice(first + 1).some(hasPair);
}

/** Dates and formulas count, so that a sheet of them is refused for its cause. */
const holdsNumber = ({ rows, dates }: Cells) =>
  dates.size > 0 ||
  rows.some(({ cells }) =>
    cells.some(({ text }) => isNumeral(text) || text === UNCALCULATED || pointIn(text)),
  );

/** The first sheet with a table of numbers, or else with any. A hidden sheet is the last resort. */
function chosenSheet(parts: Parts) {
  const read = cellReader(parts);
  for (const isHidden of [false, true]) {
    let fallback;
    for (const sheet of parts.sheets.filter((each) => each.isHidden === isHidden)) {
      const cells = read(sheet.xml);
      if (holdsTable(cells)) return { sheet, cells };
      if (!fallback && holdsNumber(cells)) fallback = { sheet, cells };
    }
    if (fallback) return fallback;
  }
  throw new InputError(tables.noPositions);
}

/** Gives each used column its place in the table, which need not start in column A. */
function placesOf({ rows }: Cells): Map<number, number> {
  const used = new Set<number>();
  for (const { cells } of rows)
    for (const { column, text } of cells) if (text !== UNCALCULATED) used.add(column);
  const columns = [...used].toSorted((a, b) => a - b);
  let place = 0;
  return new Map(
    columns.map((column, i) => {
      // Beyond the widest table, one empty column stands for a gap of any size.
      const gap = column - (columns[i - 1] ?? column);
      place += Math.min(gap, Math.max(2, MOST_COLUMNS + 1 - place));
      return [column, place];
    }),
  );
}

function rowsOf({ rows }: Cells, places: Map<number, number>): Row[] {
  const widths = rows.map(({ cells }) =>
    cells.reduce((most, { column }) => Math.max(most, 1 + (places.get(column) ?? -1)), 0),
  );
  assertCellCount(widths.reduce((sum, width) => sum + width, 0));
  const points = new Map(rows.map(({ line }) => [line, [] as string[][]]));
  const dense = rows.map(({ line, cells: given }, i) => {
    const cells = Array<string>(widths[i]).fill('');
    for (const { column, text } of given) {
      const [place, point] = [places.get(column), pointIn(text)];
      if (point) points.get(line)!.push(point);
      if (place !== undefined) cells[place] = point ? PLACEHOLDER : text;
    }
    return { line, cells };
  });
  return withPointsSpread(withoutEmptyEnds(dense), points);
}

function sheetIn(parts: Parts): Sheet {
  const { sheet, cells } = chosenSheet(parts);
  const places = placesOf(cells);
  const rows = rowsOf(cells, places);
  const others = parts.sheets.filter((other) => other !== sheet && hasContent(other.xml));
  const hiddenRows = cells.rows.filter((row) => row.isHidden).map(({ line }) => line);
  const hiddenColumns = [...places.keys()]
    .slice(0, MOST_COLUMNS)
    .filter((column) =>
      cells.hiddenColumns.some(([first, last]) => first <= column && column <= last),
    );
  const formulas = cells.rows.flatMap((row) =>
    row.cells
      .filter(({ text }) => text === UNCALCULATED)
      .map(({ column }) => lettersOf(column) + row.line),
  );
  // Formulas in columns of their own may be the positions, if no other cell holds a number.
  if (formulas.length > 0 && !rows.some((row) => row.cells.some(isNumeral)))
    throw new InputError(tables.uncalculated(formulas));
  const notes = [
    others.length > 0 && tables.otherSheets(sheet.name, others),
    sheet.isHidden && tables.hiddenSheet(sheet.name),
    hiddenRows.length > 0 && tables.hidden('row', hiddenRows),
    hiddenColumns.length > 0 && tables.hidden('column', hiddenColumns.map(lettersOf)),
    formulas.length > 0 && tables.uncalculated(formulas),
  ].filter((note) => note !== false);
  return { rows, unit: 'row', delimiter: ',', dates: cells.dates, notes };
}

export function sheetInWorkbook(bytes: Uint8Array): Sheet {
  try {
    return sheetIn(partsOf(bytes));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(tables.damagedWorkbook);
  }
}
