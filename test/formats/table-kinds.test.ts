// Positions as other programs write them. Each is the same five robots, unless it says otherwise.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { range } from '../../src/basics/lists.js';
import { readScenarioData } from '../../src/formats/read.js';
import { parseScenario } from '../../src/formats/scenario.js';

const FIVE = [
  [0, 0],
  [4.5, 0.5],
  [2, 3],
  [1.25, -2],
  [3, 1.5],
];
const NAMES = ['Ann', 'Bo', 'Cy', 'Di', 'Ed'];
const SAMPLED = [17, 3, 42, 8, 11];
const [XS, YS] = [0, 1].map((axis) => FIVE.map((point) => point[axis]));
const read = (content, ...options) => readScenarioData(Buffer.from(content), ...options);
const each = (write, between = '\n') =>
  FIVE.map(([x, y], i) => write(x, y, i, NAMES[i])).join(between);
const withZ = (zs) => FIVE.map((point, i) => [...point, zs[i]]);
const caseOf = (name) => readFileSync(`test/cases/tables/${name}`);

const EXPECTED = {
  'liar-yes-no.csv': {
    robots: FIVE.slice(0, 4),
    byzantine: 1,
    corrupted: [{ name: '', at: [3, 1.5] }],
  },
  'matlab-scale-factor.txt': { robots: FIVE.map((point) => point.map((x) => 1000 * x)) },
  'molecule.xyz': { robots: withZ([0, 1, 2, 3, 4]) },
  'slash-header.xyz': { robots: withZ([0, 1, 2, 3, 4]) },
  'tuples-3d.txt': { robots: withZ([0, 1, 4, 9, 16]) },
  'hidden-row.xlsx': { robots: [...FIVE, [900, 900]] },
  'hash-name.csv': { names: NAMES.with(1, '#2') },
  'hash-names.csv': { names: ['#1', '#2', '#3', '#4', '#5'] },
  'own-run-output.csv': { names: NAMES },
  'r-write-table-names.txt': { names: NAMES },
  'two-sheets.xlsx': { names: NAMES.with(0, 'Ann & <Zoë>'), byzantine: 0 },
};

const REFUSED = {
  'distances-only.tsp': /TSPLIB file has no coordinates/,
  'far-column-2000.xlsx': /row 1: .* at most 240 columns/,
  'missing-first-row.csv': /line 1: "NA" in column 1/,
  'tetrahedron.obj': /mesh in the OBJ format/,
  'thousands-semicolon.csv': /line 2: "1.200" is ambiguous/,
};

test.each(Object.entries(REFUSED))('refuses %s', (name, message) => {
  expect(() => read(caseOf(name))).toThrow(message);
});

test.each(readdirSync('test/cases/tables').filter((name) => !(name in REFUSED)))(
  'reads %s',
  (name) => {
    expect(read(caseOf(name)).value).toMatchObject({ robots: FIVE, ...EXPECTED[name] });
  },
);

test.each([
  ['slash-header.xyz', 'column "Intensity" was left out'],
  ['fid-point-x.csv', 'column "FID" was left out'],
  ['r-saved-twice.csv', 'left out as an index. column "X" was left out'],
  ['pandas-unnamed.csv', 'line 1 numbers the columns'],
  ['count-and-dimension.txt', 'line 1 gives the size'],
  ['tsplib.tsp', 'lines 7 to 11, and the rest was left out'],
  ['own-run-output.csv', 'later rounds were left out'],
  ['own-run-output.json', 'later rounds were left out'],
  ['matlab-scale-factor.txt', 'multiplied by 1e3'],
  ['two-sheets.xlsx', 'the sheet "Points" was read, and "About" left out'],
  ['hidden-sheet.xlsx', 'the sheet "Robots" was read, and "Lookup" (hidden) left out'],
  ['hidden-row.xlsx', 'row 7 is hidden'],
  ['footnote.xlsx', 'row 8 was left out as a footnote: "Measured in the lab, in metres"'],
  ['numbered-header.csv', 'line 1 numbers the columns'],
  ['short-title.txt', 'line 1 was read as a title: "Robot starts"'],
])('says of %s what it left out', (name, note) => {
  expect(read(caseOf(name)).notes.join(' ')).toContain(note);
});

