import Papa from 'papaparse';
import { claimsOf } from '../adversary/move.js';
import type { Round, Run, View } from '../simulation/record.js';
import { liarLetter } from '../wording/numbers.js';

export type Cell = string | number | boolean | null;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export const formatCsv = (rows: readonly (readonly Cell[])[]): string =>
  `${Papa.unparse(
    rows.map((row) => [...row]),
    { newline: '\n', escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ },
  )}\n`;

/** Every claim that was made or accepted, with the robots that did accept it. */
function claimsIn({ move, views }: Round): string {
  const audiences = new Map<string, number[]>();
  const nameOf = ({ from, at }: View['claims'][number]) => `${liarLetter(from)} at ${at.join(' ')}`;
  for (const claim of claimsOf(move)) audiences.set(nameOf(claim), []);
  for (const { claims, robots } of views)
    for (const name of claims.map(nameOf))
      if (!audiences.get(name)?.push(...robots)) audiences.set(name, [...robots]);
  return [...audiences]
    .map(
      ([name, robots]) =>
        `${name} accepted by ${robots.toSorted((a, b) => a - b).join(' ') || 'nobody'}`,
    )
    .join('; ');
}

/** One row for each robot in each round, a round at a time. A round's claims are on its first row. */
export function* runCsvPieces({ rounds }: Run, names?: readonly string[]): Generator<string> {
  const dimension = rounds[0].center.length;
  const axes = rounds[0].center.map((_, k) => (dimension <= 3 ? 'xyz'[k] : `x${k + 1}`));
  yield formatCsv([
    ['round', 'robot', 'name', ...axes, 'radius', 'diameter', 'ratio', 'heard', 'missed', 'claims'],
  ]);
  for (const [round, record] of rounds.entries()) {
    const { positions, radius, diameter, ratio, views } = record;
    const seen: string[][] = [];
    for (const { robots, claims, missing } of views) {
      const cells = [claims.map(({ from }) => liarLetter(from)).join(' '), missing.join(' ')];
      for (const robot of robots) seen[robot] = cells;
    }
    yield formatCsv(
      positions.map((position, robot) => [
        round,
        robot,
        names?.[robot] ?? '',
        ...position,
        radius,
        diameter,
        ratio,
        ...(seen[robot] ?? ['', '']),
        robot === 0 ? claimsIn(record) : '',
      ]),
    );
  }
}

export const runCsv = (run: Run, names?: readonly string[]): string =>
  [...runCsvPieces(run, names)].join('');
