import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseScenario } from '../../src/formats/scenario.js';
import { distance } from '../../src/geometry/point.js';
import { safeArea, simulate } from '../../src/index.js';
import { runLockStep } from '../../src/protocol/sync/lock-step.js';
import { SyncRobot } from '../../src/protocol/sync/robot.js';
import { setupFor } from '../../src/simulation/setup.js';
import { Simulation } from '../../src/simulation/simulation.js';
import { soakScenario } from '../../src/simulation/soak.js';
import { check, clouds } from '../support/clouds.js';
import { PENTAGON, script, TRIANGLE, viewOf } from '../support/scenarios.js';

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
  const setup = setupFor(parseScenario({ robots: TRIANGLE, stop }));
  const robots = TRIANGLE.map((start) => new SyncRobot(setup, start));
  const inboxes = [];
  runLockStep(
    robots.map((robot) => robot.playRound(1)),
    (kind, _, post) =>
      robots.forEach((__, to) =>
        mail(kind, to).forEach((message) => post(to, { kind, from: 3, ...message })),
      ),
    {
      onDelivery: (to, inbox) =>
        inboxes.push({ to, letters: [...inbox.broadcasts, ...inbox.direct] }),
    },
  );
  return { decisions: robots.map((robot) => robot.decisions.get(1)), inboxes };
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

test('the double-value liar breaks Algorithm 5 as printed, and not with the third step', () => {
  const [a, b] = [
    [-3, 4],
    [7, 4],
  ];
  const { decisions, inboxes } = playAgainst('estimate', (kind, to) =>
    kind === 'send'
      ? [{ value: to < 2 ? a : b }]
      : kind === 'echo'
        ? [{ pairs: [{ from: 3, value: b }] }]
        : [],
  );
  const echoes = inboxes
    .find(({ letters }) => letters[0].kind === 'echo')
    .letters.flatMap(({ pairs }) => pairs);
  const printed = [...TRIANGLE, a, b].filter(
    (value) => echoes.filter((pair) => pair.value === value).length >= 2,
  );
  expect(printed).toHaveLength(5);
  expect(safeArea(printed, 2)).toEqual([]);
  for (const { view, target } of decisions) {
    expect(view).toHaveLength(3);
    expect(target).toEqual(decisions[0].area.ball.center);
  }
});

test('the network takes no letter in the name of a correct robot', () => {
  expect(() => playAgainst('known-radius', () => [{ from: 0, value: [1, 1], pairs: [] }])).toThrow(
    /cannot sign/,
  );
});

test.each(['sync', 'async'])('a claim that is not finite counts as silence (%s)', (network) => {
  const outcome = (...claims) =>
    simulate({ robots: PENTAGON, network, adversary: script(claims) }).rounds;
  for (const x of [NaN, Infinity, null])
    expect(outcome({ from: 0, at: [x, 1], to: [0, 1] })).toEqual(outcome());
});

test('sharing the broadcasts gives the same run as a copy of each message for each robot', () => {
  const scenarios = Array.from({ length: 250 }, (_, seed) => soakScenario(seed)).filter(
    ({ network }) => network === 'sync',
  );
  expect(scenarios.length).toBeGreaterThan(100);
  for (const [index, base] of scenarios.entries()) {
    const scenario = {
      ...base,
      maxRounds: 2,
      ...(index % 4 === 0 && { t: base.t + 1, broken: ['resilience'] }),
    };
    expect(new Simulation(scenario, { shareBroadcasts: false }).finish()).toEqual(
      new Simulation(scenario).finish(),
    );
  }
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
