// Where the robots start, below any titles, counts and headers that hold numbers themselves.
import { InputError } from '../../simulation/input-error.js';
import { tables } from '../../wording/tables.js';
import { isLiarColumn } from './liars.js';
import {
  countsRows,
  isDate,
  isMissing,
  isNumeral,
  isSerial,
  looksNumeric,
  UNCALCULATED,
} from './numerals.js';
import { cellsOf, hasNumbers, numberColumns, type Row, type Sheet } from './table.js';
import { NAME, namesAxes, OWNER, simplify } from './titles.js';

/** Whether the row's numbers are 0, 1, … or 1, 2, …, which may be titles as well as a robot. */
export function countsColumns({ cells }: Row): boolean {
  const numbers = cells.filter(looksNumeric);
  return numbers.length > 1 && countsRows(numbers);
}

/** A row that counts the columns is a header only if something sets it apart from the rows below. */
export function isNumberedHeader([row, ...rest]: readonly Row[], isAtTop: boolean): boolean {
  const { cells } = row;
  const columns = numberColumns(row);
  if (rest.length === 0 || !countsColumns(row) || columns.some((k) => !/^\d+$/.test(cells[k])))
    return false;
  const below = columns.flatMap((k) => cellsOf({ data: rest }, k));
  const hasNoBareNumber = !below.some((cell) => /^-?\d+$/.test(cell));
  // A robot may be called "robot" too, but then so are those below it.
  const isTitle = (cell: string, k: number) => {
    if (columns.includes(k) || isMissing(cell)) return false;
    const others = cellsOf({ data: rest }, k);
    const isWord = [NAME, OWNER, /^(?:id|index)$/].some((title) => title.test(simplify(cell)));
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
    rest.every((each) => each.cells.length === cells.length + 1) &&
    isSerial(cellsOf({ data: rest }, 0));
  return (
    cells.some(isTitle) ||
    // Whatever wrote 2.0 below would not have written 1 here.
    (hasNoBareNumber && below.some((cell) => /\d[.,]0+(?:e\+0+)?$/i.test(cell))) ||
    (isOfPandas && (columns[0] > 0 ? rest[0].cells[0] !== '' : hasNoBareNumber || isAboveIndex))
  );
}

/** How many rows at the top give the number of points or their dimension, as in "5 2". */
export function countingRows(rows: readonly Row[], width: number): number {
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

/** A title may be a formula too, which must not make a robot of the header. */
const isHeaderWithFormulas = ({ cells }: Row) =>
  cells.filter(looksNumeric).every((cell) => cell === UNCALCULATED) &&
  cells.filter((cell) => namesAxes([cell])).length > 1;

export function firstDataRow({ rows, delimiter }: Sheet, width: number): number {
  const isHeader = (row: Row) => !hasNumbers(row) && namesAxes(row.cells);
  let first = rows.findIndex((row, i) => {
    const { cells } = row;
    const numbers = numberColumns(row);
    if (numbers.length === 0 || isHeaderWithFormulas(row)) return false;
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
  // Under a header, a row of units may have a dash for each column that has none.
  const isUnits = (i: number) =>
    i > 0 &&
    !hasNumbers(rows[i - 1]) &&
    rows[i - 1].cells.length >= width &&
    !isFaulty(rows[i - 1]) &&
    rows[i].cells.every((cell) => /^[-–—]*$/.test(cell));
  while (first > 0 && isFaulty(rows[first - 1]) && !isUnits(first - 1)) first--;
  return first;
}
