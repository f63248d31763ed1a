import Papa from 'papaparse';
import type { Run } from '../simulation/record.js';

export type Cell = string | number | boolean | null;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export const formatCsv = (rows: readonly (readonly Cell[])[]): string =>
  `${Papa.unparse(
    rows.map((row) => [...row]),
    { newline: '\n', escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ },
  )}\n`;

/** One row for each robot in each round. */
export function runCsv({ rounds }: Run, names?: readonly string[]): string {
  const dimension = rounds[0].center.length;
  const axes = rounds[0].center.map((_, k) => (dimension <= 3 ? 'xyz'[k] : `x${k + 1}`));
  return formatCsv([
    ['round', 'robot', 'name', ...axes, 'radius', 'diameter', 'ratio'],
    ...rounds.flatMap(({ positions, radius, diameter, ratio }, round) =>
      positions.map((position, robot) => [
        round,
        robot,
        names?.[robot] ?? '',
        ...position,
        radius,
        diameter,
        ratio,
      ]),
    ),
  ]);
}
