// From a table and a choice of columns to robots, and to an account of what was read.
import { range } from '../../basics/lists.js';
import { InputError } from '../../simulation/input-error.js';
import { isFull, LIMITS } from '../../simulation/limits.js';
import { withDefaults, type ScenarioInput } from '../../simulation/scenario.js';
import { tables } from '../../wording/tables.js';
import { marksLiar } from './liars.js';
import { assertRowCount } from './limits.js';
import { countsRows, isDate, readNumeral, UNCALCULATED, type Numeral } from './numerals.js';
import {
  cellsOf,
  columnName,
  refusal,
  titleOf,
  type Columns,
  type Row,
  type Table,
} from './table.js';

interface Cell extends Numeral {
  line: number;
  text: string;
}

export interface Positions {
  value: Pick<ScenarioInput, 'robots' | 'names' | 'byzantine' | 'corrupted'>;
  /** Which columns it is from, as the end of a sentence. */
  source: string;
  /** All that was left out or guessed. */
  notes: string[];
}

const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|mean|average):?$/i;
/** These may just as well name a robot in the middle. */
const MAYBE_SUMMARY = /^(?:cent(?:er|re|roid)|midpoint|median|avg|min|max|sd|std):?$/i;

function lastRowDoubts({ data, unit }: Table, name: string): string[] {
  const [first, before, last] = [0, -2, -1].map((row) => data.at(row)?.line ?? 0);
  const isSetApart = data.length > 3 && before - first === data.length - 2 && last > before + 1;
  return isSetApart || MAYBE_SUMMARY.test(name) ? [tables.mayBeSummary(unit, last)] : [];
}

/** One file has one decimal mark. Where nothing shows which, 1,234 is not guessed at. */
function checkDecimalMark({ delimiter, unit }: Table, rows: Cell[][]): string[] {
  const marked = rows.flat().filter(({ mark }) => mark);
  const certain = marked.find(({ doubtful }) => !doubtful)?.mark;
  const usual = delimiter === ';' ? marked[0]?.mark : '.';
  const isOpen = !certain && marked.length > 0 && delimiter !== ',';
  // Whoever writes 950 with no decimals does not write 1.200 with three.
  const wholes = (rows[0] ?? []).map((_, k) =>
    rows.reduce(
      (most, { [k]: { mark, value } }) => (mark ? most : Math.max(most, Math.abs(value))),
      0,
    ),
  );
  const isBesideWhole = ({ mark, text }: Cell, k: number) =>
    mark && wholes[k] >= (text.endsWith('0') ? 1 : 100);
  const odd =
    marked.find(({ mark }) => mark !== (certain ?? usual)) ??
    (isOpen ? rows.flatMap((cells) => cells.filter(isBesideWhole))[0] : undefined);
  if (odd)
    throw refusal(
      unit,
      odd.line,
      (odd.doubtful ? tables.ambiguousNumber : tables.mixedDecimals)(odd.text),
    );
  return isOpen && delimiter === ';' ? [tables.readAsDecimal(marked[0].text)] : [];
}

function leftOut(table: Table, { coordinates, name, liar }: Columns): string[] {
  const columns = range(table.width).filter(
    (column) =>
      ![...coordinates, name, liar].includes(column) && cellsOf(table, column).some(Boolean),
  );
  const hasIndex = !titleOf(table, 0) && columns[0] === 0 && countsRows(cellsOf(table, 0));
  const mayBeIndex =
    coordinates.length > 2 && table.data.length > 3 && countsRows(cellsOf(table, coordinates[0]));
  const others = columns.slice(hasIndex ? 1 : 0).map((column) => columnName(table, column));
  return [
    ...(hasIndex ? [tables.indexColumn] : []),
    ...(mayBeIndex ? [tables.mayBeIndex(columnName(table, coordinates[0]))] : []),
    ...(others.length > 0 ? [tables.leftOut(others)] : []),
  ];
}

function whyNoNumber(table: Table, text: string, column: number): string {
  const name = columnName(table, column);
  if (text === UNCALCULATED) return tables.uncalculatedIn(name);
  return isDate(text) || table.dates?.has(text)
    ? tables.isDate(text, name)
    : tables.notANumber(text, name);
}

function isLiarRow(table: Table, { line, cells }: Row, column: number): boolean {
  const text = cells[column] ?? '';
  if (text === UNCALCULATED) throw refusal(table.unit, line, whyNoNumber(table, text, column));
  const mark = marksLiar(text, titleOf(table, column));
  if (mark === null)
    throw refusal(table.unit, line, tables.notAMark(text, columnName(table, column)));
  return mark;
}

function readRow(table: Table, row: Row, { coordinates, name, liar }: Columns) {
  const { width, unit, exponent } = table;
  const { line, cells } = row;
  if (cells.length > width) throw refusal(unit, line, tables.cellCount(cells.length, width));
  const isLiar = liar !== null && isLiarRow(table, row, liar);
  // A liar needs no position.
  const isPlaced = !isLiar || coordinates.some((column) => cells[column]);
  const numbers = (isPlaced ? coordinates : []).map((column): Cell => {
    const text = cells[column] ?? '';
    const numeral = readNumeral(text, exponent);
    if (!numeral) throw refusal(unit, line, whyNoNumber(table, text, column));
    return { ...numeral, line, text };
  });
  return {
    numbers,
    at: numbers.map(({ value }) => value),
    name: name === null || cells[name] === UNCALCULATED ? '' : (cells[name] ?? ''),
    isLiar,
  };
}

export function positionsIn(table: Table, columns: Columns): Positions {
  const { data, unit } = table;
  const { coordinates, name, liar } = columns;
  assertRowCount(data.length, LIMITS.nodes);
  const rows = data.map((row) => readRow(table, row, columns));
  const doubts = checkDecimalMark(
    table,
    rows.map(({ numbers }) => numbers).filter(({ length }) => length > 0),
  );
  const last = rows[rows.length - 1];
  if (SUMMARY.test(last.name))
    throw refusal(unit, data[data.length - 1].line, tables.summaryRow(last.name));
  const long = rows.findIndex((row) => row.name.length > LIMITS.nameLength);
  if (long >= 0) throw refusal(unit, data[long].line, tables.longName(LIMITS.nameLength));

  const [robots, liars] = [false, true].map((wanted) =>
    rows.filter((row) => row.isLiar === wanted),
  );
  if (robots.length === 0) throw new InputError(tables.onlyLiars(columnName(table, liar!)));
  const [names, marks] = [name, liar].map((column) =>
    column === null ? null : columnName(table, column),
  );
  const points = robots.map(({ at }) => at);
  const lacksRoom = liar === null && isFull(withDefaults({ robots: points }));
  return {
    value: {
      robots: points,
      ...(name !== null && { names: robots.map((robot) => robot.name) }),
      ...(liar !== null && { byzantine: liars.length }),
      ...(liars.length > 0 && {
        corrupted: liars.map((row) => (row.at.length > 0 ? { name: row.name, at: row.at } : null)),
      }),
    },
    source: tables.source(
      coordinates.map((column) => columnName(table, column)),
      names,
      marks,
    ),
    notes: [
      ...table.notes,
      ...doubts,
      ...(lacksRoom ? [tables.noRoomForLiar(points.length)] : []),
      ...lastRowDoubts(table, last.name),
      ...leftOut(table, columns),
    ],
  };
}
