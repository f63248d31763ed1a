import { expect, test } from 'vitest';
import { Exchange } from '../../src/protocol/async/exchange.js';
import { Rounds } from '../../src/protocol/async/rounds.js';
import { SetPool } from '../../src/protocol/async/set-pool.js';
import { pairsOf, setupOf } from '../support/protocol.js';

const SETUP = setupOf(5, 1, { network: 'async' });
const CORE = pairsOf(0, 1, 2, 3);

test('one sender is one set, however often it sends', () => {
  const pool = new SetPool(SETUP, () => true);
  for (const from of [0, 1, 4, 4, 4]) pool.add(from, CORE);
  expect([pool.hasQuorum(), pool.accepted.length]).toEqual([false, 3]);
  pool.add(2, CORE);
  expect([pool.hasQuorum(), pool.accepted.length]).toEqual([true, 4]);
});

test.each([
  [pairsOf(0, 1, 2)],
  [pairsOf(0, 1, 2, 2)],
  [pairsOf(0, 1, 2, 5)],
  [pairsOf(0, 1, 2, -1)],
  [pairsOf(0, 1, 2, 0.5)],
  [[...pairsOf(0, 1, 2), { from: 3, value: [0] }]],
])('a set that no robot could have is refused (%#)', (pairs) => {
  const pool = new SetPool(SETUP, () => true);
  pool.add(0, pairs);
  pool.hasQuorum();
  expect(pool.accepted).toEqual([]);
});

function exchangeIn(setup) {
  const sent = [];
  const exchange = new Exchange(setup, 0, 1, (message) => sent.push(message));
  const deliver = (origin, content) => {
    for (const from of [1, 2, 3])
      exchange.receive(from, { kind: 'ready', round: 1, origin, content });
  };
  return {
    exchange,
    deliver,
    values: (pairs) => pairs.forEach(({ from, value }) => deliver(from, { topic: 'value', value })),
    sets: (kind, senders, pairs) =>
      senders.forEach((from) => exchange.receive(from, { kind, round: 1, pairs })),
    own: (kind) => sent.filter((message) => message.kind === kind),
  };
}

test('Gather waits for n − t values, S sets and T sets, and accepts a set only with its values', () => {
  const { exchange, values, sets, own } = exchangeIn(SETUP);
  exchange.open([0, 0]);
  exchange.open([7, 7]);
  expect(own('init')).toEqual([
    { kind: 'init', round: 1, origin: 0, content: { topic: 'value', value: [0, 0] } },
  ]);
  values(pairsOf(3, 1, 0));
  expect(own('S')).toEqual([]);
  values(pairsOf(2));
  expect(own('S')).toEqual([{ kind: 'S', round: 1, pairs: CORE }]);

  sets('S', [0, 1, 2], CORE);
  sets('S', [3], [...pairsOf(0, 1, 2), { from: 3, value: [9, 9.5] }]);
  sets('S', [4], pairsOf(1, 2, 3, 4));
  expect(own('T')).toEqual([]);
  values(pairsOf(4));
  expect(own('T')).toEqual([{ kind: 'T', round: 1, pairs: pairsOf(0, 1, 2, 3, 4) }]);

  sets('T', [1, 2, 3], CORE);
  expect(exchange.gathered).toBeNull();
  sets('T', [4], CORE);
  sets('T', [0], pairsOf(1, 2, 3, 4));
  expect(exchange.gathered).toEqual({ view: CORE, reports: [CORE, CORE, CORE, CORE] });
});

test('Algorithm 6 uses exactly n − t reports, even when more are ready', () => {
  const { exchange, values, deliver, own } = exchangeIn({ ...SETUP, iterations: null });
  for (const origin of [0, 1, 2, 3]) deliver(origin, { topic: 'report', pairs: CORE });
  deliver(4, { topic: 'report', pairs: pairsOf(1, 2, 3, 4) });
  deliver(4, { topic: 'halt', after: 0, value: [5, 5] });
  values(pairsOf(0, 1, 2, 3, 4));
  exchange.open([0, 0]);
  expect(own('init')[1].content).toEqual({ topic: 'report', pairs: pairsOf(0, 1, 2, 3, 4) });
  expect(exchange.gathered).toEqual({ view: CORE, reports: [CORE, CORE, CORE, CORE] });
});

test('without a common core the first n − t values are the view', () => {
  const { exchange, values } = exchangeIn({ ...SETUP, commonCore: false });
  exchange.open([0, 0]);
  values(pairsOf(0, 1, 2, 3, 4));
  expect(exchange.gathered).toEqual({ view: CORE, reports: [CORE] });
});

test('a robot relays in any round that is still open, and serves them all once it has decided', () => {
  const sent = [];
  const rounds = new Rounds(SETUP, 0, ({ kind, round }) => sent.push(`${kind} ${round}`));
  const content = { topic: 'value', value: [1, 1] };
  const hear = (round) => rounds.receive(1, { kind: 'init', round, origin: 1, content });
  hear(1);
  expect(rounds.close(1)).toEqual([]);
  expect(rounds.close(2)).toEqual([]);
  for (const round of [1, 2, 2.5, NaN, -1, 3]) hear(round);
  rounds.serveWith([0, 0]);
  hear(4);
  expect(sent).toEqual(['echo 1', 'echo 3', 'init 3', 'init 4', 'echo 4']);
});
