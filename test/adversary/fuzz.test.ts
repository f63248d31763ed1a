// @module-tag slow
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/adversary/random.js';
import { range } from '../../src/basics/lists.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { simulate } from '../../src/index.js';
import { parseAsyncMessage, parseSyncMessage } from '../../src/protocol/parse-message.js';
import { builtInAdversary } from '../../src/simulation/built-in-adversary.js';
import { FORMATIONS } from '../../src/simulation/formations.js';
import { setupFor, situationOf } from '../../src/simulation/setup.js';
import { Simulation } from '../../src/simulation/simulation.js';

const fuzzed = (network, seed) =>
  parseScenario({
    robots: FORMATIONS.scatter(network === 'sync' ? 3 : 4, 2, new Random(seed)),
    network,
    seed,
    stop: seed % 3 ? 'estimate' : 'known-radius',
    rule: seed % 5 ? 'ball-midpoint' : 'vaidya-garg',
    epsilon: 0.05,
    adversary: { strategy: 'fuzz' },
  });

/** What the fuzzer sends, with what it had seen by then. */
function spy(scenario) {
  const setup = setupFor(scenario);
  const fuzzer = builtInAdversary(scenario, setup, ({ round, positions }) => ({
    situation: situationOf(scenario, setup, round, positions),
    move: [],
  }));
  const sent = [];
  let now = 0;
  const watched = (network) => ({
    ...network,
    send: (from, message, to) =>
      sent.push({ from, message, now }) && network.send(from, message, to),
  });
  const adversary = {
    ...fuzzer,
    beginRound: (start, network) =>
      fuzzer.beginRound({ ...start, round: (now = start.round) }, watched(network)),
    onBroadcast: (broadcasts, network) => fuzzer.onBroadcast(broadcasts, watched(network)),
  };
  new Simulation(scenario, { adversary }).finish();
  return sent;
}

describe.each([
  ['sync', parseSyncMessage, ['announce', 'echo', 'report', 'send']],
  ['async', parseAsyncMessage, ['S', 'T', 'echo', 'init', 'leave', 'ready']],
])('the fuzzer (%s)', (network, parse, kinds) => {
  test('breaks no check, and gets lies accepted', () => {
    const runs = range(150).map((seed) => simulate(fuzzed(network, seed)));
    expect(runs.flatMap(({ violations }) => violations)).toEqual([]);
    expect(runs.filter(({ gathered }) => !gathered)).toEqual([]);
    const fooled = runs.filter(({ rounds }) => rounds[1].views.some(({ claims }) => claims.length));
    expect(fooled.length).toBeGreaterThan(30);
    expect(simulate(fuzzed(network, 7))).toEqual(runs[7]);
  });

  test('sends every kind of message, whole, malformed and repeated, under any id', () => {
    const sent = range(60).flatMap((seed) => spy(fuzzed(network, seed)));
    const kindsOf = (some) =>
      kinds.filter((kind) => some.some(({ message }) => message?.kind === kind));
    expect(kindsOf(sent.filter(({ message }) => parse(message)))).toEqual(kinds);
    expect(kindsOf(sent.filter(({ message }) => !parse(message)))).toEqual(kinds);
    expect(kindsOf(sent.filter(({ message }, i) => message === sent[i + 1]?.message))).toEqual(
      kinds,
    );
    expect(new Set(sent.map(({ from }) => from)).size).toBe(network === 'sync' ? 4 : 5);
  });
});

test('asynchronously it also forges origins, and sends for rounds past and to come', () => {
  const sent = range(30).flatMap((seed) => spy(fuzzed('async', seed)));
  const inits = sent.filter(({ message }) => message?.kind === 'init');
  expect(inits.some(({ from, message }) => message.origin === (from + 1) % 5)).toBe(true);
  expect(inits.some(({ now, message }) => message.round > 0 && message.round < now)).toBe(true);
  expect(inits.some(({ now, message }) => message.round === now + 1)).toBe(true);
});

test('it leaves some robot behind, which adopts a value within ε of the others', () => {
  const runs = range(200).map((seed) => {
    const robots = FORMATIONS.scatter(6, 2, new Random(seed));
    const scenario = { ...fuzzed('async', seed), robots, stop: 'estimate', epsilon: 0.2 };
    return simulate(scenario);
  });
  expect(runs.flatMap(({ violations }) => violations)).toEqual([]);
  const adopted = runs.filter(({ halts }) => halts.some((halt) => halt.estimatedRadius === null));
  expect(adopted.length).toBeGreaterThan(3);
  for (const { gathered } of adopted) expect(gathered).toBe(true);
});
