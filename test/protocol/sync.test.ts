// @module-tag slow
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { parseScenario } from '../../src/formats/scenario.js';
import { distance } from '../../src/geometry/point.js';
import { safeArea, simulate } from '../../src/index.js';
import { Tally } from '../../src/protocol/sync/tally.js';
import { setupFor } from '../../src/simulation/setup.js';
import { Simulation } from '../../src/simulation/simulation.js';
import { check, clouds } from '../support/clouds.js';
import { PENTAGON, script, TRIANGLE, viewOf } from '../support/scenarios.js';
import { vector } from '../support/vectors.js';

test('a lone claim is sent to n − t − 1 robots, and the liar echoes it to its audience alone', () => {
  const deliveries = [];
  const round = new Simulation(parseScenario({ robots: PENTAGON })).step(
    [{ from: 0, at: [9, 9], to: [3] }],
    (d) => deliveries.push(d),
  );
  const fromLiar = (kind) =>
    deliveries.filter((d) => d.from === 5 && d.kind === kind).map(({ to }) => to);
  expect(fromLiar('send')).toHaveLength(4);
  expect(fromLiar('echo')).toEqual([3]);
  expect(round.views.map(({ robots, claims }) => [robots, claims.length])).toEqual([
    [[0, 1, 2, 4], 0],
    [[3], 1],
  ]);
  expect(round.messages).toBe(2 * 5 * 6);
});

test('two claims of one liar are both sent, and the echo step stops the second', () => {
  const deliveries = [];
  const move = [
    { from: 0, at: [9, 9], to: [0] },
    { from: 0, at: [-9, 9], to: [1] },
  ];
  const simulation = new Simulation(parseScenario({ robots: TRIANGLE }));
  const round = simulation.step(move, (d) => deliveries.push(d));
  expect(deliveries).toContainEqual({ kind: 'send', from: 3, to: 1, about: [3], value: [-9, 9] });
  expect(viewOf(round, 0).claims).toEqual([{ from: 0, at: [9, 9] }]);
  expect(viewOf(round, 1).claims).toEqual([]);
  expect(simulation.violations).toEqual([]);
});

/** Three correct robots, and a liar (node 3) that sends whatever `mail(kind, to)` lists. */
function playAgainst(stop, mail) {
  const echoes = [];
  const adversary = {
    onBroadcast(broadcasts, { robots, send }) {
      const { kind } = broadcasts[0].message;
      if (kind === 'echo') echoes.push(...broadcasts.flatMap(({ message }) => message.pairs));
      for (const to of robots) for (const part of mail(kind, to)) send(3, { kind, ...part }, [to]);
    },
  };
  const simulation = new Simulation(parseScenario({ robots: TRIANGLE, stop }), { adversary });
  return { decisions: simulation.network.playRound(1).decisions, echoes };
}

test.each(['known-radius', 'estimate'])('no messages at all make views disagree (%s)', (stop) => {
  const value = fc.constantFrom([9, 9], [-9, 9], [NaN, 0], [1], ...TRIANGLE);
  const pairs = fc.array(fc.record({ from: fc.integer({ min: -1, max: 4 }), value }), {
    maxLength: 6,
  });
  const mailbags = fc.array(fc.array(fc.record({ value, pairs }), { maxLength: 3 }), {
    minLength: 12,
    maxLength: 12,
  });
  check(1500, mailbags, (bags) => {
    const { decisions } = playAgainst(
      stop,
      (kind, to) => bags[3 * ['send', 'echo', 'announce', 'report'].indexOf(kind) + to],
    );
    for (const { view, target } of decisions) {
      expect(view.filter(({ from }) => from !== 3).map((pair) => pair.value)).toEqual(TRIANGLE);
      expect(target).not.toBeNull();
    }
    expect(
      new Set(decisions.flatMap(({ view }) => view.slice(3).map((pair) => String(pair.value))))
        .size,
    ).toBeLessThanOrEqual(1);
  });
});

test('a value that is no point is not echoed, and a plain round has no reports', () => {
  const { echoes, decisions } = playAgainst('known-radius', () => [{ value: [NaN, 0], pairs: [] }]);
  expect(new Set(echoes.map(({ from }) => from))).toEqual(new Set([0, 1, 2]));
  const { network } = new Simulation(parseScenario({ robots: TRIANGLE, broken: ['echo'] }));
  for (const { reports } of [...decisions, ...network.playRound(1).decisions])
    expect(reports).toEqual([]);
});

