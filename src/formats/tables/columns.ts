// Which columns are the coordinates, the names and the marks of liars.
import { range } from '../../basics/lists.js';
import { InputError } from '../../simulation/input-error.js';
import { tables } from '../../wording/tables.js';
import { isLiarColumn } from './liars.js';
import { countsRows, isError, isNumeral, isSerial, UNCALCULATED } from './numerals.js';
import { cellsOf, refusal, titleOf, type Columns, type Table } from './table.js';
import { axesOf, CATEGORY, INDEX, MAYBE_INDEX, NAME, NUMBERED, OWNER, simplify } from './titles.js';

const LETTERS = 'xyzw';

const isTitled = (table: Table, pattern: RegExp) => (column: number) =>
  table.header !== null && pattern.test(simplify(titleOf(table, column)));

/** One number is enough, so that a column of mistakes is never taken for names. */
export const holdsNumbers = (table: Table, column: number): boolean =>
  cellsOf(table, column).some(isNumeral);

/** Whether the column has only dates and errors, which are neither numbers nor names. */
function isSpoilt(table: Table, column: number): boolean {
  const cells = cellsOf(table, column).filter(Boolean);
  return cells.length > 0 && cells.every((cell) => isError(cell) || table.dates?.has(cell));
}

/** Of columns for one axis, as X and x in a table that R saved twice, the one that is no index. */
function oneOf(table: Table, rivals: number[]): number {
  const real = rivals.filter((column) => !countsRows(cellsOf(table, column)));
  const chosen = real.at(0) ?? rivals.at(-1)!;
  const title = titleOf(table, chosen);
  if (rivals.some((column) => column !== chosen && titleOf(table, column) === title))
    throw refusal(table.unit, table.header!.line, tables.repeatedColumn(title));
  return chosen;
}

/** The columns of the best set of titles that name axes, or none. */
function namedCoordinates(table: Table, unclaimed: number[]): number[] {
  const named = range(table.width).flatMap((column) =>
    axesOf(titleOf(table, column)).map((axis) => ({ ...axis, column })),
  );
  const sets = named
    .map(({ family, rest }) =>
      named.filter((other) => other.family === family && other.rest === rest),
    )
    .toSorted(([a], [b]) => Number(a.rest !== '') - Number(b.rest !== '') || a.family - b.family);
  const columnsIn = (set: typeof named) => {
    const columns: number[] = [];
    const start = set[0].family === NUMBERED ? Math.min(...set.map(({ axis }) => axis)) : 0;
    for (let axis = start; set.some((each) => each.axis === axis); axis++)
      columns.push(
        oneOf(
          table,
          set.flatMap((each) => (each.axis === axis ? each.column : [])),
        ),
      );
    return columns;
  };
  const whole = sets.find((set) => columnsIn(set).length > 1);
  if (whole) return columnsIn(whole);

  const [lone] = sets.filter(([{ family, rest }]) => family === 0 && rest === '');
  if (
    !lone ||
    (unclaimed.length > 2 && lone.every(({ column }) => countsRows(cellsOf(table, column))))
  )
    return [];
  const { length } = columnsIn(lone);
  if (length === 1 && unclaimed.length <= 1) return columnsIn(lone);
  if (lone.every(({ axis }) => axis > 1)) return [];
  throw refusal(table.unit, table.header!.line, tables.missingColumn(LETTERS[length]));
}

/** Leaves out what looks like an index or a category, for as long as a plane remains. */
function unnamedCoordinates(table: Table, unclaimed: number[]): number[] {
  const isIndex = (column: number) => {
    const cells = cellsOf(table, column);
    if (!table.header)
      return column === 0 && cells.length > 2 && countsRows(cells) && /^\d$/.test(cells[0]);
    // A title such as V1 or a goes with the next, and does not set its column apart.
    const isFirst =
      column === unclaimed[0] && cells.length > 3 && !isTitled(table, /^\p{L} ?\d*$/u)(column);
    const mayCount = isFirst || isTitled(table, /^x(?: \d)?$/)(column);
    return (
      isTitled(table, CATEGORY)(column) ||
      (mayCount && countsRows(cells)) ||
      (isTitled(table, MAYBE_INDEX)(column) &&
        isSerial(cells) &&
        !unclaimed.some(isTitled(table, /^(?:j|col|column)$/)))
    );
  };
  const others = unclaimed.filter((column) => !isIndex(column));
  if (others.length > 1) return others;
  if (unclaimed.length > 1) return unclaimed;
  // The missing axis may be a column that a spreadsheet spoilt, which is then refused for its cause.
  return range(table.width).filter(
    (column) => unclaimed.includes(column) || isSpoilt(table, column),
  );
}

export function liarColumnOf(table: Table): number | null {
  const isMark = (column: number) =>
    !isTitled(table, NAME)(column) && isLiarColumn(titleOf(table, column), cellsOf(table, column));
  return range(table.width).find(isMark) ?? null;
}

function guessCoordinates(table: Table, liar: number | null): number[] {
  const unclaimed = range(table.width).filter(
    (column) =>
      column !== liar &&
      holdsNumbers(table, column) &&
      ![NAME, OWNER, INDEX].some((pattern) => isTitled(table, pattern)(column)),
  );
  const named = namedCoordinates(table, unclaimed);
  const coordinates = named.length > 0 ? named : unnamedCoordinates(table, unclaimed);
  if (coordinates.length === 0) throw new InputError(tables.noPositions);
  return coordinates;
}

/** By numbers from 1 if they all are such, and otherwise by titles. */
function findColumns(table: Table, wanted: readonly string[]): number[] {
  const all = range(table.width);
  const numbered = (text: string) => all.find((column) => String(column + 1) === text);
  const titled = (text: string) =>
    all.find((column) => titleOf(table, column) === text) ??
    all.find((column) => titleOf(table, column).toLowerCase() === text.toLowerCase()) ??
    all.find(
      (column) => simplify(text) !== '' && simplify(titleOf(table, column)) === simplify(text),
    );
  const areNumbers = wanted.every((text) => numbered(text) !== undefined);
  const found = wanted.map((text) => {
    const column = areNumbers ? numbered(text) : (titled(text) ?? numbered(text));
    if (column === undefined)
      throw new InputError(tables.noSuchColumn(text, table.width, table.header?.cells));
    return column;
  });
  const twice = wanted.find((_, i) => found.indexOf(found[i]) < i);
  if (twice) throw new InputError(tables.chosenTwice(twice));
  return found;
}

/** `wanted` names the coordinates, as `--columns` does. The rest is guessed. */
export function columnsOf(table: Table, wanted?: readonly string[]): Columns {
  const marks = liarColumnOf(table);
  const coordinates = wanted ? findColumns(table, wanted) : guessCoordinates(table, marks);
  const liar = marks !== null && coordinates.includes(marks) ? null : marks;
  const others = range(table.width).filter(
    (column) =>
      column !== liar &&
      !coordinates.includes(column) &&
      cellsOf(table, column).some((cell) => cell && cell !== UNCALCULATED),
  );
  const isMostlyFilled = (column: number) =>
    2 * cellsOf(table, column).filter(Boolean).length >= table.data.length;
  const name =
    others.find(isTitled(table, NAME)) ??
    others.find(isTitled(table, OWNER)) ??
    others.find(
      (column) =>
        !holdsNumbers(table, column) && !isSpoilt(table, column) && isMostlyFilled(column),
    );
  return { coordinates, name: name ?? null, liar };
}
