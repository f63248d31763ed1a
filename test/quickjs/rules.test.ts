// @module-tag slow
import { describe, expect, test } from 'vitest';
import { InputError, simulate } from '../../src/index.js';
import { metered } from '../../src/quickjs/metering.js';
import { CORNERS, fallen, ratiosOf, TRIANGLE } from '../support/scenarios.js';

const MIDPOINT = 'export default ({ ball }) => ball.center;';
const attacked = {
  robots: CORNERS,
  byzantine: 4,
  maxRounds: 3,
  adversary: { strategy: 'corners' },
};
const once = (ruleSource) => simulate({ robots: TRIANGLE, maxRounds: 1, ruleSource });
const doing = (body) => `export default ({ ball }) => {\n${body}\nreturn ball.center; };`;

test.each([
  ['sync', 'known-radius'],
  ['sync', 'estimate'],
  ['async', 'known-radius'],
  ['async', 'estimate'],
])('a hand-written ball midpoint has the built-in one’s bits: %s, %s', (network, stop) => {
  const scenario = {
    robots: CORNERS,
    byzantine: 2,
    network,
    stop,
    adversary: { strategy: 'greedy' },
    maxRounds: 3,
  };
  const [own, builtIn] = [{ ruleSource: MIDPOINT }, {}].map((rule) =>
    simulate({ ...scenario, ...rule }),
  );
  expect(own.rounds.map(({ positions }) => positions)).toEqual(
    builtIn.rounds.map(({ positions }) => positions),
  );
  expect([own.rule, own.violations]).toEqual(['custom', []]);
});

test('it sees what a rule function sees', () => {
  const rule = ({ area, ball, view, round }) => [
    area.length + ball.radius,
    view.length + view[0][0] + round,
  ];
  const [own, given] = [
    simulate({ ...attacked, ruleSource: `export default ${rule}` }),
    simulate(attacked, { rule }),
  ];
  expect(own).toEqual(given);
  expect(fallen(own)).toContain('safe-area');
});

test('nothing is remembered from one call to the next', () => {
  const ruleSource = `let calls = 0;
    export default ({ ball }) => {
      if (calls++ || globalThis.mark || [].mark) throw new Error('remembered');
      globalThis.mark = Array.prototype.mark = 1;
      return ball.center;
    };`;
  expect(ratiosOf(simulate({ ...attacked, ruleSource }))).toEqual(ratiosOf(simulate(attacked)));
});

test.each([
  'Date',
  'Math.random',
  'performance',
  'process',
  'require',
  'fetch',
  'setTimeout',
  'std',
  'os',
  'WebAssembly',
  'crypto',
])('there is no %s', (name) => {
  const ruleSource = `export default ({ area }) => [typeof ${name}, area.constructor.constructor('return typeof ${name}')()].map((type) => +(type === 'undefined'))`;
  expect(once(ruleSource).rounds[1].positions[0]).toEqual([1, 1]);
});

describe('a rule that fails gets one message, and the next one runs', () => {
  const STEPS = /did not finish within 50,000,000 steps/;
  const MEMORY = /more than its 32 MB/;
  test.each([
    ['loops', doing('for (;;);'), STEPS],
    ['loops as it loads', `while (true); ${MIDPOINT}`, STEPS],
    [
      'catches its own end',
      doing('for (;;) try { for (;;); } catch {} finally { continue; }'),
      STEPS,
    ],
    ['loops inside a built-in', doing('[].indexOf.call({ length: 2 ** 53 - 1 }, 1);'), STEPS],
    ['backtracks', doing("/(a+)+b/.test('a'.repeat(60));"), STEPS],
    [
      'copies for ever',
      doing('const a = new Uint8Array(8e6); for (;;) a.copyWithin(1, 0);'),
      STEPS,
    ],
    ['loops in its answer', 'export default () => new Proxy([], { get() { for (;;); } })', STEPS],
    ['loops in its error', doing('throw { toString() { for (;;); } };'), STEPS],
    ['hoards', doing('const all = []; for (;;) all.push(new Float64Array(1e5));'), MEMORY],
    ['hoards small things', doing('let list; for (;;) list = { list };'), MEMORY],
    ['hoards and hides it', doing('try { new ArrayBuffer(1e9); } catch {}'), MEMORY],
    [
      'recurses',
      doing('const f = () => 1 + f(); f();'),
      /on line 2: InternalError: stack overflow/,
    ],
    ['nests', doing("eval('['.repeat(1e5));"), /stack overflow|nest too deep/],
    [
      'throws',
      doing("throw new Error('no\\nway');"),
      /^in round 1 the rule threw on line 2: Error: no way$/,
    ],
    ['throws nothing', doing('throw null;'), /threw null$/],
    ['throws a lot', doing("throw 'x'.repeat(1e6);"), /threw x{200}$/],
    [
      'is misspelt',
      'export default () => {\n\n  return [1 2];\n}',
      /does not load on line 3: SyntaxError/,
    ],
    ['imports', `import fs from 'node:fs'; ${MIDPOINT}`, /does not load.*node:fs/],
    ['awaits', `await 0; ${MIDPOINT}`, /must export a function/],
    ['is empty', '', /must export a function/],
    ['exports a number', 'export default 3', /must export a function/],
    ...[
      'undefined',
      '[1]',
      '[1, NaN]',
      "['1', '2']",
      '[1n, 2n]',
      '({ x: 1, y: 2 })',
      'Promise.resolve([1, 2])',
      'Array(1e9)',
    ].map((answer) => [`returns ${answer}`, `export default () => ${answer}`, /gave no point/]),
    ['flies off', 'export default () => [1e308, -1e308]', /coordinate beyond/],
  ])('it %s', (_, ruleSource, message) => {
    expect(() => once(ruleSource)).toThrow(
      expect.objectContaining({ name: InputError.name, message: expect.stringMatching(message) }),
    );
    expect(once(MIDPOINT).violations).toEqual([]);
  });
});

test.each([
  ['changes the built-ins', 'JSON.parse = JSON.stringify = Array.isArray = String = null;'],
  ['leaves work for later', 'Promise.resolve().then(() => { for (;;); });'],
  ['does a million steps', 'for (let i = 0; i < 1e6; i++) Math.sin(i);'],
  ['recurses 200 deep', 'const f = (n) => n && 1 + f(n - 1); f(200);'],
  ['uses newer JavaScript', '[3, 1].toSorted().at(-1) ?? new Map([[1n, /a/u]]);'],
])('a rule that %s still answers', (_, body) => {
  expect(once(doing(body)).rounds[1].positions).toEqual(once(MIDPOINT).rounds[1].positions);
});

test('the step counter refuses code that it cannot read', () => {
  const header = [0, 97, 115, 109, 1, 0, 0, 0];
  expect(() => metered(Uint8Array.from([...header, 10, 5, 1, 3, 0, 0xfd, 0x0b]))).toThrow(
    /opcode 253/,
  );
});

test.each([
  [{ rule: 'custom' }, /exactly one of/],
  [{ rule: 'centroid', ruleSource: MIDPOINT }, /exactly one of/],
  [{ ruleSource: MIDPOINT, blend: { centroid: 1 } }, /exactly one of/],
  [{ blend: { centroid: 0 } }, /at least one weight/],
  [{ blend: { centriod: 1 } }, /Did you mean "centroid"/],
  [{ ruleSource: ' '.repeat(100_001) }, /too long/],
])('a scenario has one rule: %#', (keys, message) => {
  expect(() => simulate({ robots: TRIANGLE, ...keys })).toThrow(message);
});
