import { once } from 'node:events';

export const EXIT = { ok: 0, violated: 1, badInput: 2, interrupted: 130 };

/** A name from a file must not be able to move the cursor or forge a row. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');

export const print = (text: string): void =>
  void process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
export const tell = (text: string): void => void process.stderr.write(`${printable(text)}\n`);

/** For output that is too large to be one string, or to wait in memory for a slow reader. */
export async function printPieces(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}

export function formatTable(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  return cells
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

const BAR_WIDTH = 30;

/** Rewrites one line, on a terminal only, so that logs and pipes stay clean. */
export function showStatus(text: string): void {
  const { isTTY, columns } = process.stderr;
  if (isTTY) process.stderr.write(`\r\u001B[K${text.slice(0, (columns || 80) - 1)}`);
}

/** Clears itself when complete. */
export function showProgress(done: number, total: number): void {
  const bar = '█'.repeat(Math.floor(BAR_WIDTH * Math.min(1, done / total))).padEnd(BAR_WIDTH, '░');
  showStatus(done < total ? `${bar} ${Math.floor((100 * done) / total)}%` : '');
}