const feature = (x, y) =>
  `{"type":"Feature","properties":{"x":9},"geometry":{"type":"Point","coordinates":[${x},${y}]}}`;

test.each([
  ['easting and northing', `Northing (m),Easting (m),Elev\n${each((x, y) => `${y},${x},7`)}`],
  [
    'Darwin Core',
    `occurrenceID,decimalLatitude,decimalLongitude\n${each((x, y, i) => `${i},${y},${x}`)}`,
  ],
  ["R's sp", `"","coords.x1","coords.x2"\n${each((x, y, i) => `"${i + 1}",${x},${y}`)}`],
  ['ArcGIS', `OBJECTID,Shape_Leng,Y_COORD,X_COORD\n${each((x, y, i) => `${i},9,${y},${x}`)}`],
  ['QGIS', `fid,ycoord,xcoord\n${each((x, y, i) => `${i},${y},${x}`)}`],
  ['errors and speeds', `x_err,y_err,x,y,vx,vy\n${each((x, y) => `1,1,${x},${y},2,2`)}`],
  ['boxes', `x,y,w,h\n${each((x, y) => `${x},${y},1,1`)}`],
  [
    'R saved thrice',
    `"","X.1","X","V1","V2"\n${each((x, y, i) => `"${i + 1}",${i + 1},${i + 1},${x},${y}`)}`,
  ],
  ['pandas saved twice', `,Unnamed: 0,a,b\n${each((x, y, i) => `${i},${i},${x},${y}`)}`],
  ['the same without titles', `,Unnamed: 0,0,1\n${each((x, y, i) => `${i},${i},${x},${y}`)}`],
  ['a sample of rows from R', `"a","b"\n${each((x, y, i) => `"${SAMPLED[i]}",${x},${y}`)}`],
  ['one printed by pandas', `    0  1\n${each((x, y, i) => `${SAMPLED[i]}  ${x}  ${y}`)}`],
  ['untitled rows by index', `{${each((x, y, i) => `"${i}":{"0":${x},"1":${y}}`, ',')}}`],
  ['untitled columns', JSON.stringify({ 0: { ...XS }, 1: { ...YS } })],
  ['a dictionary of tuples', `{${each((x, y, _, name) => `'${name} (1.)': (${x}, ${y})`, ', ')}}`],
  [
    'a dictionary of arrays',
    `{${each((x, y, i) => `${i}: array([${x || '0. '}, ${y}])`, ',\n ')}}`,
  ],
  ["one of numpy's numbers", `{${each((x, y, i) => `${i}: (np.float64(${x}), ${y})`, ', ')}}`],
  [
    'a printout with a titled index',
    `         x    y\nname           \n${each((x, y, i) => `Bo ${'ABCDE'[i]}${String(x).padStart(6)}${String(y).padStart(5)}`)}`,
  ],
  ['names at the end, with no title', `y,x,\n${each((x, y, _, name) => `${y},${x},${name}`)}`],
  ['features and a class', `length,width,target\n${each((x, y, i) => `${x},${y},${i % 2}`)}`],
  ['i and j', `i,j\n${each((x, y) => `${x},${y}`)}`],
  ['an index called n', `n,a,b\n${each((x, y, i) => `${i + 1},${x},${y}`)}`],
  [
    'a printed data frame',
    `      x    y\n${each((x, y, i) => `${i}  ${x}  ${y}`)}\n\n[5 rows x 2 columns]`,
  ],
  ['the same with no titles', `      0    1\n${each((x, y, i) => `${i}  ${x}  ${y}`)}`],
  ["R's rows after a filter", `"a" "b"\n${each((x, y, i) => `"${3 * i + 2}" ${x} ${y}`)}`],
  ["R's matrix", `     [,1] [,2]\n${each((x, y, i) => `[${i + 1},] ${x} ${y}`)}`],
  [
    'a tibble',
    `# A tibble: 5 × 2\n  x y\n  <dbl> <dbl>\n${each((x, y, i) => `${i + 1} ${x} ${y}`)}`,
  ],
  [
    "MATLAB's table",
    `T =\n\n  5×2 table\n\n   y    x\n  ___  ___\n\n${each((x, y) => `${y} ${x}`)}`,
  ],
  [
    "Octave's save",
    `# name: P\n# type: matrix\n# rows: 5\n# columns: 2\n${each((x, y) => ` ${x} ${y}`)}`,
  ],
  ['Markdown', `| y | x |\n|---|--:|\n${each((x, y) => `| ${y} | ${x} |`)}`],
  ['units in a comment', `# made by hand\n# y [m]  x [m]\n${each((x, y) => `${y} ${x}`)}`],
  ['a % header with commas', `% id, x, y\n${each((x, y, i) => `${i + 7} ${x} ${y}`)}`],
  ['a row of units', `y,x\nm,m\n${each((x, y) => `${y},${x}`)}`],
  ['settings beside the titles', `y,x,,epsilon,0.01\n${each((x, y) => `${y},${x},,,`)}`],
  ['the same with no gap', `lat,lon,epsilon,0.01\n${each((x, y) => `${y},${x},,`)}`],
  ["pandas' df.T", `,${NAMES}\ny,${YS}\nx,${XS}\nliar,no,no,no,no,no`],
  ['the same, printed', `   0 1 2 3 4\nx ${XS.join(' ')}\ny ${YS.join(' ')}`],
  [
    "R's dput",
    `structure(list(id = 1:5, y = c(${YS}),\n x = c(${XS})), row.names = c(NA,\n-5L), class = "data.frame")`,
  ],
  [
    "R's dput of a matrix",
    `structure(c(${YS},${XS}), dim = c(5L, 2L), dimnames = list(NULL, c("y", "x")))`,
  ],
  ["R's matrix by rows", `P <- matrix(c(${FIVE}), ncol = 2, byrow = TRUE)`],
  ['a vector for each axis', `y = np.array([${YS}])\nx = np.array([${XS}])`],
  [
    "Octave's save of vectors",
    `# name: x\n${XS.join('\n')}\n\n# name: t\n1\n# name: y\n${YS.join(' ')}`,
  ],
  ["Octave's save of more", `# name: t\n1\n# name: P\n${each((x, y) => `${x} ${y}`)}`],
  ["R's data.table", `    a b\n${each((x, y, i) => `${i + 1}: ${x} ${y}`)}`],
  [
    "a tibble's exponents",
    `# A tibble: 5 × 2\n x y\n${each((x, y, i) => `${i + 1} ${10 * x} e- 1 ${y}e+ 0`)}`,
  ],
  [
    'LaTeX',
    `\\begin{tabular}{rr}\n$y$ & $x$ \\\\ \\hline\n${each((x, y) => `${y} & ${x} \\\\`)}\n\\end{tabular}`,
  ],
  ['a point called C', each((x, y, i) => `${'ABCDE'[i]}(${x} | ${y})`)],
  ['a dict of columns', `{'y': [${YS}], 'x': [${XS}], 'liar': [${Array(5).fill('False')}]}`],
  ["jsonlite's lists of one", `[${each((x, y) => `{"x":[${x}],"y":[${y}],"liar":[false]}`, ',')}]`],
  ['a GeoJSON sequence', each((x, y) => `\u001E${feature(x, y)}`)],
  ['a count', `5\n${each((x, y) => `${x} ${y}`)}`],
  ["qhull's two counts", `2\n5\n${each((x, y) => `${x} ${y}`)}`],
  ['a row for each axis', `x,${each((x) => x, ',')}\ny,${each((_, y) => y, ',')}`],
  ["Fortran's exponents", each((x, y) => `${x.toFixed(2)}D+00 ${y.toFixed(2)}D+00`)],
  ['named points', each((x, y, _, name) => `${name} = (${x}, ${y})`)],
  ['German GeoGebra', each((x, y, _, name) => `${name}(${x} | ${y})`.replaceAll('.', ','))],
  ['tuples in a cell', `name,position\n${each((x, y, _, name) => `${name},"(${x}, ${y})"`)}`],
  ["R's sf", `id,geometry\n${each((x, y, i) => `${i},c(${x}, ${y})`)}`],
  ['points on one line', each((x, y) => `(${x},${y})`, ' ')],
  ['named points on one line', each((x, y, _, name) => `${name} = (${x}, ${y})`, ', ')],
  ['Python dicts', `[${each((x, y) => `{'y': ${y}, 'x': ${x}}`, ', ')}]`],
  ['an id of any title', `serial,a,b\n${each((x, y, i) => `${i + 1},${x},${y}`)}`],
  ["MATLAB's prompts", `>> P\nP =\n${each((x, y) => `${x} ${y}`)}\n>>`],
  ['lists on lines', each((x, y) => `[${x}, ${y}]`)],
  ['a Python list', `points = [${each((x, y) => `(${x}, ${y})`, ', ')}]`],
  ['numpy scalars', `[${each((x, y) => `(np.float64(${x}), np.float64(${y}))`, ', ')}]`],
  ['a printed array', `[${each((x, y) => `[ ${x.toFixed(2).replace(/0+$/, '')}  ${y} ]`, '\n ')}]`],
  ["an array's repr", `array([${each((x, y) => `[${x}, ${y}]`, ',\n  ')}], dtype=float32)`],
  ['Mathematica', `{${each((x, y) => `{${x}, ${y}}`, ', ')}}`],
  ['a MATLAB script', `P = [\n${each((x, y) => `  ${x}, ${y}; % a robot`)}\n];`],
  ['a transposed matrix', `[${each((x) => x, ' ')}; ${each((_, y) => y, ' ')}]'`],
  ['WKT lines', each((x, y) => `SRID=4326;POINT(${x} ${y})`)],
  ['MULTIPOINT', `MULTIPOINT (${each((x, y) => `${x} ${y}`, ', ')})`],
  ['the same in brackets', `MULTIPOINT (${each((x, y) => `(${x} ${y})`, ', ')})`],
  ['a ring', `POLYGON ((${each((x, y) => `${x} ${y}`, ', ')}, 0 0))`],
  ['JSON lines', each((x, y) => JSON.stringify({ lat: y, lng: x }))],
  ['JSON columns', JSON.stringify({ y: FIVE.map(([, y]) => y), x: FIVE.map(([x]) => x) })],
  [
    "pandas' JSON",
    `{"a":{${each((x, _, i) => `"${i}":${x}`, ',')}},"b":{${each((_, y, i) => `"${i}":${y}`, ',')}}}`,
  ],
  ['the same, split', JSON.stringify({ columns: ['x', 'y'], index: [0, 1, 2, 3, 4], data: FIVE })],
  ['JSON by name', `{${each((x, y, _, name) => `"${name}":[${x},${y}]`, ',')}}`],
  [
    'nested JSON',
    `{"nodes":[${each((x, y, i) => JSON.stringify({ id: i, pos: { x, y } }), ',')}],"links":[]}`,
  ],
  ['JSON rows under titles', JSON.stringify([['y', 'x'], ...FIVE.map(([x, y]) => [y, x])])],
  ['a GeoJSON MultiPoint', JSON.stringify({ type: 'MultiPoint', coordinates: FIVE })],
  ['features with an x of their own', each(feature)],
  [
    'ARFF',
    `@relation r\n@attribute y numeric\n@attribute x numeric\n@data\n${each((x, y) => `${y},${x}`)}`,
  ],
])('reads %s', (_, content) => {
  expect(read(content).value.robots).toEqual(FIVE);
});

