import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../simulation/input-error.js';
import { LIMITS } from '../simulation/limits.js';
import { problems } from '../wording/problems.js';

/** `JSON.parse`, but it names the line of a fault, and refuses a key that would silently be lost. */
export function parseJson(text: string): unknown {
  const open: Set<string>[] = [];
  const refuse = (line: number, cause: string): never => {
    throw new InputError(problems.atLine(line + 1, cause));
  };
  const enter = (_offset: number, _length: number, line: number) => {
    if (open.push(new Set()) > LIMITS.nesting) refuse(line, problems.nestedTooDeep(LIMITS.nesting));
  };
  const leave = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, line) {
        const keys = open[open.length - 1];
        if (keys.has(key)) refuse(line, problems.repeatedKey(key));
        keys.add(key);
      },
      onError(code, offset, length, line) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        refuse(line, problems.badJson(cause, text.slice(offset, offset + length)));
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}

/** Indented down to the given depth and compact below it, so that a point or a claim is one line. */
export function formatJson(value: unknown, depth: number, indent = ''): string {
  if (depth === 0 || typeof value !== 'object' || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  if (isList && value.every((item) => typeof item !== 'object')) return JSON.stringify(value);
  const inner = `${indent}  `;
  const lines = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(
      ([key, item]) =>
        `${inner}${isList ? '' : `${JSON.stringify(key)}: `}${formatJson(item, depth - 1, inner)}`,
    );
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}
