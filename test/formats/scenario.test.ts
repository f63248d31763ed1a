import { expect, test } from 'vitest';
import { runCsv } from '../../src/formats/csv.js';
import { parseJson } from '../../src/formats/json.js';
import { formatScenario, parseScenario } from '../../src/formats/scenario.js';
import { simulate } from '../../src/index.js';
import { PENTAGON, script, TRIANGLE } from '../support/scenarios.js';
import { vector } from '../support/vectors.js';

const robots = PENTAGON;

test('only the robots are required', () => {
  expect(parseScenario({ robots })).toEqual({
    version: 1,
    robots,
    byzantine: 1,
    t: 1,
    network: 'sync',
    rule: 'ball-midpoint',
    stop: 'known-radius',
    seed: 1,
    adversary: { strategy: 'silent' },
    broken: [],
  });
  expect(parseScenario({ robots: TRIANGLE.slice(0, 2), maxRounds: null })).toMatchObject({
    byzantine: 0,
    t: 0,
  });
  expect(parseScenario({ robots: TRIANGLE, network: 'async' }).byzantine).toBe(0);
  expect(simulate({ robots: [[1, 2]] })).toMatchObject({
    gathered: true,
    rate: null,
    rounds: [{ ratio: null }],
  });
});

test.each([
  [{ robots, byzantine: 3 }, /n = 8 is too few for t = 3.*at least 7 correct robots.*at most 2/],
  [
    { robots, byzantine: 2, network: 'async' },
    /needs n > 4t.*at least 7 correct robots.*at most 1/,
  ],
  [{ robots, byzantine: 0, t: 2 }, /set t to at most 1/],
  [{ robots, byzantine: 2, t: 1 }, /2 liars, but only t = 1.*Set t to 2/],
  [{ robots, t: 6, broken: ['resilience'] }, /^t: 6 leaves nobody/],
  [
    {
      robots: [
        [0, 0],
        [1, NaN],
      ],
    },
    /^robots\[1\]\[1\]: must be a finite number, not NaN/,
  ],
  [{ robots: [[0, '1']] }, /^robots\[0\]\[1\]: must be a finite number, not "1"/],
  [{ robots: [[0, 0], [1]] }, /^robots\[1\]: has 1 coordinate, but the first robot has 2/],
  [{ robots: [] }, /^robots: must not be empty/],
  [{}, /^robots: is missing/],
  [7, /must be an object/],
  [{ robot: robots }, /unknown key "robot". Did you mean "robots"/],
  [{ robots, max_rounds: 3 }, /Did you mean "maxRounds"/],
  [{ robots, colour: 3 }, /The keys are version, name/],
  [{ robots, rule: 'MidExtremes' }, /^rule: .*Did you mean "mid-extremes"/],
  [{ robots, network: 'asynchronous' }, /Did you mean "async"/],
  [{ robots, epsilon: 0 }, /^epsilon: must be more than 0/],
  [{ robots, byzantine: 1.5 }, /^byzantine: must be a whole number, not 1.5/],
  [{ robots, maxRounds: 1e9 }, /^maxRounds: must be at most 10000/],
  [{ robots, version: 2, future: true }, /version 2.*Update Ball Midpoint/],
  [{ robots, broken: ['common-core'] }, /only an asynchronous network has a common core/],
  [
    { robots, adversary: script([{ from: 0, at: [0, 0], to: [5] }]) },
    /^adversary.rounds\[0\]\[0\]: there is no robot 5/,
  ],
  [
    { robots, adversary: script([{ from: 0, at: [0, 0], to: [1, -1] }]) },
    /^adversary.rounds\[0\]\[0\].to\[1\]: must be at least 0/,
  ],
  [{ robots, adversary: script([{ from: 0, at: [0, 0] }]) }, /\.to: is missing/],
  [{ robots, adversary: script([{ form: 0, at: [0, 0], to: [] }]) }, /Did you mean "from"/],
  [
    { robots, network: 'async', adversary: script([{ late: 0, to: [] }]) },
    /1 robot would be late.*room for 0/,
  ],
  [{ robots: Array(3001).fill([0, 0]) }, /^robots: is too long: 3,001, where the limit is 3,000/],
  [{ robots: Array(160).fill([0, 0, 0, 0]), byzantine: 1 }, /at most 160 in 4 dimensions/],
])('refuses scenario %# with its cause', (data, message) => {
  expect(() => parseScenario(data)).toThrow(message);
});

test('what a message on resilience suggests does work', () => {
  expect(parseScenario({ robots, byzantine: 2 }).t).toBe(2);
  expect(parseScenario({ robots: [...robots, ...TRIANGLE.slice(1)], byzantine: 3 }).t).toBe(3);
});

test.each([
  ['{\n"robots": [[0, 0]\n"t": 1}', /^line 3: this is not valid JSON: comma expected/],
  ['{"robots": [[0, 0]', /the end of the file/],
  ['{"t": 1,\n"t": 2}', /^line 2: the key "t" is given twice/],
  ['['.repeat(1e6), /nested more than 32 deep/],
])('refuses JSON %#', (text, message) => {
  expect(() => parseJson(text)).toThrow(message);
});

test('a saved scenario reads back the same', () => {
  const scenario = parseScenario({ ...vector('scenarios/corners-async'), name: 'Zoë "1"\n' });
  expect(parseScenario(parseJson(formatScenario(scenario)))).toEqual(scenario);
});

test('in CSV a name stays text, and a negative number stays a number', () => {
  const csv = runCsv(
    simulate({
      robots: [
        [-1, 0],
        [1, 0],
      ],
    }),
    ['=cmd|x', '-2+3'],
  );
  expect(csv.split('\n').slice(0, 3)).toEqual([
    'round,robot,name,x,y,radius,diameter,ratio,heard,missed,claims',
    `0,0,"'=cmd|x",-1,0,1,2,,,,`,
    `0,1,"'-2+3",1,0,1,2,,,,`,
  ]);
});