const ATOMS = each((x, y, i) => `${x} ${y} ${i}`);

test.each([
  [
    'XYZ with numbers in its comment',
    `5\ni = 1, E = -17.2 3 4\n${each((x, y, i) => `O ${x} ${y} ${i}`)}\n5\n\nO 9 9 9`,
  ],
  [
    'PLY',
    `ply\nformat ascii 1.0\nelement vertex 5\nproperty float x\nproperty float y\nproperty float z\nelement face 1\nproperty list uchar int v\nend_header\n${ATOMS}\n3 0 1 2`,
  ],
  ['OFF', `OFF\n5 1 0\n${ATOMS}\n3 0 1 2`],
  ['PCD', `VERSION .7\nFIELDS x y z\nWIDTH 5\nDATA ascii\n${ATOMS}`],
  ['POINT Z', `WKT\n${each((x, y, i) => `POINT Z (${x} ${y} ${i})`)}`],
])('reads %s in space', (_, content) => {
  expect(read(content).value.robots).toEqual(withZ([0, 1, 2, 3, 4]));
});

test.each([
  ['byzantine', '0', '1'],
  ['is_liar', 'False', 'True'],
  ['Liar?', '', 'x'],
  ['faulty', '0.0', '1.0'],
  ['honest', 'TRUE', 'FALSE'],
  ['role', 'robot', 'liar'],
  ['type', 'correct', 'Byzantine'],
])('a column "%s" of "%s" and "%s" makes liars', (title, no, yes) => {
  const text = `name,a,b,${title}\n${each((x, y, i, name) => `${name},${x},${y},${i === 1 ? yes : no}`)}`;
  expect(parseScenario(read(text).value)).toMatchObject({
    robots: FIVE.toSpliced(1, 1),
    names: NAMES.toSpliced(1, 1),
    byzantine: 1,
    corrupted: [{ name: 'Bo', at: FIVE[1] }],
  });
});

