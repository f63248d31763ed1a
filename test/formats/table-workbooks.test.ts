// @module-tag slow
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { range } from '../../src/basics/lists.js';
import { readScenarioData } from '../../src/formats/read.js';

const POINTS = [
  [0, 0],
  [4.5, 0.5],
  [2, 3],
];
const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A text that starts with "<" is the cell's own XML. */
const cell = (value) =>
  typeof value === 'number'
    ? `<c><v>${value}</v></c>`
    : value.startsWith('<')
      ? value
      : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (cells, attributes = '') => `<row${attributes}>${cells.map(cell).join('')}</row>`;
const rows = (...all) => all.map((cells) => row(cells)).join('');
const TABLE = rows(['x', 'y'], ...POINTS);
const link = (id, type, target) =>
  `<Relationship Id="${id}" Type="${TYPES}/${type}" Target="${target}"/>`;

function partsOf(sheets, { strings = '', format = '14', columns = '' } = {}) {
  const all = (typeof sheets === 'string' ? [sheets] : sheets).map((sheet) =>
    typeof sheet === 'string' ? [sheet, 'visible'] : sheet,
  );
  const isBuiltIn = /^[1-9]\d?$/.test(format);
  const own = isBuiltIn ? '' : `<numFmt numFmtId="164" formatCode='${format}'/>`;
  return {
    '_rels/.rels': `<Relationships>${link('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><sheets>${all.map(([, state], i) => `<sheet name="S${i}" state="${state}" r:id="s${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${all.map((_, i) => link(`s${i}`, 'worksheet', `worksheets/sheet${i}.xml`)).join('')}${link('t', 'sharedStrings', 'texts.xml')}${link('u', 'styles', 'styles.xml')}</Relationships>`,
    'xl/texts.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${own}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="${isBuiltIn ? format : 164}"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      all.map(([data], i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet><cols>${columns}</cols><sheetData>${data}</sheetData></worksheet>`,
      ]),
    ),
  };
}

const same = (text) => text;
const zipped = (parts, rename = same, rewrite = same) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([name, xml]) => [rename(name), strToU8(rewrite(xml))]),
    ),
    { level: 1 },
  );
const read = (...given) => readScenarioData(zipped(partsOf(...given)));

const SHARED = partsOf(
  rows(['<c t="s"><v>1</v></c>', '<c t="s"><v>0</v></c>'], ...POINTS.map(([x, y]) => [y, x])),
  {
    strings: '<si><t><![CDATA[x]]></t></si><si><r><t>y</t></r><rPh><t>wai</t></rPh></si>',
  },
);

test.each([
  ['CDATA in shared strings', same, same],
  ['names in capitals', (name) => name.toUpperCase(), same],
  ['names that start with a slash', (name) => `/${name}`, same],
  ['backslashes in targets', same, (xml) => xml.replace('worksheets/', 'worksheets\\')],
  ['absolute targets', same, (xml) => xml.replace('"texts', '"/xl/texts')],
  ['targets that go up', same, (xml) => xml.replace('"worksheets/', '"../xl/./worksheets/')],
  [
    'escaped targets',
    (name) => name.replace('sheet0', 'a b'),
    (xml) => xml.replace('sheet0', 'a%20b'),
  ],
  ['another folder', (name) => name.replace('xl/', 'a/b/'), (xml) => xml.replace('xl/', 'a/b/')],
  ['no list of relationships at the root', (name) => name.replace('_rels/.rels', 'other'), same],
  ['prefixes', same, (xml) => xml.replace(/<(\/?)(?=\w)/g, '<$1x:')],
  [
    'strict types',
    same,
    (xml) => xml.replaceAll(TYPES, 'http://purl.oclc.org/ooxml/officeDocument/relationships'),
  ],
])('reads a workbook with %s', (_, rename, rewrite) => {
  expect(readScenarioData(zipped(SHARED, rename, rewrite))).toMatchObject({
    value: { robots: POINTS },
    notes: [],
  });
});

const dated = (days) => `<c s="1"><v>${days}</v></c>`;
const FORMULA = '<c><f>A2*2</f><v/></c>';
const withThird = (title, third) =>
  rows(['x', 'y', title], ...POINTS.map((point) => [...point, third]));

test.each([
  [
    'CDATA in its header',
    rows(
      ['<c t="inlineStr"><is><t><![CDATA[y]]></t></is></c>', 'x'],
      ...POINTS.map(([x, y]) => [y, x]),
    ),
    '',
  ],
  ['a very hidden sheet', [[rows([7, 7], [8, 8]), 'veryHidden'], TABLE], '"S0" (hidden) left out'],
  ['only a hidden table', [rows(['Cover']), [TABLE, 'hidden']], '"S1" is hidden'],
  ['a long second sheet', [TABLE, row([7]).repeat(31_000)], '"S1" left out'],
  [
    'filtered rows',
    POINTS.map((point, i) => row(point, ` hidden="${i > 0}"`)).join(''),
    'rows 2, 3 are hidden',
  ],
  ['footnotes', TABLE + rows([], ['Notes'], ['In metres']), 'rows 6, 7 were left out as footnotes'],
  ['a far remark', TABLE + row(['<c r="XFD9"><v>7</v></c>']), 'beside the table was left out: "7"'],
  ['a far row', rows(POINTS[0], POINTS[1]) + row(POINTS[2], ' r="1048576"'), ''],
  ['empty rows with styles', TABLE + row(['<c s="1"/>']).repeat(40_000), ''],
  ['formulas that gave no text', TABLE + row(['<c t="str"><f>""</f><v></v></c>']), ''],
  ['a column of dates', withThird('when', dated(46143)), 'column "when" was left out'],
  [
    'untitled dates',
    rows(...POINTS.map((point) => [dated(46143.5), ...point])),
    'column 1 was left out',
  ],
  ['a column of errors', withThird('speed', '<c t="e"><v>#N/A</v></c>'), '"speed" was left out'],
  ['a column of formulas', withThird('speed', FORMULA), 'C2, C3, C4 have no saved value'],
  ['a formula for a title', withThird(FORMULA, 7), 'C1 has no saved value'],
  ['untitled formulas', withThird('', FORMULA), 'C2, C3, C4 have no saved value'],
])('reads a workbook with %s', (_, sheets, note) => {
  const { value, notes } = read(sheets);
  expect(value).toEqual({ robots: POINTS });
  expect(notes.join(' ')).toEqual(note && expect.stringContaining(note));
});

