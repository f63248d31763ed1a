// Numbers as people and spreadsheets write them.

export type DecimalMark = '.' | ',';

export interface Numeral {
  value: number;
  /** The decimal mark that the text shows, if it has one. */
  mark: DecimalMark | null;
  /** Whether that mark could also be a thousands separator, as in 1,234. */
  doubtful: boolean;
}

const PLAIN = /^[+-]?(?:\d+|\d*([.,])\d+|\d+(\.))(?:e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([ '’.,])\d{3}(?:\1\d{3})*(?:([.,])\d+)?$/;
const LONGEST = 1100;

/** `exponent` is a power of ten to multiply by, which is done before rounding. */
export function readNumeral(cell: string, exponent = 0): Numeral | null {
  // Most texts are told apart here, by a letter that marks no exponent.
  if (cell.length > LONGEST || /[a-cf-z]/i.test(cell) || !/\p{N}/u.test(cell)) return null;
  const text = cell
    .normalize('NFKC')
    .replace(/[−–‐‑]/g, '-')
    // Fortran's exponent.
    .replace(/(?<=\.\d*)d(?=[+-]\d)/i, 'e')
    .trim();
  const plain = PLAIN.exec(text);
  const grouped = GROUPED.exec(text);
  let digits: string;
  if (plain) digits = text;
  else if (grouped && grouped[1] !== grouped[2]) digits = text.replaceAll(grouped[1], '');
  else return null;
  const [mantissa, power = 0] = digits.replace(',', '.').split(/e/i);
  const value = Number(`${mantissa}e${BigInt(power) + BigInt(exponent)}`);
  const mark = digits.includes(',') ? ',' : digits.includes('.') ? '.' : null;
  return Number.isFinite(value) ? { value, mark, doubtful: Boolean(plain && grouped) } : null;
}

export const isNumeral = (cell: string): boolean =>
  /^-?\d{1,99}(?:\.\d{1,99})?$/.test(cell) || readNumeral(cell) !== null;

/** It stands for a formula that was saved without its result, and looks like a spreadsheet's errors. */
export const UNCALCULATED = '#FORMULA!';

export const isError = (cell: string): boolean => /^#(?:n\/a|[\w/]{1,58}[!?])/i.test(cell);

export const isDate = (cell: string): boolean =>
  /^(?:\d{4}-\d\d-\d\d(?:[T ]\d\d:[\d:.+Z-]+)?|\d\d?:\d\d(?::[\d.]+)?Z?)$/.test(cell);

/** What programs and people write where they have no number. "Na" is left to the chemists. */
export const isMissing = (cell: string): boolean =>
  /^(?:NA|na|[-–—−?.]{1,3})$/.test(cell) ||
  /^(?:<na>|n\/a|n\.[ad]\.|null|none|nil|missing|unknown|undefined|\\N)$/i.test(cell);

/** A number, or an attempt at one. Such a cell is never taken for a title or a column's name. */
export const looksNumeric = (cell: string): boolean =>
  isNumeral(cell) ||
  isError(cell) ||
  /^[+−-]?(?:[.,]?\d[\d.,e+-]*\w?|nan|inf(?:inity)?|∞)$/i.test(cell.slice(0, 60));

/** Different whole numbers. */
export const isSerial = (cells: readonly string[]): boolean =>
  cells.every((cell) => Number.isInteger(readNumeral(cell)?.value)) &&
  new Set(cells).size === cells.length;

/** From 0 or from 1. */
export const countsRows = (cells: readonly string[]): boolean =>
  [0, 1].some((start) => cells.every((cell, i) => readNumeral(cell)?.value === start + i));
