// Points in brackets, as GeoGebra, Python, MATLAB, R and GIS tools print them.
import { InputError } from '../../simulation/input-error.js';
import { tables } from '../../wording/tables.js';
import { assertCellCount, assertRowCount, assertValueCount, countOf } from './limits.js';
import { isNumeral, looksNumeric } from './numerals.js';
import { rowsOfColumns, titledTable, type Row, type Table } from './table.js';
import { axisTitle } from './titles.js';

/** A comma before a digit is a decimal mark if something else parts the numbers. */
function splitInside(text: string): string[] {
  const inside = text.trim().replace(/,$/, '');
  const separator = /[|;]/.test(inside)
    ? /[|;]/
    : /,\s/.test(inside)
      ? /,\s/
      : inside.includes(',')
        ? ','
        : /\s+/;
  return inside.split(separator).map((cell) => cell.trim());
}

const NUMBERS = String.raw`[\s\d.,;|eE+−-]{3,800}`;
const POINT = new RegExp(
  String.raw`("?)(?:SRID=\d+;)?(?:\b(?:(?:MULTI)?POINT ?(Z?M?) ?|c)(?=\())?(?:\(\((${NUMBERS})\)\)|[([{<](${NUMBERS})[)\]}>])\1`,
  'gi',
);

/** Stands for a point while its line is split, since the point's own commas are no delimiters. */
export const PLACEHOLDER = '\uE000';

/** The line with a placeholder for each point, and the points. */
export function takePoints(line: string): { rest: string; points: string[][] } {
  const points: string[][] = [];
  const rest = line.replace(POINT, (whole, _, axes = '', twice?: string, once?: string) => {
    const cells = splitInside(twice ?? once!);
    if (cells.length < 2 || !cells.every(isNumeral)) return whole;
    points.push(/m/i.test(axes) ? cells.slice(0, -1) : cells);
    // R's c(…) is in lower case, and C(…) is a point's name.
    return whole.startsWith('C(') ? `C${PLACEHOLDER}` : PLACEHOLDER;
  });
  const [name, end] = rest.split(PLACEHOLDER);
  const isNamed = points.length === 1 && !/[\t,;|"]/.test(name) && /^[\s,;]*$/.test(end);
  const label = isNamed && name.trim().replace(/[=:]$/, '').trim();
  return { rest: label === false ? rest : `${label}\t${PLACEHOLDER}`.trimStart(), points };
}

/** Gives each coordinate of a point in brackets a column of its own. `points` has those of each line. */
export function withPointsSpread(rows: Row[], points: Map<number, string[][]>): Row[] {
  const first = rows.find(({ cells }) => cells.includes(PLACEHOLDER));
  if (!first) return rows;
  const spread = (
    { line, cells }: Row,
    cellsFor: (cell: string, point: string[]) => string[],
    model: Row,
  ) => {
    const waiting = points.get(model.line)!.toReversed();
    return {
      line,
      cells: cells.flatMap((cell, k) =>
        model.cells[k] === PLACEHOLDER ? cellsFor(cell, waiting.pop() ?? []) : cell,
      ),
    };
  };
  const titles = (title: string, point: string[]) =>
    point.map((_, k) => axisTitle(title.replace(/[,;]$/, ''), k, point.length));
  return rows.map((row) =>
    row.line < first.line && row.cells.length === first.cells.length
      ? spread(row, titles, first)
      : spread(row, (_, point) => point, row),
  );
}

/** One line of several points, as in "A = (0, 0), B = (4, 1)", becomes a line for each. */
export function onSeparateLines(text: string): string {
  const count = countOf(text, POINT);
  assertCellCount(2 * count);
  if (count < 2 || text.trim().includes('\n')) return text;
  assertRowCount(count);
  return takePoints(text).points.length > 1 ? text.replace(/(?<=[)\]])[,;]? ?(?=.)/g, '\n') : text;
}

const OPENING =
  /^\s*(?:[\w.$]{1,60}\s*(?::?=|<-)\s*)?(?:SRID=\d+;)?(?:(?:[\w.]{0,20}(?:array|tensor|matrix|rbind|list)|MULTIPOINT|LINESTRING|POLYGON) ?Z? ?(?=\()|(?=[[{]))/i;

const INNERMOST = /[([{]([^()[\]{}]*)[)\]}]/g;

/** A whole text that is one list of points, or null. */
export function listOfPoints(given: string): Table | null {
  const text = given.replace(/^(?:[%#].*\n){1,9}/, '');
  const opening = OPENING.exec(text);
  if (!opening) return null;
  const body = text
    .slice(opening[0].length)
    .replace(/\b(?:np|numpy)\.(?:float|int)\d+\(([^()]{1,40})\)/g, '$1')
    .replace(/,\s{0,20}dtype=[\w.'"]+/, '')
    .replace(/\b(?:c|array)\(/g, '(')
    .replace(/(?:%|#|(?<=\d ?)\.\.\.$).*/gm, '')
    .trim();
  const ends = /[)\]}](['ᵀ]?);?$/.exec(body);
  if (!ends || /[^\s\d.,;|e+−()[\]{}-]/i.test(body.replace(/nan|inf|'/gi, ''))) return null;
  if (body.includes('...')) throw new InputError(tables.shortened);
  assertValueCount(body);
  const groups = [...body.matchAll(INNERMOST)].map(([, inside]) => inside);
  const isText = /POINT|STRING|GON/i.test(opening[0]);
  const isOneList = groups.length === 1 && (isText || !/^[([{]\s*[([{]/.test(body));
  // Numbers outside the innermost brackets would be lost.
  if (/\d/.test(body.replace(INNERMOST, ''))) return null;
  const rows = isOneList
    ? groups[0].split(isText ? ',' : /[;\n]\s*/).map((row) => row.split(/[\s,]+/).filter(Boolean))
    : groups.map(splitInside);
  const filled = rows.filter((cells) => cells.length > 0);
  if (
    filled.length === 0 ||
    !filled.every((cells) => cells.every(looksNumeric)) ||
    (isOneList && !isText && filled.length === 1)
  )
    return null;
  if (ends[1]) return titledTable([], rowsOfColumns(filled));
  const isClosed = /GON/i.test(opening[0]) && String(filled[0]) === String(filled.at(-1));
  return isClosed
    ? titledTable([], filled.slice(0, -1), [tables.closingPoint])
    : titledTable([], filled);
}
