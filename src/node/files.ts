// Reading files, for the command line and the desktop shell alike.
import { closeSync, openSync, readSync } from 'node:fs';
import { assertFileSize } from '../formats/text.js';
import { InputError } from '../simulation/input-error.js';
import { problems } from '../wording/problems.js';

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
