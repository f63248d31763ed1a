// Counts the rows and cells of a table in JSON, because parsing millions of them takes many seconds.
import { LIMITS } from '../../simulation/limits.js';
import { assertCellCount, assertRowCount, MOST_ROWS } from './limits.js';

/** The keys under which an object may keep its table. */
export const WRAPPERS = 'points|positions|coordinates|coords|data|nodes|vertices|features';

const TABLE_KEY = `"(?:${WRAPPERS}|geometry|robots)"\\s*:`;

interface Open {
  /** It is 0 for what may be the list of rows, 1 for a row, and more for what is not counted. */
  level: number;
  isObject: boolean;
  items: number;
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

/** What the reader leaves out, such as a graph's links or a replay's moves, may be of any size. */
export function assertJsonSize(text: string): void {
  if (text.length <= MOST_ROWS) return;
  const hasTableKey = new RegExp(TABLE_KEY, 'i').test(text);
  const isGeo = text.includes('"Feature');
  const tableKey = new RegExp(TABLE_KEY, 'iy');
  const levelIn = (parent: Open | undefined, key: number) => {
    if (!parent) return 0;
    if (!parent.isObject) return parent.level + 1;
    if (isGeo && text.startsWith('"coordinates"', key)) return 0;
    tableKey.lastIndex = key;
    return parent.level === 0 && (!hasTableKey || tableKey.test(text)) ? 0 : 2;
  };
  const open: Open[] = [];
  let inner: Open | undefined;
  // What is nested too deep is left for the parser to refuse.
  for (let at = 0, key = 0, cells = 0; at < text.length && open.length <= LIMITS.nesting; at++) {
    const mark = text[at];
    if (mark === '"') {
      key = at;
      at = endOfString(text, at);
    } else if (mark === '[' || mark === '{') {
      inner = { level: levelIn(inner, key), isObject: mark === '{', items: 1 };
      open.push(inner);
    } else if (inner && mark === ',') {
      inner.items++;
      if (inner.level <= 1) assertCellCount(++cells);
    } else if (inner && (mark === ']' || mark === '}')) {
      if (inner.level === 0) assertRowCount(inner.items);
      open.pop();
      inner = open.at(-1);
    }
  }
}