test('keeps a first row that may be a robot, and says so', () => {
  const { value, notes } = read('0,1\n2,3\n4,5');
  expect([value.robots.length, notes]).toEqual([
    3,
    [expect.stringContaining('line 1 was read as a robot')],
  ]);
});

test('keeps a coordinate that counts the rows, and says so', () => {
  const { value, notes } = read(each((x, y, i) => `${i}.0 ${x} ${y}`));
  expect([value.robots[1], notes]).toEqual([
    [1, 4.5, 0.5],
    [expect.stringContaining('counts the rows')],
  ]);
});

test.each([
  ['to the right', '       name     x    y', (name, i) => `${i} ${name.padStart(9)}`],
  ['to the left', '  name          x    y', (name, i) => `${i} ${name.padEnd(9)}`],
  ['as row names', '                x    y', (name) => name.padEnd(11)],
])('reads printed names with spaces, lined up %s', (_, header, start) => {
  const names = ['Robot 1', 'Al Cooper', 'Cy', 'Unit 4 b', 'Ed 12'];
  const rows = each(
    (x, y, i) => start(names[i], i) + String(x).padStart(6) + String(y).padStart(5),
  );
  expect(read(`${header}\n${rows}`).value).toEqual({ robots: FIVE, names });
});

test.each([
  [`x,y\n${each((x, y) => `${x},${y}`)}\n,\n2.15,0.6`, 'line 8 was read as a robot'],
  [`name,x,y\nAnn,0,0\nBo,2,2\nCentroid,1,1`, 'line 4 was read as a robot'],
  [`x,y,,t,1\n${each((x, y) => `${x},${y}`)}`, 'beside the table was left out: "t", "1"'],
  [`x = [${XS}];\ny = [${YS}];\nz = 2 * x;`, '"z" was left out'],
  [`${XS}\n${YS}`, 'add --transpose'],
])('warns of what may be wrong in file %#', (content, note) => {
  expect(read(content).notes).toEqual([expect.stringContaining(note)]);
});

