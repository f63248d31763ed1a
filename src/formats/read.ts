import { InputError } from '../simulation/input-error.js';
import { problems } from '../wording/problems.js';
import { parseJson } from './json.js';
import { parsePositions } from './positions/index.js';
import { isRuleText } from './rule-file.js';
import { decodeText, type Read } from './text.js';

/** Also after a comment or a code fence, so that the complaint is about that. */
const JSON_START = /^\s*(?:(?:\/[/*]|#|```).*\n\s*){0,9}(?:\{|\[\s*(?:[[\]{"\d-]|$))/;

/**
 * The one way from a file's bytes to scenario data, for the app and the command line alike.
 * The content decides the format, whatever the file is called.
 */
export function readScenarioData(bytes: Uint8Array): Read<unknown> {
  const { value: text, notes } = decodeText(bytes);
  if (isRuleText(text)) throw new InputError(problems.isRuleFile);
  if (JSON_START.test(text)) {
    const data = parseJson(text);
    return { value: Array.isArray(data) ? { robots: data } : data, notes };
  }
  const positions = parsePositions(text);
  return { value: positions.value, notes: [...notes, ...positions.notes] };
}

/** Puts the file's name in front of any complaint about it. */
export function inFile<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(problems.inFile(name, error.message), error.assumption);
  }
}
