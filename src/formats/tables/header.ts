// Which rows are titles, header and data, and which columns are coordinates and names.
import { maxBy, range } from '../../geometry/point.js';
import { InputError } from '../../simulation/input-error.js';
import { LIMITS } from '../../simulation/limits.js';
import { problems } from '../../wording/problems.js';
import { isNumeral, looksNumeric, readNumeral } from './numerals.js';
import type { Row } from './rows.js';

export interface Layout {
  header: Row | null;
  data: Row[];
  width: number;
  coordinates: number[];
  nameColumn: number | undefined;
}

const AXES = ['x', 'y', 'z', 'w'];
const NAME = /^(?:robot )?(?:name|label)$|^(?:robot|node|agent)$/;
const INDEX = /^(?:robot |node )?(?:|id|i|idx|index|n|no|nr|num|number|row|unnamed 0)$/;
const MOST_COLUMNS = 10 * LIMITS.dimensions;

/** "Pos_X (m)" becomes "pos x". */
const simplify = (title: string) =>
  title
    .slice(0, 80)
    .replace(/[([].*/, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

/** The place of a column among the coordinates, if its title names one. */
function axisOf(title: string): number | undefined {
  const core = simplify(title)
    .replace(/\b(?:pos|position|coord|coordinate|start|m|cm|mm|km|px)\b/g, '')
    .trim();
  const numbered = /^x ?(\d+)$/.exec(core);
  if (numbered) return Number(numbered[1]);
  const letter =
    /^([xyzw])0?$/.exec(core)?.[1] ??
    (/^(?:lon|lng|longitude)$/.test(core) ? 'x' : /^lat(?:itude)?$/.test(core) ? 'y' : '');
  return letter ? AXES.indexOf(letter) : undefined;
}

const hasNumbers = ({ cells }: Row) => cells.some(looksNumeric);

function commonWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return maxBy([...counts], ([width, count]) => count + width / (MOST_COLUMNS + 1))[0];
}

/** pandas heads unnamed columns ",0,1". */
const isNumberedHeader = ({ cells }: Row) =>
  cells.length > 2 && cells.every((cell, i) => cell === (i === 0 ? '' : String(i - 1)));

function splitOffHead(rows: Row[], notes: string[]): Pick<Layout, 'header' | 'data' | 'width'> {
  const numbered = rows.filter(hasNumbers);
  if (numbered.length === 0) throw new InputError(problems.noPositions);
  const width = commonWidth(numbered);
  const namesAxes = (row: Row) =>
    !hasNumbers(row) && row.cells.some((cell) => axisOf(cell) !== undefined);
  const isData = (row: Row, i: number) => {
    if (!hasNumbers(row) || (i === 0 && isNumberedHeader(row) && rows[1]?.cells[0] !== ''))
      return false;
    // A title may hold a number, as in "Run 3", but then it is above a header or of another width.
    const numbers = row.cells.filter(looksNumeric).length;
    if (numbers === row.cells.length && numbers > 1) return true;
    if (numbers === 1 && rows.slice(i + 1, i + 6).some(namesAxes)) return false;
    return numbers > 1 || looksNumeric(row.cells[0]) || row.cells.length === width;
  };
  const first = rows.findIndex(isData);
  if (first < 0) throw new InputError(problems.noPositions);
  const head = rows.slice(0, first);
  const header =
    head.findLast(namesAxes) ?? head.findLast(({ cells }) => cells.length === width) ?? null;
  for (const row of head) {
    if (row !== header) notes.push(problems.skippedTitle(row.line, row.cells.join(' ')));
  }
  // R leaves out the title of its column of row names.
  const isShifted =
    header &&
    header.cells.length === width - 1 &&
    rows[first].cells[0] === '1' &&
    countsRows(rows.slice(first), 0);
  const titles = header && { ...header, cells: isShifted ? ['', ...header.cells] : header.cells };
  return { header: titles, data: rows.slice(first), width: titles?.cells.length ?? width };
}

function countsRows(data: Row[], column: number): boolean {
  const start = readNumeral(data[0].cells[column] ?? '')?.value;
  return (
    (start === 0 || start === 1) &&
    data.every(({ cells }, i) => cells[column] === String(start + i))
  );
}

function namedCoordinates({ line, cells }: Row): number[] {
  const named = cells.flatMap((title, column) => {
    const axis = axisOf(title);
    return axis === undefined ? [] : [{ axis, column, title }];
  });
  named.sort((a, b) => a.axis - b.axis);
  const start = named[0] && /\d/.test(named[0].title) ? named[0].axis : 0;
  named.forEach(({ axis, title }, i) => {
    if (axis === start + i) return;
    const cause =
      axis < start + i
        ? problems.repeatedColumn(title)
        : problems.missingColumn(start === 0 && i < 4 ? AXES[i] : `x${start + i}`);
    throw new InputError(problems.atLine(line, cause));
  });
  return named.map(({ column }) => column);
}

export function findLayout(rows: Row[], notes: string[]): Layout {
  const wide = rows.find(({ cells }) => cells.length > MOST_COLUMNS);
  if (wide)
    throw new InputError(
      problems.atLine(wide.line, problems.tooLong(MOST_COLUMNS, wide.cells.length)),
    );
  const { header, data, width } = splitOffHead(rows, notes);
  const columns = range(width);
  const titleOf = (column: number) => (header ? simplify(header.cells[column]) : null);
  const isTitled = (pattern: RegExp) => (column: number) => pattern.test(titleOf(column) ?? '?');
  // One number is enough, so that a column of mistakes is never taken for names.
  const holdsNumbers = (column: number) => data.some(({ cells }) => isNumeral(cells[column] ?? ''));
  const unclaimed = columns.filter(
    (c) => holdsNumbers(c) && !isTitled(NAME)(c) && !isTitled(INDEX)(c),
  );

  let coordinates = header ? namedCoordinates(header) : [];
  if (header && coordinates.length === 1 && unclaimed.length > 1) {
    throw new InputError(problems.atLine(header.line, problems.missingColumn('y')));
  }
  if (coordinates.length === 0) coordinates = unclaimed;
  const hasIndex = !header && coordinates.length > 2 && data.length > 2 && countsRows(data, 0);
  if (hasIndex) {
    coordinates = coordinates.slice(1);
    notes.push(problems.indexColumn);
  }
  if (coordinates.length === 0) throw new InputError(problems.noPositions);

  const others = columns.filter(
    (c) => !coordinates.includes(c) && data.some(({ cells }) => cells[c]),
  );
  const nameColumn = others.find(isTitled(NAME)) ?? others.find((column) => !holdsNumbers(column));
  for (const column of others) {
    if (column === nameColumn || isTitled(INDEX)(column) || (hasIndex && column === 0)) continue;
    notes.push(problems.ignoredColumn(problems.column(column, header?.cells[column])));
  }
  return { header, data, width, coordinates, nameColumn };
}