test('transposes when it is told to, or when no point could be so long', () => {
  expect(read(`${XS}\n${YS}`, undefined, true).value.robots).toEqual(FIVE);
  expect(read(`${NAMES}\n${XS}\n${YS}`, undefined, true).value).toEqual({
    robots: FIVE,
    names: NAMES,
  });
  const long = Array.from({ length: 300 }, (_, i) => i / 2);
  expect(read(`${long.join(' ')}\n${long.join(' ')}`).value.robots).toEqual(
    long.map((x) => [x, x]),
  );
});

test('takes the columns that it is told, by title or by number', () => {
  const text = `id,x,z,Mass (kg)\n${each((x, y, i) => `${i},${y},9,${x}`)}`;
  for (const columns of [
    ['mass', 'X'],
    ['4', '2'],
    ['Mass (kg)', '2'],
  ])
    expect(read(text, columns)).toMatchObject({
      value: { robots: FIVE },
      source: 'from columns "Mass (kg)" and "x"',
      notes: ['columns "id" and "z" were left out.'],
    });
  expect(() => read(text, ['x', 'y'])).toThrow(
    'no column "y". Give numbers from 1 to 4, or any of "id"',
  );
  expect(() => read(text, ['x', '2'])).toThrow('chosen twice');
  expect(() => read('{"robots": [[0]]}', ['1'])).toThrow('no table');
});

