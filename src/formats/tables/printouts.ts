// What consoles print around a table, and how they line it up.
import { InputError } from '../../simulation/input-error.js';
import { tables } from '../../wording/tables.js';
import { assertCellCount, countOf } from './limits.js';
import type { Lines } from './lines.js';
import { looksNumeric } from './numerals.js';

/** The lines with all but the table blanked, so that each keeps its number. */
export interface Trimmed {
  lines: string[];
  notes: string[];
  exponent?: number;
}

/** Rules, the types under a tibble's titles, a matrix's name or size, LaTeX's commands, and marks of the end. */
const DECORATION =
  /^(?:[-_=+|:─┼\s]{3,}|(?:<\w+>\s*)+|[\w.]+ =|\d+\s?[×x]\s?\d+ (?:table|double|single|Matrix.*|Array.*|DataFrame)|\[\d+ rows x \d+ columns\]|>>(?: \w+)?|EOF|END|\\(?:begin|end|\w+rule|hline|centering|caption|label)\b.*)$/;
const SCALE = /^1\.0+e([+-]\d+)\s+\*$/;
const SHORTENED =
  /^(?:\.\.+\s+\.\.\.|⋮|# [ℹi…]+ (?:with )?[\d,]+ more (?:rows|variables)|\[ reached )/;

const LONGEST_ALIGNED = 1000;

interface Word {
  text: string;
  start: number;
  end: number;
}

const wordsOf = (line: string): Word[] =>
  [...line.matchAll(/\S+/g)].map(({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }));

/** Joins words that are a space apart, unless the second is under a title of its own. */
function cellsUnder(titles: Word[], line: string): Word[] {
  const titleOver = ({ start, end }: Word) =>
    titles.find((title) => title.start < end && start < title.end);
  const [words, cells] = [wordsOf(line), [] as Word[]];
  for (const word of words) {
    const [last, title] = [cells.at(-1), titleOver(word)];
    const followsText =
      last?.end === word.start - 1 && /\p{L}/u.test(last.text) && !looksNumeric(last.text);
    const isColumn = (before: Word) =>
      title !== undefined &&
      (titleOver(before)
        ? title !== titleOver(before)
        : looksNumeric(word.text) &&
          words.filter((each) => titleOver(each) === title).length === 1);
    const isOwn = !last || !followsText || isColumn(last);
    if (isOwn) cells.push(word);
    else Object.assign(last, { text: `${last.text} ${word.text}`, end: word.end });
  }
  return cells;
}

/** R and pandas print names with spaces bare, in lines that are all as long as the header. */
function withNamesQuoted(lines: string[]): string[] {
  const isRow = (line: string) => /^\s*[^\s#]/.test(line);
  const [header = '', ...below] = lines.filter(isRow);
  // pandas gives the title of its index a line of its own.
  const rows = below.slice(below[0]?.trimEnd().length < header.search(/\S/) ? 1 : 0);
  const isAligned = (line: string) => line.length === header.length && !/[\t",;|]/.test(line);
  if (header.length > LONGEST_ALIGNED || rows.length < 2 || ![header, ...rows].every(isAligned))
    return lines;
  const titles = wordsOf(header);
  const [extra, ...others] = new Set(
    rows.map((row) => cellsUnder(titles, row).length - titles.length),
  );
  if (titles.some(({ text }) => looksNumeric(text)) || others.length > 0 || extra < 0 || extra > 1)
    return lines;
  const quoted = ({ text }: Word) => (text.includes(' ') ? `"${text}"` : text);
  return lines.map((line) =>
    isRow(line) && line !== header ? cellsUnder(titles, line).map(quoted).join(' ') : line,
  );
}

/** Each keeps the line's length, so that it stays under its titles. */
const inPlace = (line: string, pattern: RegExp, write: (...parts: string[]) => string) =>
  line.replace(pattern, (whole, ...parts: string[]) => write(...parts).padStart(whole.length));

function withPlainCells(lines: string[]): string[] {
  const isTibble = lines.some((line) => line.startsWith('# A tibble'));
  const isLatex = lines.some((line) => /&.*\\\\\s*$/.test(line.slice(0, LONGEST_ALIGNED)));
  if (isLatex) assertCellCount(countOf(lines.join('\n'), /&/g));
  return lines.map((line) => {
    if (isLatex) return line.replace(/\\\\.*|\\hline|[{}$]|\\(?=_)/g, '').replaceAll('&', '\t');
    // A tibble pads its exponents, as in "1.5 e- 9".
    if (isTibble)
      return inPlace(
        line,
        /(?<![\d.-])(-?[\d.]+) {0,9}e([+-]?) {0,3}(\d+)\b/g,
        (digits, sign, power) => `${digits}e${sign}${power}`,
      );
    // R numbers the rows of a matrix as [1,] and its columns as [,1], and data.table its rows as 1:.
    return line
      .replace(/^\s*\[\d+,\]/, '')
      .replace(/\[,(\d+)\]/g, 'V$1')
      .replace(/^( {0,9}\d+):(?= )/, '$1 ');
  });
}

/** A dash for each column is a row of missing values, unless it underlines the titles. */
function isRowOfDashes(lines: string[], i: number): boolean {
  if (lines[i].length > LONGEST_ALIGNED || !/^-(?:[\s|]+-)+$/.test(lines[i])) return false;
  const cellsAt = (k: number) => lines[k]?.split(/[\s|]+/, LONGEST_ALIGNED) ?? [];
  const isUnderline = i > 0 && lines[i - 1] !== '' && !cellsAt(i - 1).some(looksNumeric);
  const fits = [i - 1, i + 1].some((k) => cellsAt(k).length === cellsAt(i).length);
  return lines[i].includes('\t') || (fits && !isUnderline);
}

export function withoutDecoration({ lines, numbers }: Lines): Trimmed {
  const trimmed = lines.map((line) => line.trim());
  if (trimmed.some((line) => SHORTENED.test(line))) throw new InputError(tables.shortened);
  if (trimmed.some((line) => /^Columns? \d+(?: through \d+)?$/.test(line)))
    throw new InputError(tables.wrapped);
  const scale = trimmed.flatMap((line) => SCALE.exec(line)?.[1] ?? []).at(0);
  const blanked = trimmed.flatMap((line, i) =>
    DECORATION.test(line) && !isRowOfDashes(trimmed, i) ? i : [],
  );
  const worded = blanked
    .filter((i) => /[a-z\d]|^-(?: +-)+$/i.test(trimmed[i].slice(0, LONGEST_ALIGNED)))
    .map((i) => numbers[i]);
  const isBlanked = new Set(blanked);
  const bare = lines.map((line, i) => (isBlanked.has(i) || SCALE.test(trimmed[i]) ? '' : line));
  return {
    lines: withNamesQuoted(withPlainCells(bare)),
    exponent: scale === undefined ? undefined : Number(scale),
    notes: [
      ...(scale ? [tables.scaled(Number(scale))] : []),
      ...(worded.length > 0 ? [tables.noData(worded)] : []),
    ],
  };
}
