// From text to rows of cells: delimiters, quotes and comments.
import Papa from 'papaparse';
import { tables } from '../../wording/tables.js';
import { onSeparateLines, PLACEHOLDER, takePoints, withPointsSpread } from './brackets.js';
import { assertCellCount, countOf } from './limits.js';
import { linesOf } from './lines.js';
import { isNumeral } from './numerals.js';
import { withoutPreamble } from './preambles.js';
import {
  commonWidth,
  hasNumbers,
  refusal,
  withoutEmptyEnds,
  type Row,
  type Sheet,
} from './table.js';

/** Where two fit equally, the earlier wins: "1,5;2,5" is two numbers, not three cells. */
const DELIMITERS = ['\t', ';', '|', ' ', ','];
/** A spreadsheet's #N/A or #DIV/0! is a bad cell, and no comment. */
const COMMENT = /^\s*(?:#(?!N\/A|[A-Z/\d]+[!?])|\/\/|%|```)/;
const SAMPLE_LINES = 200;
const LONGEST_SAMPLE = 5000;

/** A unit in brackets stays with its title. */
function splitAtSpaces(line: string): string[] {
  return [...line.matchAll(/"((?:[^"]|"")*)"|\S+(?: [([][\p{L}°/]{1,8}[)\]])?/gu)].map(
    ([cell, inner]) => inner?.replaceAll('""', '"') ?? cell,
  );
}

const splitLine = (line: string, delimiter: string): string[] =>
  delimiter === ' '
    ? splitAtSpaces(line)
    : (Papa.parse<string[]>(tightened(line, delimiter), { delimiter }).data[0] ?? []).map((cell) =>
        cell.trim(),
      );

/** Papa takes a quote for text unless it starts the cell, so spaces before one go. */
const tightened = (text: string, delimiter: string) =>
  text.replace(/(?<! )( *)("[^"]*")/g, (whole, _, quoted: string, at: number) =>
    at === 0 || text[at - 1] === delimiter || text[at - 1] === '\n' ? quoted : whole,
  );

function guessDelimiter(lines: string[]): string {
  const filled = lines.filter((line) => /[\d\uE000]/.test(line));
  const plain = filled.filter((line) => !COMMENT.test(line));
  const sample = (plain.length > 0 ? plain : filled).slice(0, SAMPLE_LINES);
  const score = (delimiter: string) =>
    sample.reduce((sum, line) => {
      const cells = splitLine(line.slice(0, LONGEST_SAMPLE), delimiter);
      // In "10 Elm Rd, 0, 0" the spaces only seem to part numbers.
      if (delimiter === ' ' && cells.some((cell) => /^[\d.+-]*[,;|]$/.test(cell))) return sum;
      const numbers = cells.includes(PLACEHOLDER) ? 2 : Math.min(2, cells.filter(isNumeral).length);
      return sum + (cells.length > 1 ? numbers * numbers + 0.1 : numbers);
    }, 0);
  const scores = DELIMITERS.map(score);
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

function splitRows(lines: string[], numbers: number[], delimiter: string): Row[] {
  const text = lines.join('\n');
  const end = delimiter === ' ' ? '\\S(?!\\S)' : delimiter.replace(/\W/, '\\$&');
  assertCellCount(countOf(text, new RegExp(`"[^"]*"(?:${end})?|${end}`, 'g')));
  if (delimiter === ' ')
    return lines.map((line, i) => ({ line: numbers[i], cells: splitAtSpaces(line) }));
  const rows: Row[] = [];
  let at = 0;
  Papa.parse<string[]>(tightened(text, delimiter), {
    delimiter,
    newline: '\n',
    step({ data, errors }) {
      if (errors.length > 0) throw refusal('line', numbers[at], tables.unclosedQuote);
      rows.push({ line: numbers[at], cells: data.map((cell) => cell.trim()) });
      at += data.join('').split('\n').length;
    },
  });
  return rows;
}

/** Of the lines that start with #, those that are a row whose name does, or a header whose first title is #. */
function rowsAmongComments(lines: string[], delimiter: string): Set<number> {
  const all = lines.map((text, line) => ({ text, line })).filter(({ text }) => /\w/.test(text));
  const split = (some: typeof all) =>
    withoutEmptyEnds(
      some.map(({ text, line }) => ({
        line,
        cells: splitLine(text.slice(0, LONGEST_SAMPLE), delimiter),
      })),
    );
  const marked = split(all.filter(({ text }) => /^\s*#/.test(text) && COMMENT.test(text)));
  const plain = split(all.filter(({ text }) => !COMMENT.test(text)).slice(0, SAMPLE_LINES));
  const numbered = plain.filter(hasNumbers);
  const width = commonWidth(numbered.length > 0 ? numbered : marked.filter(hasNumbers));
  const isNamed = numbered.every(({ cells }) => !isNumeral(cells[0]));
  const isRow = ({ cells: [first, ...rest] }: Row) =>
    isNamed &&
    (numbered.length === 0 || /^#[^\s#]/.test(first)) &&
    rest.length === width - 1 &&
    rest.filter(isNumeral).length >= Math.min(2, width - 1);
  const isHeader = ({ cells }: Row) => delimiter !== ' ' && cells.length > 1 && cells[0] === '#';
  return new Set(marked.filter((row) => isRow(row) || isHeader(row)).map(({ line }) => line));
}

export function sheetInText(text: string): Sheet {
  const all = linesOf(onSeparateLines(text));
  const { numbers } = all;
  const { lines: given, ...preamble } = withoutPreamble(all);
  const declared = /^"?sep=(.)"?[\s;,]*$/i.exec(given[0])?.[1];
  if (declared) given[0] = '';
  // Markdown has a bar at each end of a row. Brackets hold the points only if most rows have them.
  const bare = given.map((line) => line.replace(/^\s*\|(.*)\|\s*$/, '$1'));
  const taken = bare.map(takePoints);
  const hasPoints =
    2 * taken.filter(({ points }) => points.length > 0).length >
    bare.filter((line) => /\d/.test(line) && !COMMENT.test(line)).length;
  const lines = hasPoints ? taken.map(({ rest }) => rest) : bare;
  const delimiter = declared ?? guessDelimiter(lines);

  const kept = rowsAmongComments(lines, delimiter);
  const comments: Sheet['comments'] = [];
  const uncommented = lines.map((line, i) => {
    if (!COMMENT.test(line) || kept.has(i))
      return line.replace(/(?<=[\d\uE000])\s+(?:#|\/\/)\s[^"]*$/, '');
    const words = line
      .slice(0, LONGEST_SAMPLE)
      .replace(/^\s*[#/%]+\s*(?:(?:columns|fields|format)\s*[:=])?/i, '');
    const ways = comments.length < SAMPLE_LINES ? [' ', ',', delimiter] : [];
    comments.push({ line: numbers[i], splits: ways.map((way) => splitLine(words, way)) });
    return '';
  });
  const rows = withoutEmptyEnds(splitRows(uncommented, numbers, delimiter));
  const points = new Map(taken.map((each, i) => [numbers[i], each.points]));
  return {
    ...preamble,
    rows: hasPoints ? withPointsSpread(rows, points) : rows,
    comments,
    hasQuotedIndex: uncommented.some((line) => /^"\d+".(?:"[^"]*".)?-?\d/.test(line)),
    unit: 'line',
    delimiter: hasPoints && delimiter !== ';' ? ',' : delimiter,
  };
}
