// A workbook stores a date as a number of days, and only the cell's style tells it from a coordinate.
import { tagsIn } from './xml.js';

/** These are the ranges of built-in formats that show dates and times, with the East Asian and Thai ones. */
const BUILT_IN = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
/** Text, colours and currencies in a format may hold any letter. `[h]` counts hours, and so stays. */
const LITERAL = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;

function showsDate(code: string): boolean {
  const bare = code.slice(0, 255).replace(LITERAL, '');
  // A digit's place shows a number with a bare unit, as in "0.0 m", unless it is a part of a second.
  return /[dmyhs]/i.test(bare) && !/[0#?]|general|standard/i.test(bare.replace(/s\]?[.,]0+/gi, ''));
}

/** Says for each of the workbook's cell styles whether it shows a date or a time. */
export function dateStylesIn(styles: string): boolean[] {
  const own = new Map(
    tagsIn(styles, 'numFmt', 'numFmts').map((each) => [
      each.numFmtId,
      showsDate(each.formatCode ?? ''),
    ]),
  );
  return tagsIn(styles, 'xf', 'cellXfs').map(
    ({ numFmtId: id = '0' }) =>
      own.get(id) ?? BUILT_IN.some(([first, last]) => first <= Number(id) && Number(id) <= last),
  );
}

/** Writes the day, the time or both as in ISO 8601. Old workbooks for the Mac count from 1904. */
export function dateText(days: number, isFrom1904: boolean): string {
  // Excel takes 1900 for a leap year, which shifts its first two months.
  const start = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30);
  const text = new Date(start + 1000 * Math.round(days * 86_400)).toJSON() ?? '0000-00-00';
  if (days >= 0 && days < 1) return text.slice(11, 19);
  return text.replace(/(?:T00:00:00)?\.000Z$/, '');
}
