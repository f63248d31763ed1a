import { expect, test } from 'vitest';
import { range } from '../../src/basics/lists.js';
import { Bracha } from '../../src/protocol/async/bracha.js';
import { pairsOf, setupOf } from '../support/protocol.js';

const A = { topic: 'value', value: [1, 1] };
const B = { topic: 'value', value: [2, 2] };
const halt = (after, value = [0, 0]) => ({ topic: 'halt', after, value });
const report = (...senders) => ({ topic: 'report', pairs: pairsOf(...senders) });

/** One node among ten, of which two may lie. */
function node(settings = {}) {
  const [sent, delivered] = [[], []];
  const bracha = new Bracha(
    setupOf(10, 2, settings),
    ({ kind, round, origin, content }) => sent.push([kind, round, origin, content]),
    (origin, content) => delivered.push([origin, content]),
  );
  const hear = (kind, senders, content = A, origin = 0) => {
    for (const from of senders)
      bracha.receive(from, { kind, round: 1, origin, content: structuredClone(content) });
  };
  return { bracha, sent, delivered, hear };
}

test('only the first init of the origin itself is echoed', () => {
  const { hear, sent } = node();
  hear('init', [9], B);
  hear('init', [0], A);
  hear('init', [0], B);
  expect(sent).toEqual([['echo', 1, 0, A]]);
});

test.each([
  { topic: 'value', value: [NaN, 0] },
  { topic: 'value', value: [1] },
  halt(-1),
  halt(0.5),
  halt(1, [1]),
  report(0, 1, 2),
])('%j is neither echoed nor delivered', (content) => {
  const { hear, sent, delivered } = node();
  hear('init', [0], content);
  expect(sent).toEqual([]);
  hear('ready', range(10), content);
  expect(delivered).toEqual([]);
});

test.each([-1, 0.5, 10, NaN])('there is no broadcast of origin %d', (origin) => {
  const { hear, sent, delivered } = node();
  hear('ready', range(10), A, origin);
  expect([sent, delivered]).toEqual([[], []]);
});

test('a node is ready after more than (n + t) / 2 echoes from different nodes, and says so once', () => {
  const { hear, sent, delivered } = node();
  hear('echo', [0, 1, 2, 3, 4, 5, 5, 5]);
  expect(sent).toEqual([]);
  hear('echo', [6]);
  expect(sent).toEqual([['ready', 1, 0, A]]);
  hear('echo', [7, 8]);
  hear('ready', [0, 1, 2]);
  expect([sent.length, delivered]).toEqual([1, []]);
});

test('t + 1 readies make it ready, and 2t + 1 make it deliver, once', () => {
  const { hear, sent, delivered, bracha } = node();
  hear('ready', [0, 1, 1]);
  expect(sent).toEqual([]);
  hear('ready', [2, 3]);
  expect([sent, delivered]).toEqual([[['ready', 1, 0, A]], []]);
  hear('ready', [4]);
  expect(delivered).toEqual([[0, A]]);
  hear('ready', [5]);
  bracha.stopWaitingFor(6);
  expect(delivered).toHaveLength(1);
});

test.each([
  [A, B],
  [halt(0), halt(1)],
  [halt(0), halt(0, [1, 1])],
  [report(...range(8)), report(...range(9))],
  [report(...range(8)), report(...range(7), 9)],
  [
    report(...range(8)),
    { topic: 'report', pairs: range(8).map((from) => ({ from, value: [0, 0] })) },
  ],
])('votes for different contents do not add up, and a node has one vote (%#)', (first, second) => {
  const { hear, delivered } = node();
  hear('ready', [0, 1], second);
  hear('ready', [0, 1, 2, 3, 4, 5], first);
  expect(delivered).toEqual([]);
  hear('ready', [6], first);
  expect(delivered).toEqual([[0, first]]);
});

test('a node that leaves counts as ready, but only once, and only beside t + 1 real readies', () => {
  const patient = node();
  for (const leaver of [5, 6, 7, 8]) patient.bracha.stopWaitingFor(leaver);
  patient.hear('ready', [0, 1]);
  expect(patient.delivered).toEqual([]);
  patient.hear('ready', [2]);
  expect(patient.delivered).toEqual([[0, A]]);

  const { hear, bracha, delivered } = node();
  hear('ready', [9], B);
  hear('ready', [0, 1, 2]);
  for (const leaver of [0, 1, 2, 3, 3]) bracha.stopWaitingFor(leaver);
  expect(delivered).toEqual([]);
  bracha.stopWaitingFor(9);
  expect(delivered).toEqual([[0, A]]);
});

test('with the echo step broken, an init is believed and votes mean nothing', () => {
  const { hear, sent, delivered } = node({ broken: ['echo'] });
  hear('ready', range(10), B);
  hear('init', [0]);
  expect([sent, delivered]).toEqual([[], [[0, A]]]);
});
