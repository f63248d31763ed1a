import type { Point } from '../../geometry/point.js';
import { InputError } from '../../simulation/input-error.js';
import { problems } from '../../wording/problems.js';
import type { Read } from '../text.js';
import { findLayout } from './layout.js';
import { readNumeral, type Numeral } from './numerals.js';
import { readRows } from './rows.js';

interface Cell extends Numeral {
  line: number;
  text: string;
}

const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|mean|average):?$/i;

/** One file has one decimal mark. Where nothing shows which, 1,234 is not guessed at. */
function assertOneDecimalMark(cells: Cell[], delimiter: string): void {
  const marked = cells.filter(({ mark }) => mark);
  const certain = marked.find(({ doubtful }) => !doubtful)?.mark;
  const usual = delimiter === ';' ? marked[0]?.mark : '.';
  const odd = marked.find(({ mark }) => mark !== (certain ?? usual));
  if (!odd) return;
  const cause = odd.doubtful ? problems.ambiguousNumber : problems.mixedDecimals;
  throw new InputError(problems.atLine(odd.line, cause(odd.text)));
}

/** Positions from CSV, TSV or space-separated text, as people and spreadsheets save them. */
export function parsePositions(text: string): Read<{ robots: Point[]; names?: string[] }> {
  const notes: string[] = [];
  const { rows, delimiter } = readRows(text, notes);
  const { header, data, width, coordinates, nameColumn } = findLayout(rows, notes);
  const table = data.map(({ line, cells }) => {
    if (cells.length > width)
      throw new InputError(problems.atLine(line, problems.cellCount(cells.length, width)));
    return coordinates.map((column): Cell => {
      const cell = cells[column] ?? '';
      const numeral = readNumeral(cell);
      if (numeral) return { ...numeral, line, text: cell };
      const cause = problems.notANumber(cell, problems.column(column, header?.cells[column]));
      throw new InputError(problems.atLine(line, cause));
    });
  });
  assertOneDecimalMark(table.flat(), delimiter);
  const robots = table.map((cells) => cells.map(({ value }) => value));
  if (nameColumn === undefined) return { value: { robots }, notes };
  const last = data[data.length - 1];
  if (SUMMARY.test(last.cells[nameColumn] ?? ''))
    throw new InputError(problems.atLine(last.line, problems.summaryRow(last.cells[nameColumn])));
  return { value: { robots, names: data.map(({ cells }) => cells[nameColumn] ?? '') }, notes };
}
