// A workbook is a zip of XML files, called parts, which name each other in lists of relationships.
import { strFromU8, unzipSync } from 'fflate';
import { InputError } from '../../../simulation/input-error.js';
import { tables } from '../../../wording/tables.js';
import { countOf, MOST_TAGS, MOST_UNPACKED_BYTES } from '../limits.js';
import { isSet, tagsIn } from './xml.js';

export interface Parts {
  sheets: { name: string; isHidden: boolean; xml: string }[];
  strings: string;
  styles: string;
  isFrom1904: boolean;
}

export const isZip = (bytes: Uint8Array): boolean =>
  strFromU8(bytes.subarray(0, 4), true) === 'PK\u0003\u0004';

/** Writers differ in case, slashes and escapes, and a URL resolves all but the first. */
const pathOf = (name: string, from = '/') => new URL(name, `file://${from}`).pathname.toLowerCase();

const pathInZip = (name: string) => pathOf(`./${name.replace(/^[/\\]/, '')}`);

function textOf(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** A part that is missing is empty. No part is unpacked beyond the size that the zip declares for it. */
function unpack(bytes: Uint8Array, paths: string[]): string[] {
  const wanted = new Set(paths);
  let size = 0;
  const files = unzipSync(bytes, {
    filter(file) {
      if (!wanted.has(pathInZip(file.name))) return false;
      size += Math.max(file.size, file.originalSize);
      if (size > MOST_UNPACKED_BYTES)
        throw new InputError(tables.tooLargeUnpacked(MOST_UNPACKED_BYTES));
      return true;
    },
  });
  const texts = new Map(
    Object.entries(files).map(([name, data]) => [pathInZip(name), textOf(data)]),
  );
  // Parsing takes its time for each element, however short it is.
  let room = MOST_TAGS;
  for (const xml of texts.values()) room -= countOf(xml, /<[^/]/g, room);
  if (room < 0) throw new InputError(tables.tooManyTags(MOST_TAGS));
  // Each part is given once, so that no file can have one read again and again.
  return paths.map((path) => (wanted.delete(path) && texts.get(path)) || '');
}

function relationshipsIn(xml: string, from: string) {
  const all = tagsIn(xml, 'Relationship');
  const targets = new Map(all.map(({ Id, Target }) => [Id, Target]));
  return {
    byId: (id?: string) => pathOf(targets.get(id) ?? '/', from),
    /** Strict workbooks have types of their own, which end alike. */
    byType: (type: string, usual: string) =>
      pathOf(all.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target ?? usual, from),
  };
}

export function partsOf(bytes: Uint8Array): Parts {
  const [root, mimetype] = unpack(bytes, ['/_rels/.rels', '/mimetype']);
  const path = relationshipsIn(root, '/').byType('officeDocument', 'xl/workbook.xml');
  const [workbook, links] = unpack(bytes, [path, path.replace(/[^/]*$/, '_rels/$&.rels')]);
  const sheets = path.endsWith('.bin') ? [] : tagsIn(workbook, 'sheet');
  if (sheets.length === 0)
    throw new InputError(tables.otherFile[mimetype.includes('spreadsheet') ? 'ods' : 'zip']);
  const { byId, byType } = relationshipsIn(links, path);
  const [strings, styles, ...contents] = unpack(bytes, [
    byType('sharedStrings', 'sharedStrings.xml'),
    byType('styles', 'styles.xml'),
    ...sheets.map(({ id }) => byId(id)),
  ]);
  return {
    strings,
    styles,
    isFrom1904: isSet(tagsIn(workbook, 'workbookPr').at(0)?.date1904),
    sheets: sheets.map(({ name = '', state = 'visible' }, i) => ({
      name,
      isHidden: state !== 'visible',
      xml: contents[i],
    })),
  };
}
