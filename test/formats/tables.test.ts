import { expect, test } from 'vitest';
import { readScenarioData } from '../../src/formats/read.js';

const read = (content) => readScenarioData(Buffer.from(content));
const POINTS = [
  [1.5, -2],
  [0, 30],
  [-0.25, 4],
];
const PLAIN = '1.5,-2\n0,30\n-0.25,4\n';

test.each([
  ['no header', PLAIN],
  ['a header', `x,y\n${PLAIN}`],
  ['capitals, units and another order', '"Y (m)", "Pos_X"\n-2, 1.5\n30, 0\n4, -0.25'],
  ['a header of other words', `east,north\n${PLAIN}`],
  ['tabs', PLAIN.replaceAll(',', '\t')],
  ['spaces', '  x    y\n 1.5  -2\n0 30\n-.25 +4.'],
  ['semicolons and decimal commas', 'x;y\n1,5;-2\n0;30\n-0,25;4'],
  ['the same with no header', '1,5;-2,0\n0,0;30,0\n-0,25;4,0'],
  ['spaces and decimal commas', '1,5 -2,0\n0,0 30,0\n-0,25 4,0'],
  ['quoted decimal commas', '"1,5","-2"\n"0","30"\n"-0,25","4"'],
  ['a sep= line', `sep=|\n${PLAIN.replaceAll(',', '|')}`],
  ['exponents and a typographic minus', '15E-1,−2\n0e0,3e+1\n−2.5e−1,4'],
  ['an index column', 'ID,x,y\n7,1.5,-2\n8,0,30\n9,-0.25,4'],
  ['a # column', '#,x,y\n1,1.5,-2\n2,0,30\n3,-0.25,4'],
  ["pandas' header", ',0,1\n0,1.5,-2\n1,0,30\n2,-0.25,4'],
  ["R's header", 'x y\n1 1.5 -2\n2 0 30\n3 -0.25 4'],
  [
    'comments, empty rows and empty cells',
    '# from the lab\n\n1.5,-2,,\n,,,\n0,30 # far\n// more\n-0.25,4\n\n',
  ],
  ['Windows line ends', PLAIN.replaceAll('\n', '\r\n')],
  ['old Mac line ends', PLAIN.replaceAll('\n', '\r')],
  ['a byte-order mark', `\uFEFFx,y\n${PLAIN}`],
  ['UTF-16', Buffer.from(`\uFEFFx,y\n${PLAIN}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${PLAIN}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(PLAIN, 'utf16le')],
  ['a bare JSON list', JSON.stringify(POINTS)],
  ['JSON in UTF-16', Buffer.from(`\uFEFF${JSON.stringify({ robots: POINTS })}`, 'utf16le')],
])('reads positions with %s', (_, content) => {
  expect(read(content).value).toEqual({ robots: POINTS });
});

test.each([
  ['titles', `Robots of 2026\nRun 3\n\nx,y\n${PLAIN}`, /line 1 was read as a title/],
  ['a title and no header', `Start of run 3\n${PLAIN}`, /line 1 was read as a title/],
  [
    'a title among spaces',
    `Run 3\nx y\n${PLAIN.replaceAll(',', ' ')}`,
    /line 1 was read as a title/,
  ],
  ['another column', 'x,mass,y\n1.5,9,-2\n0,9,30\n-0.25,9,4', /column "mass" was left out/],
  ['an index and no header', '1,1.5,-2\n2,0,30\n3,-0.25,4', /left out as an index/],
  ['a row commented out', `${PLAIN}#r4,5,6`, /line 4 was left out as a comment/],
])('says what it left out of a file with %s', (_, content, note) => {
  const { value, notes } = read(content);
  expect(value).toEqual({ robots: POINTS });
  expect(notes[0]).toMatch(note);
});

test('keeps names as they are, in any column and code page', () => {
  expect(read('x,y,Name\n1,2,"Ann, ""A"""\n3,4,007\n5,6,').value.names).toEqual([
    'Ann, "A"',
    '007',
    '',
  ]);
  expect(read('Robot 1,1,2\nRobot 2,3,4').value).toEqual({
    robots: [
      [1, 2],
      [3, 4],
    ],
    names: ['Robot 1', 'Robot 2'],
  });
  expect(read(Buffer.from('Zo\xEB \x80;1;2\n\x8Aime;3;4', 'latin1')).value.names).toEqual([
    'Zoë €',
    'Šime',
  ]);
});

test('reads any dimension, and thousands separators that cannot be anything else', () => {
  expect(read('z,x,y\n3,1,2').value.robots).toEqual([[1, 2, 3]]);
  expect(read('x2,x1,x4,x3\n2,1,4,3').value.robots).toEqual([[1, 2, 3, 4]]);
  expect(read('1\n2.5\n-3').value.robots).toEqual([[1], [2.5], [-3]]);
  expect(read('1.234,5;2\n1 000,25;3').value.robots).toEqual([
    [1234.5, 2],
    [1000.25, 3],
  ]);
});

test.each([
  ['x,y\n1,2\n3,four', /line 3: "four" in column "y" is not a finite number/],
  ['1,oops\n3,4\n5,6', /line 1: "oops" in column 2/],
  ['NaN,NaN\n3,4\n5,6', /line 1: "NaN"/],
  ['1.2.3,4x\n3,4\n5,6', /line 1: "1.2.3"/],
  ['1,2\n1e999,4\n5,6', /line 2: "1e999"/],
  ['1,2\n3\n5,6', /line 2: column 2 is empty/],
  ['1,\n2,\n3,4', /line 3: has 2 values/],
  ['1,a\n2,b\n3,4\n5,c', /line 1: "a" in column 2/],
  ['x,y\n1,5,2,5\n3,5,4,5', /line 2: has 4 values, where the table has 2 columns/],
  ['1,2\n3,4\nTotal,6', /line 3: "Total"/],
  [
    '1,234\t5\n2,345\t6',
    /line 1: "1,234" is ambiguous: it could have a decimal mark or a thousands separator/,
  ],
  ['1,5;2\n3.5;4', /line 2: "3.5" has a different decimal mark/],
  ['x,x,y\n1,2,3', /line 1: the column "x" appears twice/],
  ['x,z\n1,2', /line 1: the header has no column "y"/],
  ['x,yy\n1,2', /line 1: the header has no column "y"/],
  ['name,x,y\n"Ann,1,2\nBo,3,4', /line 2: a quote is not closed/],
  ['x,y\n', /no positions found/],
  ['#DIV/0!,2\n3,4\n5,6', /line 1: "#DIV\/0!"/],
  ['name,x,y\nA,1,2\nB,3,4\nTotal,4,6', /line 4: "Total" looks like a summary/],
  ['// mine\n{"robots": [[0, 0]]}', /line 1: this is not valid JSON/],
  [' \n', /the file is empty/],
  ['PK\u0003\u0004\0\0\0\0\0 a spreadsheet', /cut short or damaged/],
  ['\u0001\u0002\0\0\0\0 noise', /not a text file/],
  ['1,2\n'.repeat(40_000), /40,000 rows are too many/],
  [Buffer.alloc(32_000_001), /larger than the limit of 32 MB/],
])('refuses file %#', (content, message) => {
  expect(() => read(content)).toThrow(message);
});
