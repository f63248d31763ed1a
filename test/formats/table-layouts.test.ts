// What stands above and below the robots in a text, and must not be confused with them.
import { expect, test } from 'vitest';
import { readScenarioData } from '../../src/formats/read.js';

const read = (text) => readScenarioData(Buffer.from(text));
const POINTS = [
  [0, 0],
  [4.5, 0.5],
  [2, 3],
  [1.25, -2],
];
const each = (write) => POINTS.map(([x, y], i) => write(x, y, 'abcd'[i], i)).join('\n');
const CSV = each((x, y) => `${x},${y}`);
const SPACED = each((x, y) => `${x} ${y}`);
const NAMED = each((x, y, name) => `${name},${x},${y}`);
const FIXED = each((x, y) => `${x.toFixed(2)},${y.toFixed(2)}`);

test.each([
  [`x,y\n${CSV}\nMeasured in the lab, in metres`, 'line 6 was left out as a footnote'],
  [`${CSV}\nProvisional`, 'line 5 was left out as a footnote'],
  [`name,x,y\n${NAMED}\n,,\nNotes,,\nIn metres,,\n* rounded,,`, 'lines 7, 8, 9 were left out'],
  [`name,x,y\n${NAMED}\nSource: survey\n\nRevised in May 2026`, 'lines 6, 8 were left out'],
  [`x y\n${SPACED}\n\nMeasured on 3 May, with x and y in metres`, 'line 7 was left out'],
  [`x y\n${SPACED}\n\nTable 1: the starts`, 'line 7 was left out'],
  [`id,a,b\n${each((x, y, _, i) => `${i},${x},${y}`)}\n\nDraft`, 'line 7 was left out'],

  [`name,1,2\n${NAMED}`, 'line 1 numbers the columns'],
  [`robot,0,1\n${NAMED}`, 'line 1 numbers the columns'],
  [`0,1,label\n${each((x, y, name) => `${x},${y},${name}`)}`, 'line 1 numbers the columns'],
  [`id,1,2\n${each((x, y, _, i) => `${i + 7},${x},${y}`)}`, 'line 1 numbers the columns'],
  [`,1,2\n${each((x, y, _, i) => `${i},${x},${y}`)}`, 'line 1 numbers the columns'],
  [`1,2\n${FIXED}`, 'line 1 numbers the columns'],
  [`My run\nlabel,0,1\n${NAMED}`, 'line 2 numbers the columns'],

  ...[
    'Starts',
    'Node positions',
    'Good robots',
    'Robot start positions',
    'Positions in the x y plane',
    'Starts of 4 robots in 2 dimensions',
    '4 robots in a lab',
  ].map((title) => [`${title}\n${SPACED}`, 'line 1 was read as a title']),
  [`Robot starts\n${each((x, y, name) => `${name} ${x} ${y}`)}`, 'line 1 was read as a title'],
  [`name,x,y\n,-,-\n${NAMED}`, 'line 2 was read as a title'],
  [`x y\n- -\n${SPACED}`, 'line 2 was left out'],
  [
    `EDGE_WEIGHT_SECTION\n0 3 5 7\nDISPLAY_DATA_SECTION\n${each((x, y, _, i) => `${i + 1} ${x} ${y}`)}`,
    'lines 4 to 7',
  ],
])('reads the robots of %j, and says what else there was', (text, note) => {
  const { value, notes } = read(text);
  expect([value.robots, notes.join(' ')]).toEqual([POINTS, expect.stringContaining(note)]);
});

test.each([`1,2\n${CSV}`, `z9,1,2\n${NAMED}`, 'robot,1,2\nrobot,0,0\nrobot,4,1'])(
  'keeps the first robot of %j, and says that it may be a header',
  (text) => {
    const { value, notes } = read(text);
    expect([value.robots[0], notes[0]]).toEqual([
      [1, 2],
      expect.stringContaining('line 1 was read as a robot'),
    ]);
  },
);

test.each([
  ['Robot starts\n3 0\n0 1\n2 5', [3, 0]],
  ['Robot starts\n0,5\n1,3\n2,7', [0, 5]],
  ['Robot start positions\n0.5 1 2\n3 4 5', [0.5, 1, 2]],
  ['robot position\n7 0.5\n3 2', [0.5]],
  ['label a b\n0.5 1 2\n1.5 4 5', [1, 2]],
  ['Na,K\n1,5\n3,4', [1, 5]],
  ['x,y\n1,2\n3.0,4.5', [1, 2]],
  ['v 0 0 1\nv 2 0 0', [0, 0, 1]],
  ['e 1 5\nf 3 4\nv 5 6', [1, 5]],
])('the first robot of %j is %j', (text, first) => {
  expect(read(text).value.robots[0]).toEqual(first);
});

test('keeps a last liar that has no position', () => {
  const text = `name,x,y,liar\n${each((x, y, name) => `${name},${x},${y},no`)}\n\nEve van Dam,,,yes`;
  expect(read(text).value).toMatchObject({ robots: POINTS, byzantine: 1 });
});

test.each([
  ...['NA', 'N/A', 'NaN', 'null', 'None', '-', '?'].flatMap((word) =>
    [',', '\t', ' '].map((mark) => [
      `${word},${word}\n${CSV}`.replaceAll(',', mark),
      `line 1: "${word}"`,
    ]),
  ),
  [`x,y\nNA,NA\n${CSV}`, 'line 2: "NA"'],
  [`name,x,y\nAnn,-,-\n${NAMED}`, 'line 2: "-"'],
  [`Ann,NA,NA\n${NAMED}`, 'line 1: "NA"'],
  [`NA,\n${CSV}`, 'line 1: "NA"'],
  ['NA\n1\n2', 'line 1: "NA"'],
  [`${SPACED}\n- -\n7 7`, 'line 5: "-"'],
  [`${CSV}\n\nNA,NA`, 'line 6: "NA"'],
  [`${CSV}\nfour,five`, 'line 5: "four"'],
  [`name,x,y\n${NAMED}\nRobot 5,,`, 'line 6: column "x" is empty'],
  [`name,x,y\n${NAMED}\nEd van Dam,3,`, 'line 6: column "y" is empty'],
  [`${CSV}\n\nThe second group\n7,7`, 'line 6: "The second group"'],
  ['x,y\n2026-05-01,2\n3,4', 'line 2: "2026-05-01" in column "x" is a date'],
  ['a,b\n1,#REF!\n3,#REF!', 'line 2: "#REF!"'],
  ['# cube\no Cube\nv 0 0 0\nv 1 0 0\nvn 0 0 1\ns 1\nf 1//1 2//1 1//1', 'OBJ format'],
  ['v 0 0 0\nv 1 0 0\nvn 0 0 1\nvn 0 0 1', 'OBJ format'],
  ['TYPE : ATSP\nEDGE_WEIGHT_SECTION\n3 5\n4', 'has no coordinates'],
  ['TYPE : TOUR\nTOUR_SECTION\n1\n3\n2\n-1', 'has no coordinates'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