test('the double-value liar breaks Algorithm 5 as printed, and not with the third step', () => {
  const [a, b] = [
    [-3, 4],
    [7, 4],
  ];
  const { decisions, echoes } = playAgainst('estimate', (kind, to) =>
    kind === 'send'
      ? [{ value: to < 2 ? a : b }]
      : kind === 'echo'
        ? [{ pairs: [{ from: 3, value: b }] }]
        : [],
  );
  echoes.push({ from: 3, value: b });
  const printed = [...TRIANGLE, a, b].filter(
    (value) => echoes.filter((pair) => String(pair.value) === String(value)).length >= 2,
  );
  expect(printed).toHaveLength(5);
  expect(safeArea(printed, 2)).toEqual([]);
  for (const { view, target } of decisions) {
    expect(view).toHaveLength(3);
    expect(target).toEqual(decisions[0].area.ball.center);
  }
});

test('a value that one robot accepts for certain is in every report, by t + 1 announcements', () => {
  // Robots 0 and 1 announce the claim. With the liar's word robot 0 has n − t, and the others t + 1.
  const pairs = [{ from: 3, value: [9, 9] }];
  const { decisions } = playAgainst('estimate', (kind, to) => {
    if (kind === 'report') return [{ pairs: TRIANGLE.map((value, from) => ({ from, value })) }];
    return to < (kind === 'announce' ? 1 : 2) ? [{ value: [9, 9], pairs }] : [];
  });
  expect(decisions.map(({ view }) => view.length)).toEqual([4, 4, 4]);
  expect(decisions.map(({ reports }) => reports.length)).toEqual([3, 4, 4]);
});

test('t announcements put nothing into a view', () => {
  const pairs = [{ from: 3, value: [9, 9] }];
  const { decisions } = playAgainst('estimate', (kind) => (kind === 'announce' ? [{ pairs }] : []));
  expect(decisions.map(({ view }) => view.length)).toEqual([3, 3, 3]);
});

test("an inbox is in the order of the ids, with nothing to mark a liar's letter", () => {
  const scenario = parseScenario({ robots: TRIANGLE });
  const tally = new Tally(setupFor(scenario));
  const counted = vi.spyOn(tally, 'supported');
  const adversary = {
    liars: [1],
    onBroadcast: ([{ message }], { send }) => send(1, message),
  };
  new Simulation(scenario, { adversary, setup: { tally } }).step();
  const [[letters]] = counted.mock.calls;
  expect(letters.map(({ from }) => from)).toEqual([0, 1, 2, 3]);
  expect(letters.map(Object.keys)).toEqual(Array(4).fill(['kind', 'pairs', 'from']));
});

test.each(['sync', 'async'])('a claim that is not finite counts as silence (%s)', (network) => {
  const outcome = (...claims) =>
    simulate({ robots: PENTAGON, network, adversary: script(claims) }).rounds;
  for (const x of [NaN, Infinity, null])
    expect(outcome({ from: 0, at: [x, 1], to: [0, 1] })).toEqual(outcome());
});

test('views that share their work each get the area that they would alone', () => {
  check(10, clouds(2, 60, 70), (robots) => {
    const { rounds, violations } = simulate({
      robots,
      byzantine: 20,
      maxRounds: 1,
      adversary: { strategy: 'random' },
    });
    expect(violations).toEqual([]);
    for (const { claims, dropped, area } of rounds.at(-1).views) {
      expect(area.map(String)).toEqual(
        safeArea([...robots, ...claims.map(({ at }) => at)], dropped).map(String),
      );
    }
  });
});

test("the proof's witness ball holds every new position", () => {
  check(60, clouds(2, 7, 9), (robots) => {
    const { rounds } = simulate({
      robots,
      byzantine: 3,
      maxRounds: 2,
      adversary: { strategy: 'greedy' },
    });
    rounds.slice(1).forEach(({ witness, positions }, before) => {
      const { center, radius } = rounds[before];
      expect(witness.radius).toBe(radius * Math.SQRT1_2);
      expect(witness.center).toEqual(witness.q.map((x, k) => (x + center[k]) / 2));
      expect(Math.max(...positions.map((p) => distance(p, witness.center)))).toBeLessThanOrEqual(
        witness.radius * (1 + 1e-6),
      );
    });
  });
});

test.each([
  ['mid-extremes', Math.sqrt(3) / 2, 0.8659],
  ['mendes-herlihy', 1, 0.5],
])('under %s the witness ball is the one that holds its robots', (rule, share, reached) => {
  const [start, { witness, positions }] = simulate({
    ...vector('scenarios/bow-tie-sync-mid-extremes'),
    rule,
  }).rounds;
  const reach = Math.max(...positions.map((p) => distance(p, witness.center)));
  expect(witness.radius).toBe(start.radius * share);
  expect(reach / start.radius).toBeCloseTo(reached, 3);
  expect(reach).toBeLessThanOrEqual(witness.radius * (1 + 1e-9));
});
