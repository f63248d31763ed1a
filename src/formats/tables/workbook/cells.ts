// The cells of a worksheet that hold something, as they were last calculated.
import { InputError } from '../../../simulation/input-error.js';
import { LIMITS } from '../../../simulation/limits.js';
import { tables } from '../../../wording/tables.js';
import { assertCellCount, countOf, MOST_ROWS } from '../limits.js';
import { UNCALCULATED } from '../numerals.js';
import { dateStylesIn, dateText } from './dates.js';
import type { Parts } from './parts.js';
import { isSet, walk, type Attributes } from './xml.js';

/** Only the cells that hold something are listed, because a far one would take thousands of empty ones. */
export interface SparseRow {
  line: number;
  isHidden: boolean;
  /** Columns are counted from 0. */
  cells: { column: number; text: string }[];
}

export interface Cells {
  rows: SparseRow[];
  /** The first and the last column of each hidden range. */
  hiddenColumns: number[][];
  dates: Set<string>;
}

/** No name, number or point is longer, and one long string could fill every cell. */
const LONGEST_TEXT = 1200;
/** A formula counts only if no value follows it. */
const CONTENT =
  /<(?:\w+:)?(?:(?:v|is)(?:\s[^<>]*)?(?<!\/)>(?!<\/)|f[\s>](?![^<]*(?:<\/[\w:]+>\s*)?<(?:\w+:)?v>[^<]))/g;
const WITHOUT_PLACE = /<(?:\w+:)?(?:c|row)(?!\sr=)[\s/>]/;

export const hasContent = (xml: string): boolean => xml.search(CONTENT) >= 0;

const clipped = (text: string) => text.trim().slice(0, LONGEST_TEXT);

/** "B7" is in column 1. This runs for every cell, so it builds no lists. */
function columnOf(place = ''): number | undefined {
  const end = Math.min(3, place.search(/[^a-z]|$/i));
  let number = 0;
  for (let at = 0; at < end; at++) number = 26 * number + Number.parseInt(place[at], 36) - 9;
  return end > 0 ? number - 1 : undefined;
}

export const lettersOf = (column: number): string =>
  column < 0
    ? ''
    : lettersOf(Math.floor(column / 26) - 1) + String.fromCharCode(65 + (column % 26));

function stringsIn(xml: string): string[] {
  const strings: string[] = [];
  let text = '';
  walk(xml, {
    open: (tag) => tag === 'si' && (text = ''),
    value: (more) => (text += more),
    close: (tag) => tag === 'si' && strings.push(clipped(text)),
  });
  return strings;
}

/** Gives a reader for the workbook's sheets. The cells of all that it reads count towards one limit. */
export function cellReader(parts: Parts): (xml: string) => Cells {
  let [strings, dateStyles]: [string[]?, boolean[]?] = [];
  let count = 0;
  return (xml) => {
    assertCellCount((count += countOf(xml, CONTENT)));
    const found: Cells = { rows: [], hiddenColumns: [], dates: new Set() };
    // If everything gives its own place, what is empty can be passed over.
    const hasPlaces = !WITHOUT_PLACE.test(xml);
    let row: SparseRow = { line: 0, isHidden: false, cells: [] };
    let cell: Attributes = {};
    let [column, value, hasFormula, hasValue] = [-1, '', false, false];

    const shown = ({ t: type = 'n', s: style = '0' }: Attributes): string => {
      // A formula may well have calculated an empty text.
      if (value === '') return hasFormula && !(hasValue && type === 'str') ? UNCALCULATED : '';
      if (type === 's') return (strings ??= stringsIn(parts.strings))[Number(value)].trim();
      if (type === 'b') return String(isSet(value));
      if (type !== 'n' || !(dateStyles ??= dateStylesIn(parts.styles))[Number(style)])
        return clipped(value);
      const date = dateText(Number(value), parts.isFrom1904);
      found.dates.add(date);
      return date;
    };
    walk(xml, {
      open(tag, attributes, isEmpty) {
        if (tag === 'c') {
          cell = isEmpty && hasPlaces ? {} : attributes();
          column = columnOf(cell.r) ?? column + 1;
          value = '';
          hasFormula = hasValue = false;
        } else if (tag === 'v') hasValue = true;
        else if (tag === 'f') hasFormula = true;
        else if (tag === 'row' && !(isEmpty && hasPlaces)) {
          const { r, hidden, ht } = attributes();
          row = {
            line: Number(r) || row.line + 1,
            isHidden: isSet(hidden) || ht === '0',
            cells: [],
          };
          column = -1;
        } else if (tag === 'col') {
          const { min, max, hidden, width } = attributes();
          if (isSet(hidden) || width === '0')
            found.hiddenColumns.push([Number(min) - 1, Number(max) - 1]);
        }
      },
      value: (text) => (value += text),
      close(tag) {
        const text = tag === 'c' && shown(cell);
        if (!text) return;
        if (row.cells.length === 0) found.rows.push(row);
        row.cells.push({ column, text });
        if (found.rows.length > MOST_ROWS)
          throw new InputError(tables.moreRowsThan(MOST_ROWS, LIMITS.nodes));
      },
    });
    return found;
  };
}
