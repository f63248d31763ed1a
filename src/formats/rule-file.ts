// A rule file is JavaScript. Nothing here runs it.
import { InputError } from '../simulation/input-error.js';
import { LIMITS } from '../simulation/limits.js';
import { problems } from '../wording/problems.js';
import { decodeText, type Read } from './text.js';

const DEFAULT_EXPORT = /(?:^|[;}/])[ \t]*export(?:\s+default\b|\s*\{[^{}]*\bas\s+default\b)/m;
const MOST_TITLE = 40;

/** A scenario may carry a rule in a string, and starts with a bracket. */
export const isRuleText = (text: string): boolean =>
  !/^\s*[{[]/.test(text) && DEFAULT_EXPORT.test(text.slice(0, 2 * LIMITS.ruleCharacters));

/** A file that is named as JavaScript opens even while it is unfinished. */
export function isRuleFile(name: string, bytes: Uint8Array): boolean {
  try {
    return /\.m?js$/i.test(name) || isRuleText(decodeText(bytes).value);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function checkedRuleText(text: string): string {
  if (text.length > LIMITS.ruleCharacters)
    throw new InputError(
      problems.atKey('the rule', problems.tooLong(LIMITS.ruleCharacters, text.length)),
    );
  return text.replace(/\r\n?/g, '\n');
}

export function readRule(bytes: Uint8Array): Read<string> {
  const { value, notes } = decodeText(bytes);
  if (/^\s*[{[]\s*["[]/.test(value)) throw new InputError(problems.notARuleFile);
  return { value: checkedRuleText(value), notes };
}

/** A comment on the first line names the rule. */
export function titleOf(source: string): string | null {
  const title = /^\s*\/\/(.*)/.exec(source)?.[1].trim();
  if (!title) return null;
  return title.length > MOST_TITLE ? `${title.slice(0, MOST_TITLE - 1).trimEnd()}…` : title;
}
