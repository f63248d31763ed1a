import { expect, test } from 'vitest';
import { firstRoles, readingOf } from '../../renderer/work/table-preview.js';
import { range } from '../../src/basics/lists.js';
import { readContent, readScenarioData } from '../../src/formats/read.js';
import { parseScenario } from '../../src/formats/scenario.js';

const read = (text) => readScenarioData(Buffer.from(text));
const grid = (count, dimension) =>
  range(count).map((row) => range(dimension).map((axis) => ((row + 2) ** (axis + 1) % 997) / 10));

test.each([
  [3000, 1],
  [3000, 2],
  [1100, 3],
  [160, 4],
  [16, 5],
  [12, 10],
  [11, 6],
])('%i robots in %i dimensions get no liar, and one more is refused', (most, dimension) => {
  const scenarioOf = (count) => parseScenario(read(grid(count, dimension).join('\n')).value);
  expect([most - 1, most].map((count) => scenarioOf(count).byzantine)).toEqual([1, 0]);
  expect(() => scenarioOf(most + 1)).toThrow('too many');
});

test.each([
  [100, { network: 'async' }],
  [200, { stop: 'estimate' }],
  [200, { adversary: { strategy: 'fuzz' } }],
])('%i robots get no liar with %j, and one that is asked for is refused', (most, setting) => {
  const scenarioOf = (count, more) =>
    parseScenario({ robots: grid(count, 2), ...setting, ...more });
  expect([most - 1, most].map((count) => scenarioOf(count).byzantine)).toEqual([1, 0]);
  expect(() => scenarioOf(most, { byzantine: 1 })).toThrow('too many');
});

test('the preview of a full table says that it has no liar', () => {
  const table = readContent(Buffer.from(grid(3000, 2).join('\n')));
  expect(readingOf(table, firstRoles(table))).toMatchObject({
    summary: expect.stringContaining('3,000 robots and 0 liars'),
    notes: ['no liar was added, because 3,000 robots are already the limit.'],
  });
});

const MANY = 1_100_000;
const CELLS = 'the limit is 1,000,000 cells';
const ROWS = '40,000 rows are too many';

test.each([
  ['a row of commas', () => '1,'.repeat(MANY), CELLS],
  ['a row of spaces', () => '1 '.repeat(MANY), CELLS],
  ['a far cell', () => `1,2${','.repeat(MANY)}3`, CELLS],
  ['short lines', () => '1\n'.repeat(MANY), '1,100,000 rows are too many'],
  ['241 columns', () => `${range(241)}\n`.repeat(5), 'at most 240 columns'],
  ['points on a line', () => '(1,2) '.repeat(40_000), ROWS],
  ['a list of tuples', () => `[${'(1,2),'.repeat(40_000)}]`, ROWS],
  ['a long tuple', () => `[(${'1,'.repeat(MANY)})]`, CELLS],
  ['JSON objects', () => JSON.stringify(Array(40_000).fill({ x: 1 })), ROWS],
  ['JSON columns', () => JSON.stringify({ x: Array(MANY).fill(1), y: [] }), CELLS],
  ['a scenario', () => `{"name":"a","robots":[${'[1,2],'.repeat(MANY)}[1,2]]}`, CELLS],
  [
    "one feature's points and properties",
    () =>
      JSON.stringify({
        type: 'Feature',
        properties: { ...range(50_000) },
        geometry: { type: 'MultiPoint', coordinates: Array(3000).fill([1, 2]) },
      }),
    'at most 240 columns',
  ],
  ['JSON lines', () => '{"x":1}\n'.repeat(40_000), ROWS],
  ['a dictionary', () => `{'x': [${'1,'.repeat(MANY)}1]}`, CELLS],
  ['vectors', () => `x = [${'1 '.repeat(MANY)}]\ny = [1]`, CELLS],
  ["R's matrix", () => `matrix(c(${'1,'.repeat(MANY)}1), nrow = 1)`, CELLS],
  ["Octave's save", () => `# name: t\n1\n# name: P\n${'1 2\n'.repeat(40_000)}`, ROWS],
])('refuses too much in %s', (_, text, message) => {
  expect(() => read(text())).toThrow(message);
});

test.each([
  ['empty lines', () => `1,5\n${',,\n'.repeat(MANY)}3,4`],
  ['empty cells', () => `1,5${','.repeat(MANY)}\n3,4`],
  ['commas in quotes', () => `name,x,y,text\na,1,5,"${','.repeat(MANY)}"\nb,3,4,`],
  ['links', () => `{"nodes":[[1,5],[3,4]],"links":[${'[0,1],'.repeat(40_000)}[0,1]]}`],
  ['weights', () => `{"weights":[${'7,'.repeat(MANY)}7],"nodes":[[1,5],[3,4]]}`],
  ['distances', () => `${'7 '.repeat(MANY)}\nDISPLAY_DATA_SECTION\n1 1 5\n2 3 4`],
])('does not count %s that are no part of the table', (_, text) => {
  expect(read(text()).value.robots).toEqual([
    [1, 5],
    [3, 4],
  ]);
});

test('names the right line after many empty ones', () => {
  expect(() => read(`1,5\n${'\n'.repeat(100)}3,oops`)).toThrow('line 102: "oops"');
});
