import { closeSync, openSync, readSync } from 'node:fs';
import { assertFileSize } from '../formats/text.js';
import { InputError } from '../simulation/input-error.js';
import { problems } from '../wording/problems.js';

export const EXIT = { ok: 0, violated: 1, badInput: 2 };

export const codeOf = (error: unknown): string =>
  error instanceof Error && 'code' in error ? String(error.code) : String(error);

/** Reads in pieces, so that a huge file or an endless pipe is refused as soon as it is too long. */
export function readBytes(path: string): Uint8Array {
  const pieces: Buffer[] = [];
  let file: number | undefined;
  try {
    file = path === '-' ? 0 : openSync(path, 'r');
    for (let size = 0; ;) {
      const piece = Buffer.allocUnsafe(1 << 16);
      const length = readSync(file, piece);
      if (length === 0) return Buffer.concat(pieces);
      assertFileSize((size += length));
      pieces.push(piece.subarray(0, length));
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(problems.cannotRead(codeOf(error)));
  } finally {
    if (file) closeSync(file);
  }
}

/** A name from a file must not be able to move the cursor or forge a row. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');

export const print = (text: string): void =>
  void process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
export const tell = (text: string): void => void process.stderr.write(`${printable(text)}\n`);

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

/** Draws on a terminal only, so that logs and pipes stay clean. Clears itself when complete. */
export function showProgress(done: number, total: number): void {
  if (!process.stderr.isTTY) return;
  const bar = '█'.repeat(Math.floor(BAR_WIDTH * Math.min(1, done / total))).padEnd(BAR_WIDTH, '░');
  process.stderr.write(
    `\r\u001B[K${done < total ? `${bar} ${Math.floor((100 * done) / total)}%` : ''}`,
  );
}