test('reads a workbook with a column that is styled down to the last row', () => {
  const styled = row(['<c s="1"/>']).repeat(1_048_572);
  expect(read(TABLE + styled).value).toEqual({ robots: POINTS });
});

test.each([
  ['empty rows', () => read(TABLE + '<row/>'.repeat(7_000_000))],
  ['texts', () => read(TABLE, { strings: '<si><t/></si>'.repeat(3_500_000) })],
  ['empty cells in all its sheets', () => read(Array(4).fill(TABLE + '<c/>'.repeat(2_000_000)))],
])('refuses a workbook with millions of %s', (_, reading) => {
  expect(reading).toThrow('the limit is 7,000,000 XML elements');
});

test('says that it read a hidden column', () => {
  const { notes } = read(TABLE, { columns: '<col min="2" max="16384" hidden="1"/>' });
  expect(notes).toEqual([expect.stringContaining('column B is hidden')]);
});

test.each([
  ['14', 46143, '2026-05-01'],
  ['22', 46143.5, '2026-05-01T12:00:00'],
  ['20', 0.25, '06:00:00'],
  ['d\\-mmm', 46143, '2026-05-01'],
  ['[$-407]dd.mm.yyyy;@', 46143, '2026-05-01'],
  ['[h]:mm:ss.00', 0.5, '12:00:00'],
])('refuses a coordinate in the format %s', (format, days, text) => {
  expect(() => read(TABLE + row([dated(days), 1]), { format })).toThrow(
    `row 5: "${text}" in column "x" is a date`,
  );
});

test.each([
  '2',
  '11',
  'General',
  '0.0 "days"',
  '0.00\\ \\m',
  '0.00E+00',
  '[Red]#,##0 [$USD]',
  '0.0 m',
])('reads a coordinate in the format %s', (format) => {
  expect(read(TABLE + row([dated(7), 1]), { format }).value.robots.at(-1)).toEqual([7, 1]);
});

test.each([
  [
    'an ISO date',
    TABLE + row(['<c t="d"><v>2026-05-01T00:00:00Z</v></c>', 1]),
    /row 5: .* is a date/,
  ],
  ['times in the first row', rows([dated(0.5), dated(0.25)], ...POINTS), /row 1: .* is a date/],
  [
    'dates for one of two axes',
    rows(['a', 'b'], [dated(46143), 1], [dated(46144), 2]),
    /is a date/,
  ],
  ['an error', TABLE + row([1, '<c t="e"><v>#DIV/0!</v></c>']), /row 5: "#DIV\/0!"/],
  ['one formula', TABLE + row([1, FORMULA]), /row 5: the formula in column "y" has no saved value/],
  ['a last row of formulas', TABLE + rows([], [FORMULA, FORMULA]), /row 6: the formula/],
  ['a first row of formulas', rows([FORMULA, FORMULA], ...POINTS), /row 1: the formula/],
  ['nothing but formulas', rows([FORMULA, FORMULA]), /A1, B1 have no saved value/],
  ['formulas for liars', withThird('liar', FORMULA), /formula in column "liar"/],
  ['too many rows', row([1]).repeat(30_001), /more than 30,000 rows/],
  ['too many cells', `<row>${'<c><v>1</v></c>'.repeat(1_000_001)}</row>`, /1,000,000 cells/],
  [
    'far cells',
    range(5000)
      .map((i) => row([i, '<c r="XFD1"><v>1</v></c>']))
      .join(''),
    /1,000,000 cells/,
  ],
  ['a string that is not there', row(['<c t="s"><v>9</v></c>']), /damaged/],
])('refuses a workbook with %s', (_, sheet, message) => {
  expect(() => read(sheet)).toThrow(message);
});

test.each([
  [100, /cut short or damaged/],
  [130_000_000, /larger than the limit of 128 MB/],
])('refuses a sheet that claims to have %i bytes', (size, message) => {
  const digits = range(60_000).map((i) => (i ** 3 % 1_000_003).toString(36));
  const zip = Buffer.from(zipped(partsOf(`${TABLE}<!-- ${digits} -->`)));
  // The size stands 22 bytes before the name in the zip's directory.
  zip.writeUInt32LE(size, zip.lastIndexOf('xl/worksheets/sheet0.xml') - 22);
  expect(() => readScenarioData(zip)).toThrow(message);
});
