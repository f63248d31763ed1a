// A workbook is a zip of XML files. Only the cells' values are read, as last calculated.
import { strFromU8, unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { InputError } from '../../simulation/input-error.js';
import { LIMITS } from '../../simulation/limits.js';
import { problems } from '../../wording/problems.js';
import { tables } from '../../wording/tables.js';
import { PLACEHOLDER, takePoints } from './brackets.js';
import { type Sheet } from './header.js';
import { isNumeral } from './numerals.js';
import { withPointsSpread } from './rows.js';
import { assertRowCount, withoutEmptyEnds, type Row } from './table.js';

type Attributes = Record<string, string | undefined>;

const MOST_COLUMNS = 16_384;

export const isZip = (bytes: Uint8Array): boolean =>
  strFromU8(bytes.subarray(0, 4), true) === 'PK\u0003\u0004';

/** Names lose their prefix. `onText` gets the values of cells and strings, without phonetic guides. */
function walk(
  xml: string,
  onTag: (tag: string, attributes: Attributes) => void,
  onText = (_: string) => {},
): void {
  const [parser, open] = [new Parser(), [] as string[]];
  const local = (name: string) => name.slice(name.indexOf(':') + 1);
  parser.on('openTag', (name, attributes, decode) => {
    open.push(local(name));
    onTag(
      local(name),
      Object.fromEntries(
        Object.entries(attributes()).map(([key, value]) => [local(key), decode(value)]),
      ),
    );
  });
  parser.on('closeTag', () => void open.pop());
  parser.on('text', (text, decode) => {
    if (/^[tv]$/.test(open.at(-1) ?? '') && open.at(-2) !== 'rPh') onText(decode(text));
  });
  parser.parse(xml);
}

function rowsIn(xml: string, strings: readonly string[]): Row[] {
  const rows: Row[] = [];
  let [column, type, value] = [-1, '', ''];
  const onTag = (tag: string, { r, t = '' }: Attributes) => {
    if (tag === 'row') {
      rows.push({ line: Number(r) || (rows.at(-1)?.line ?? 0) + 1, cells: [] });
      column = -1;
    } else if (tag === 'c') {
      const letters = /^[A-Z]{1,3}/.exec(r ?? '')?.[0];
      const named = Array.from(letters ?? '').reduce(
        (sum, letter) => 26 * sum + letter.charCodeAt(0) - 64,
        0,
      );
      [column, type, value] = [Math.min(MOST_COLUMNS, letters ? named - 1 : column + 1), t, ''];
    }
  };
  walk(xml, onTag, (text) => {
    value += text;
    const shown =
      type === 's' ? strings[Number(value)] : type === 'b' ? String(value === '1') : value;
    rows[rows.length - 1].cells[column] = shown.trim();
  });
  const filled = rows.filter(({ cells }) => cells.length > 0);
  assertRowCount(filled.length);
  return withoutEmptyEnds(
    filled.map(({ line, cells }) => ({
      line,
      cells: Array.from(cells, (cell: string | undefined) => cell ?? ''),
    })),
  );
}

function sheetsIn(bytes: Uint8Array): { name: string; rows: Row[] }[] {
  let room = 4 * LIMITS.fileBytes;
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      const isWanted = /^xl\/(?:_rels\/|worksheets\/)?[^/]+\.(?:xml|rels)$|^mimetype$/.test(name);
      if (isWanted && (room -= originalSize) < 0)
        throw new InputError(problems.fileTooLarge(LIMITS.fileBytes));
      return isWanted;
    },
  });
  const read = (name: string) => (Object.hasOwn(files, name) ? strFromU8(files[name]) : '<none/>');
  if (!files['xl/workbook.xml'])
    throw new InputError(
      tables.otherFile[read('mimetype').includes('spreadsheet') ? 'ods' : 'zip'],
    );
  const [strings, targets] = [[] as string[], new Map<string | undefined, string>()];
  walk(
    read('xl/sharedStrings.xml'),
    (tag) => tag === 'si' && strings.push(''),
    (text) => (strings[strings.length - 1] += text),
  );
  walk(read('xl/_rels/workbook.xml.rels'), (_, { Id, Target = '' }) =>
    targets.set(Id, Target.replace(/^(?:\/xl\/)?/, 'xl/')),
  );
  const sheets: { name: string; rows: Row[] }[] = [];
  walk(read('xl/workbook.xml'), (tag, { name = '', id }) => {
    if (tag !== 'sheet') return;
    sheets.push({ name, rows: rowsIn(read(targets.get(id) ?? ''), strings) });
    targets.delete(id);
  });
  return sheets.filter(({ rows }) => rows.length > 0);
}

/** The first sheet that looks like a table of numbers. */
export function sheetInWorkbook(bytes: Uint8Array): Sheet {
  let sheets;
  try {
    sheets = sheetsIn(bytes);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(tables.damagedWorkbook);
  }
  const hasPoints = ({ rows }: { rows: Row[] }) =>
    rows.filter(({ cells }) => cells.filter(isNumeral).length > 1).length > 1;
  const sheet = sheets.find(hasPoints) ?? sheets.at(0);
  if (!sheet) throw new InputError(tables.noPositions);
  // A table need not start in column A.
  const margin = sheet.rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    Infinity,
  );
  const points = new Map<number, string[][]>();
  const rows = sheet.rows.map(({ line, cells }) => {
    const taken = cells.slice(margin).map((cell) => ({ cell, ...takePoints(cell) }));
    points.set(
      line,
      taken.flatMap((each) => (each.rest === PLACEHOLDER ? each.points : [])),
    );
    return { line, cells: taken.map(({ cell, rest }) => (rest === PLACEHOLDER ? rest : cell)) };
  });
  const others = sheets.filter((other) => other !== sheet).map(({ name }) => name);
  const notes = others.length > 0 ? [tables.otherSheets(sheet.name, others)] : [];
  return {
    rows: withPointsSpread(rows, (line) => points.get(line)!),
    unit: 'row',
    delimiter: ',',
    notes,
  };
}
