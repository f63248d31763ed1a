import Papa from 'papaparse';
import { InputError } from '../../simulation/input-error.js';
import { LIMITS } from '../../simulation/limits.js';
import { problems } from '../../wording/problems.js';
import { isNumeral } from './numerals.js';

export interface Row {
  line: number;
  cells: string[];
}

/** Where two fit equally, the earlier wins: "1,5;2,5" is two numbers, not three cells. */
const DELIMITERS = ['\t', ';', '|', ' ', ','];
/** A spreadsheet's #N/A or #DIV/0! is a bad cell, and no comment. */
const COMMENT = /^\s*(?:#(?!N\/A|[A-Z/\d]+[!?])|\/\/|%|```)/;
const SAMPLE_LINES = 200;

function splitAtSpaces(line: string): string[] {
  return [...line.matchAll(/"((?:[^"]|"")*)"|\S+/g)].map(
    ([cell, inner]) => inner?.replaceAll('""', '"') ?? cell,
  );
}

const splitLine = (line: string, delimiter: string): string[] =>
  delimiter === ' '
    ? splitAtSpaces(line)
    : (Papa.parse<string[]>(line, { delimiter }).data[0] ?? []);

function guessDelimiter(lines: string[]): string {
  const sample = lines
    .filter((line) => /\d/.test(line) && !COMMENT.test(line))
    .slice(0, SAMPLE_LINES);
  const score = (delimiter: string) =>
    sample.reduce((sum, line) => {
      const cells = splitLine(line.slice(0, 5000), delimiter);
      const numbers = Math.min(2, cells.filter(isNumeral).length);
      return sum + (cells.length > 1 ? numbers * numbers + 0.1 : numbers);
    }, 0);
  const scores = DELIMITERS.map(score);
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

function splitRows(lines: string[], delimiter: string): Row[] {
  if (delimiter === ' ')
    return lines.map((line, i) => ({ line: i + 1, cells: splitAtSpaces(line) }));
  const rows: Row[] = [];
  let line = 1;
  // Papa takes a quote for text unless it starts the cell, so spaces before one go.
  const text = lines
    .join('\n')
    .replace(/(?<! )( *)("[^"]*")/g, (whole, _, quoted: string, at: number, all: string) =>
      at === 0 || all[at - 1] === delimiter || all[at - 1] === '\n' ? quoted : whole,
    );
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors }) {
      if (errors.length > 0) throw new InputError(problems.atLine(line, problems.unclosedQuote));
      rows.push({ line, cells: data.map((cell) => cell.trim()) });
      line += data.join('').split('\n').length;
    },
  });
  return rows;
}

/** The rows that hold anything, without comments and without empty cells at their ends. */
export function readRows(text: string, notes: string[]): { rows: Row[]; delimiter: string } {
  const lines = text.split('\n');
  const filled = lines.filter((line) => /\d/.test(line)).length;
  // Generous, since titles and comments may hold digits too. The exact limit is checked later.
  if (filled > 10 * LIMITS.nodes) throw new InputError(problems.tooManyRows(filled, LIMITS.nodes));
  const declared = /^"?sep=(.)"?[\s;,]*$/i.exec(lines[0])?.[1];
  if (declared) lines[0] = '';
  const delimiter = declared ?? guessDelimiter(lines);

  const uncommented = lines.map((line, i) => {
    if (!COMMENT.test(line)) return line.replace(/(?<=\d)\s+(?:#|\/\/)\s[^"]*$/, '');
    const cells = splitLine(line, delimiter);
    const namesIndexColumn = delimiter !== ' ' && cells.length > 1 && cells[0].trim() === '#';
    if (namesIndexColumn) return line;
    if (cells.slice(-2).filter(isNumeral).length === 2) notes.push(problems.commentLikeRow(i + 1));
    return '';
  });
  const rows = splitRows(uncommented, delimiter)
    .map(({ line, cells }) => ({ line, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) }))
    .filter(({ cells }) => cells.length > 0);
  return { rows, delimiter };
}
