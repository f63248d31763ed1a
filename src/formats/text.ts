import { InputError } from '../simulation/input-error.js';
import { LIMITS } from '../simulation/limits.js';
import { problems } from '../wording/problems.js';

/** Something read from a file, and what the user should know about how it was read. */
export interface Read<T> {
  value: T;
  notes: string[];
}

// Bytes 0x80 to 0x9F. Some releases of Node decode them as Latin-1 whatever they are asked for.
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';

function markedEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero half of each digit.
  const head = bytes.subarray(0, 512);
  const zeros = (parity: number) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 4 && zeros(0) === 0) return 'utf-16le';
  return zeros(0) > head.length / 4 && zeros(1) === 0 ? 'utf-16be' : null;
}

/** A pattern would take seconds and a gigabyte to replace millions of line endings. */
function withNewlines(text: string): string {
  if (!text.includes('\r')) return text;
  const [newline, carriageReturn] = [10, 13];
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== carriageReturn) bytes[length++] = bytes[at];
    else if (bytes[at + 1] !== newline) bytes[length++] = newline;
  }
  return new TextDecoder().decode(bytes.subarray(0, length));
}

export function assertFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new InputError(problems.fileTooLarge(LIMITS.fileBytes));
}

/** Any of the encodings that editors and spreadsheets save in, with line endings made `\n`. */
export function decodeText(bytes: Uint8Array): Read<string> {
  assertFileSize(bytes.length);
  const encoding = markedEncoding(bytes);
  const notes: string[] = [];
  let text: string;
  try {
    text = new TextDecoder(encoding ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (encoding) throw new InputError(problems.brokenEncoding(encoding.toUpperCase()));
    text = new TextDecoder('latin1')
      .decode(bytes)
      .replace(/[\u0080-\u009F]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
    notes.push(problems.guessedEncoding);
  }
  if (text.includes('\0')) throw new InputError(problems.notText);
  // Old DOS programs end a file with Ctrl-Z.
  if (text.endsWith('\u001A')) text = text.slice(0, -1);
  const value = withNewlines(text.replace(/^\uFEFF+/, ''));
  if (value.trim() === '') throw new InputError(problems.emptyFile);
  return { value, notes };
}
