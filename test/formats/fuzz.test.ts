// @module-tag slow
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Random } from '../../src/adversary/random.js';
import { readScenarioData } from '../../src/formats/read.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { InputError, simulate } from '../../src/index.js';
import { unexpected } from '../../src/simulation/record.js';
import { soakScenario } from '../../src/simulation/soak.js';
import { checkFile } from '../../src/teaching/marking/hand-ins.js';

const ROUNDS = 2500 * (process.env.THOROUGH ?? 1);
const solution = (id) =>
  readFileSync(new URL(`../../assets/solutions/${id}.json`, import.meta.url), 'utf8');
const TABLES = [
  'Run 1\nname,x,y\n"A, b",1.5,2\nB,-3,4e1\nC,0,0\n',
  'sep=;\n1;1,5;2\n2;3;4,25\n3;0;7\n',
  '# c\n1 2 3\n4 5 6\n7 8 10\n',
  'P = [0 0; 4.5 1; 2 3];',
  'id,WKT,liar\n1,"POINT (0 0)",no\n2,"POINT (1 2)",no\n',
  '[{"x": 0, "y": 0}, {"x": 4.5, "y": 1}]',
  '{"type": "MultiPoint", "coordinates": [[0, 0], [1, 2]]}',
];
const REPLAYS = ['first-lie', 'no-common-core', 'shove', 'no-echo'].map(solution);
const SCRAPS = [
  '"',
  ',',
  ';',
  '\t',
  '\n',
  '\r',
  ' ',
  '#',
  '[',
  '(',
  ')',
  ']',
  '{',
  '}',
  ':',
  '-',
  '.',
  'e',
  '1e999',
  'x',
  '\0',
  '\uFEFF',
  '−',
  'null',
  '\\',
  '9',
];
const VALUES = [
  null,
  true,
  -1,
  0,
  1,
  2,
  0.5,
  1e300,
  -1e308,
  5e-324,
  2 ** 53,
  '',
  'async',
  'estimate',
  'mean',
  '__proto__',
  [],
  [[]],
  [0],
  [0, 0],
  [1e300, -1e300],
  ['resilience'],
  {},
  { late: 0, to: [] },
];

function mangleBytes(text, random) {
  let bytes = Buffer.from(text, random.pick(['utf8', 'utf8', 'utf8', 'utf16le', 'latin1']));
  for (let edits = 1 + random.below(4); edits > 0; edits--) {
    const at = random.below(bytes.length);
    const scrap = random.chance(0.1)
      ? Buffer.of(random.below(256))
      : Buffer.from(random.pick(SCRAPS).repeat(random.pick([0, 1, 1, 1, 2, 3000])));
    bytes = Buffer.concat([
      bytes.subarray(0, at),
      scrap,
      bytes.subarray(at + random.pick([0, 0, 1, 5])),
    ]);
  }
  return bytes;
}

/** Keeps the JSON valid, and so reaches the checks behind the parser. */
function mangleData(data, random) {
  if (
    typeof data !== 'object' ||
    data === null ||
    Object.keys(data).length === 0 ||
    random.chance(0.15)
  )
    return random.pick(VALUES);
  const key = random.pick(Object.keys(data));
  return Object.assign(structuredClone(data), { [key]: mangleData(data[key], random) });
}

function outcomeOf(bytes) {
  try {
    const scenario = parseScenario(readScenarioData(bytes).value);
    const run = simulate({ ...scenario, maxRounds: Math.min(2, scenario.maxRounds ?? 2) });
    expect(unexpected(run)).toEqual([]);
    return 'ran';
  } catch (error) {
    if (!(error instanceof InputError))
      throw new Error(`For ${bytes.toString().slice(0, 2000)}`, { cause: error });
    expect(error.message).toMatch(/^[^\n]{10,600}\.?$/);
    expect(error.message).not.toMatch(/undefined|\[object|Invalid input/);
    return 'refused';
  }
}

const json = (data) => Buffer.from(JSON.stringify(data));

test.each([
  ['tables', (random) => mangleBytes(random.pick(TABLES), random)],
  ['replay text', (random) => mangleBytes(random.pick(REPLAYS), random)],
  ['replay data', (random) => json(mangleData(JSON.parse(random.pick(REPLAYS)), random))],
  [
    'scenario data',
    (random) => json(mangleData({ ...soakScenario(random.below(500)), maxRounds: 1 }, random)),
  ],
])('mangled %s give a run or one clear message', (_, mangle) => {
  const outcomes = new Set();
  for (let seed = 0; seed < ROUNDS; seed++) {
    const bytes = mangle(new Random(seed));
    outcomes.add(outcomeOf(bytes));
    if (seed % 4 === 0) expect(checkFile('f', () => bytes).rows[0]).toHaveProperty('valid');
  }
  expect(outcomes).toEqual(new Set(['ran', 'refused']));
});
