// Variables as programs spell them out: R's dput, a vector for each axis, and what Octave saves.
import { range } from '../../basics/lists.js';
import { InputError } from '../../simulation/input-error.js';
import { tables } from '../../wording/tables.js';
import { assertValueCount, countOf, MOST_COLUMNS, MOST_ROWS } from './limits.js';
import { assertTableSize, rowsOfColumns, titledTable, type Table } from './table.js';
import { namesAxes } from './titles.js';

interface Variable {
  name: string;
  /** Its values, as they are written. */
  list: string;
}

const COMMENT = /^[ \t]*[#%].*/gm;
const CELL = /"([^"]*)"|'([^']*)'|[^\s,;]+/g;

const cellsIn = (list: string): string[] =>
  [...list.matchAll(CELL)].map(
    ([bare, double, single]) => double ?? single ?? bare.replace(/(?<=\d)L$/, ''),
  );

function sideBySide(variables: Variable[], others: string[]): Table {
  assertValueCount(variables.map(({ list }) => list).join('\n'));
  const vectors = variables.map(({ name, list }) => ({ name, cells: cellsIn(list) }));
  const [first] = vectors;
  const odd = vectors.find(({ cells }) => cells.length !== first.cells.length);
  if (odd)
    throw new InputError(
      tables.unequalLengths(first.name, first.cells.length, odd.name, odd.cells.length),
    );
  return titledTable(
    vectors.map(({ name }) => name),
    rowsOfColumns(vectors.map(({ cells }) => cells)),
    others.length > 0 ? [tables.otherVariables(others)] : [],
  );
}

const R_TABLE =
  /^\s*(?:[\w.]{1,60} ?(?:<-|=) ?)?(?:structure\(list|data\.frame|data\.table|tibble|cbind)\(/;
const ASSIGNMENT =
  /(?<![\w.])([a-z.][\w.]{0,40})\s{0,9}(?:<-|=)\s{0,9}(?:(?:c\(|(?:\w{0,9}\.?array\()?\[)([^()[\]]*)[)\]](?!\s{0,9}[-+*/^.])|(\d{1,4}):(\d{1,4})\b)?/gi;
const R_ATTRIBUTE = /^(?:class|row\.names|levels|stringsAsFactors|dtype|\..*)$/;

/** As in `x <- c(0, 4.5)` or `x = [0 4.5]`, alone or as the columns of a data frame. */
function namedVectors(text: string): Table | null {
  if (!/c\(|\[|\d:\d/i.test(text) || countOf(text, COMMENT) > MOST_ROWS) return null;
  const vectors: Variable[] = [];
  const others: string[] = [];
  for (const [, name, list, from, to] of text.replace(COMMENT, '').matchAll(ASSIGNMENT)) {
    if (vectors.length > MOST_COLUMNS || others.length > MOST_ROWS) return null;
    if (R_ATTRIBUTE.test(name)) continue;
    if (list !== undefined) vectors.push({ name, list });
    else if (from)
      vectors.push({
        name,
        list: range(Math.max(0, +to - +from + 1))
          .map((i) => +from + i)
          .join(' '),
      });
    else others.push(name);
  }
  const names = vectors.map(({ name }) => name);
  // Otherwise they are named points, as in A = [0, 0].
  const areAxes =
    countOf(vectors[0]?.list ?? '', CELL, 3) > 3 &&
    names.filter((name) => namesAxes([name])).length > 1;
  if (vectors.length < 2 || !(R_TABLE.test(text) || areAxes)) return null;
  const own = R_TABLE.exec(text)?.[0];
  return sideBySide(
    vectors,
    others.filter((name) => !own?.trimStart().startsWith(`${name} `)),
  );
}

const R_MATRIX = /^\s*(?:[\w.]{1,60} ?(?:<-|=) ?)?(?:matrix|structure)\(\s*c\(([^()]*)\)(.*)$/s;

/** R fills a matrix column by column, unless it is told otherwise. */
function matrixOfR(text: string): Table | null {
  const [, list, rest] = R_MATRIX.exec(text) ?? [];
  if (!list) return null;
  assertValueCount(text);
  const cells = cellsIn(list);
  const given = (pattern: RegExp) => Number(pattern.exec(rest)?.[1]);
  const height =
    given(/(?:dim = c\(|nrow ?= ?|^\s*,)\s*(\d+)/i) || cells.length / given(/ncol ?= ?(\d+)/);
  const width = cells.length / height;
  if (!Number.isInteger(height) || !Number.isInteger(width))
    throw new InputError(tables.noShape(cells.length));
  assertTableSize(height, width);
  const isByRow = /byrow ?= ?T/.test(rest);
  const titles = cellsIn(/c\(([^()]*)\)\s*\)\s*\)\s*$/.exec(rest)?.[1] ?? '');
  return titledTable(
    titles.length === width ? titles : [],
    range(height).map((row) =>
      range(width).map((column) => cells[isByRow ? row * width + column : column * height + row]),
    ),
  );
}

/** A file of one variable is a plain table under comments, and needs nothing from here. */
function savedByOctave(text: string): Table | null {
  const blocks = text.split(/^# name: /m, MOST_ROWS + 2).slice(1);
  if (blocks.length < 2 || blocks.length > MOST_ROWS) return null;
  const variables = blocks.map((block) => {
    const [name] = block.split('\n', 1);
    return {
      name,
      list: block.slice(name.length).replace(COMMENT, '').trim(),
    };
  });
  const hasSeveral = (list: string) => /[^\s,;][\s,;]+[^\s,;]/.test(list);
  const matrix = variables.find(
    ({ list }) => list.includes('\n') && hasSeveral(list.split('\n', 1)[0]),
  );
  const used = matrix ? [matrix] : variables.filter(({ list }) => hasSeveral(list));
  const isUsed = new Set(used);
  const others = variables.filter((each) => !isUsed.has(each)).map(({ name }) => name);
  if (used.length === 0) throw new InputError(tables.noPositions);
  if (!matrix) return sideBySide(used, others);
  assertValueCount(matrix.list);
  const rows = matrix.list.split(/\n\s*/).map(cellsIn);
  return titledTable([], rows, [tables.otherVariables(others)]);
}

export const tableInVariables = (text: string): Table | null =>
  savedByOctave(text) ?? matrixOfR(text) ?? namedVectors(text);