test.each([
  ['x\ty\n1.250\t3\n950\t4', /"1.250" is ambiguous/],
  ['x,y,liar\n1,2,no\n3,4,perhaps', /line 3: "perhaps" in column "liar" does not say/],
  ['x,y,liar\n1,2,yes', /leaves no robots/],
  ['[[0 0]\n [1 1]\n ...\n [9 9]]', /leaves some rows or columns out/],
  ['   x  y\n0  1  2\n..  ...  ...\n99  3  4', /leaves some rows or columns out/],
  ['P =\n Columns 1 through 2\n1 2\n Column 3\n3', /wrapped into blocks/],
  [`x <- c(${XS})\ny <- c(1, 2)`, /"x" has 5 values, and "y" has 2/],
  ['data.frame(x = c(), y = c())', /no positions found/],
  ['matrix(c(1, 2, 3), ncol = 2)', /3 values do not fill/],
  ['[(0, 0), (1, 2, 3)]', /item 2: has 3 values/],
  ['[{"x": 1, "y": 2}, {"x": 1}]', /item 2: column "y" is empty/],
  ['{"type": "Feature", "geometry": null}', /no coordinates/],
  [caseOf('two-sheets.xlsx').subarray(0, 2000), /cut short or damaged/],
  [readFileSync('assets/icons/icon.png'), /a picture/],
  [readFileSync('assets/icons/icon.svg'), /a picture/],
  [Buffer.from('D0CF11E0A1B11AE1', 'hex'), /old or encrypted Office file/],
  ['<table border="1">\n<td>1</td>', /XML or HTML/],
  ['<?xml version="1.0"?>\n<kml>1,2</kml>', /XML or HTML/],
  [readFileSync('test/fixtures/game-v1/arcade.json'), /an arcade run/],
  ...['progress', 'settings', 'rules', 'playlists', 'homework'].map((name) => [
    readFileSync(`test/fixtures/game-v1/${name}.json`),
    /own saved data/,
  ]),
])('refuses file %# with its cause', (content, message) => {
  expect(() => parseScenario(read(content).value)).toThrow(message);
});

test.each([
  [150, 4],
  [1000, 3],
])('a table of %i rows in %i dimensions has room for its liar', (count, dimension) => {
  const rows = range(count).map((row) =>
    range(dimension).map((axis) => ((row + 2) ** (axis + 1) % 997) / 10),
  );
  expect(parseScenario(read(rows.join('\n')).value)).toMatchObject({ robots: rows, byzantine: 1 });
});
