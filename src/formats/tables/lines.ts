// A text's lines, without the padding of which a spreadsheet can export millions.
import { assertRowCount, MOST_ROWS } from './limits.js';

export interface Lines {
  lines: string[];
  /** Each line's place in the file, from 1. */
  numbers: number[];
}

/** A few empty lines and cells stay, because they show the layout and the delimiter. */
const KEPT_PADDING = 4;
const [TAB, NEWLINE, SPACE, COMMA, SEMICOLON] = Array.from('\t\n ,;', (mark) => mark.charCodeAt(0));

export function linesOf(text: string): Lines {
  const [lines, numbers] = [[] as string[], [] as number[]];
  let [filled, emptyLines] = [0, 0];
  for (let at = 0, number = 1; at <= text.length; at++, number++) {
    const start = at;
    let end = at;
    let isFilled = false;
    for (let emptyCells = 0; at < text.length && text.charCodeAt(at) !== NEWLINE; at++) {
      const code = text.charCodeAt(at);
      if (code === COMMA || code === SEMICOLON || code === TAB) emptyCells++;
      else if (code !== SPACE) {
        isFilled = true;
        emptyCells = 0;
      }
      if (emptyCells <= KEPT_PADDING) end = at + 1;
    }
    if (isFilled) filled++;
    emptyLines = isFilled ? 0 : emptyLines + 1;
    if (emptyLines > KEPT_PADDING || filled > MOST_ROWS) continue;
    lines.push(text.slice(start, end));
    numbers.push(number);
  }
  assertRowCount(filled);
  return { lines, numbers };
}
