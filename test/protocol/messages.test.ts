import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../src/basics/lists.js';
import { comparePoints } from '../../src/geometry/point.js';
import { sameContent } from '../../src/protocol/async/messages.js';
import { parseAsyncMessage, parseSyncMessage } from '../../src/protocol/parse-message.js';
import { isEstimationRound } from '../../src/protocol/setup.js';
import { lettersOf } from '../../src/protocol/sync/messages.js';
import { Tally } from '../../src/protocol/sync/tally.js';
import { check } from '../support/clouds.js';
import { pairsOf, setupOf } from '../support/protocol.js';

const pairs = pairsOf(1, 2);
const bracha = (kind, content) => ({ kind, round: 1, origin: 2, content });
const SYNC = [
  { kind: 'send', value: [1, NaN], halt: true },
  ...['echo', 'announce', 'report'].map((kind) => ({ kind, pairs })),
];
const ASYNC = [
  bracha('init', { topic: 'value', value: [1, 2] }),
  bracha('echo', { topic: 'report', pairs }),
  bracha('ready', { topic: 'halt', after: 3, value: [1, 2] }),
  { kind: 'S', round: 1, pairs },
  { kind: 'T', round: 1, pairs },
  { kind: 'leave', round: 0 },
];

/** Every copy in which one part is replaced by a string. */
const spoilt = (data) => [
  'junk',
  ...(typeof data === 'object' ? Object.entries(data) : [])
    .filter(([key]) => key !== 'halt')
    .flatMap(([key, part]) =>
      spoilt(part).map((junk) => Object.assign(structuredClone(data), { [key]: junk })),
    ),
];

test.each([
  ...SYNC.map((message) => [message, parseSyncMessage]),
  ...ASYNC.map((message) => [message, parseAsyncMessage]),
])('%j is copied, and is noise with any part of the wrong type', (message, parse) => {
  expect(parse({ ...message, extra: 1 })).toEqual(message);
  for (const data of [null, undefined, ...spoilt(message)]) expect(parse(data)).toBeNull();
});

test('only true is a halt, and a list with a hole is no point', () => {
  expect(parseSyncMessage({ kind: 'send', value: [], halt: 1 }).halt).toBe(false);
  expect(parseSyncMessage({ kind: 'send', value: Array(2) })).toBeNull();
});

test("a step's letters are those of its kind, and the first from each sender", () => {
  const inbox = ['0 send', '0 echo', '1 echo', '1 echo', '2 send'].map((text, index) => ({
    from: Number(text[0]),
    kind: text.slice(2),
    index,
  }));
  const indices = (letters) => lettersOf(letters, 'echo').map(({ index }) => index);
  expect([inbox, inbox.slice(1, 4), [inbox[2], inbox[4]]].map(indices)).toEqual([
    [1, 2],
    [1, 2],
    [2],
  ]);
  const clean = inbox.slice(1, 3);
  expect(lettersOf(clean, 'echo')).toBe(clean);
});

test('contents are the same only if every part is', () => {
  const [value, after] = [[1, 2], 3];
  const contents = [
    ...['value', 'report', 'halt'].map((topic) => ({ topic, value, after, pairs })),
    { topic: 'value', value: [2, 1] },
    { topic: 'halt', value, after: 4 },
    { topic: 'report', pairs: pairs.with(0, { ...pairs[0], from: 0 }) },
  ];
  for (const a of contents)
    expect(contents.filter((b) => sameContent(a, structuredClone(b)))).toEqual([a]);
});

test('only the first round is an estimate, and only where the radius is not known', () => {
  const estimates = (stop) =>
    [1, 2].map((round) => isEstimationRound(setupOf(4, 1, { stop }), round));
  expect([estimates('estimate'), estimates('known-radius')]).toEqual([
    [true, false],
    [false, false],
  ]);
});

test('a tally that is kept between inboxes gives what counting each one afresh does', () => {
  const value = fc.constantFrom([0, 0], [0, 1], [1, 0], [NaN, 0]);
  const set = fc.array(fc.record({ from: fc.integer({ min: -1, max: 4 }), value }), {
    maxLength: 6,
  });
  const choices = fc.array(fc.array(fc.nat(2), { minLength: 4, maxLength: 4 }), {
    size: 'max',
    maxLength: 8,
  });
  const sets = fc.array(set, { minLength: 8, maxLength: 8 });
  check(300, sets, choices, fc.integer({ min: 1, max: 3 }), (all, inboxes, threshold) => {
    const letters = all.map((each, i) => ({ kind: 'echo', from: i >> 1, pairs: each }));
    const tally = new Tally({ n: 4, dimension: 2 });
    for (const choice of inboxes) {
      const inbox = choice.flatMap((which, from) => (which < 2 ? letters[2 * from + which] : []));
      const expected = range(4).flatMap((from) => {
        const votes = inbox.flatMap(
          (letter) => letter.pairs.find((pair) => pair.from === from) ?? [],
        );
        return votes
          .filter((vote) => !Number.isNaN(vote.value[0]))
          .filter((vote) => votes.filter((other) => other.value === vote.value).length >= threshold)
          .toSorted((a, b) => comparePoints(a.value, b.value))
          .slice(0, 1);
      });
      expect(tally.supported(inbox, threshold)).toEqual(expected);
    }
  });
});
