import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../src/adversary/random.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { simulate } from '../../src/index.js';
import { Bracha } from '../../src/protocol/async/bracha.js';
import { FORMATIONS, squareOf } from '../../src/simulation/formations.js';
import { setupFor } from '../../src/simulation/setup.js';
import { Simulation } from '../../src/simulation/simulation.js';
import { check } from '../support/clouds.js';
import { PENTAGON, ratiosOf, script, viewOf } from '../support/scenarios.js';

const scatter = (count) => FORMATIONS.scatter(count, 2, new Random(count));

test("Bracha's broadcast delivers one value to all or to none, whatever a liar sends and in any order", () => {
  const setup = setupFor(parseScenario({ robots: PENTAGON.slice(0, 3) }));
  const forged = fc.record({
    to: fc.nat(2),
    kind: fc.constantFrom('init', 'init', 'echo', 'ready'),
    x: fc.nat(1),
  });
  const outcomes = new Set();
  check(1500, fc.array(forged, { minLength: 4, maxLength: 14 }), fc.nat(), (lies, seed) => {
    const queue = lies.map(({ to, kind, x }) => ({
      from: 3,
      to,
      message: { kind, round: 1, origin: 3, content: { topic: 'value', value: [x, 0] } },
    }));
    const delivered = [];
    const nodes = [0, 1, 2].map(
      (from) =>
        new Bracha(
          setup,
          (message) => queue.push(...[0, 1, 2].map((to) => ({ from, to, message }))),
          (_, { value }) => delivered.push(value[0]),
        ),
    );
    for (const random = new Random(seed); queue.length > 0;) {
      const [{ from, to, message }] = queue.splice(random.below(queue.length), 1);
      nodes[to].receive(from, message);
    }
    outcomes.add(delivered.join(''));
  });
  expect(outcomes).toEqual(new Set(['', '000', '111']));
});

test('the script scheduler gives each robot the punctual robots and just what is addressed to it', () => {
  check(
    80,
    fc.integer({ min: 1, max: 3 }),
    fc.nat(3),
    fc.nat(2),
    fc.nat(),
    (t, missing, extra, seed) => {
      const random = new Random(seed);
      const byzantine = Math.max(0, t - missing);
      const robots = scatter(4 * t + 1 + extra - byzantine);
      const some = () => [...robots.keys()].filter(() => random.chance(0.5));
      const claims = Array.from({ length: byzantine }, (_, from) => ({
        from,
        at: random.inBall(2),
        to: random.chance(0.4) ? [...robots.keys()] : some(),
      })).filter(() => random.chance(0.8));
      const inCore = claims.filter(({ to }) => to.length === robots.length).length;
      const delays = random
        .shuffled([...robots.keys()])
        .slice(0, random.below(t - byzantine + inCore + 1))
        .map((late) => ({ late, to: some() }));
      const round = simulate({
        robots,
        byzantine,
        t,
        network: 'async',
        maxRounds: 1,
        adversary: script([...claims, ...delays]),
      }).rounds[1];
      robots.forEach((_, robot) => {
        const view = viewOf(round, robot);
        expect(view.claims.map(({ from }) => from)).toEqual(
          claims.filter(({ to }) => to.includes(robot)).map(({ from }) => from),
        );
        expect(new Set(view.missing)).toEqual(
          new Set(delays.filter(({ to }) => !to.includes(robot)).map(({ late }) => late)),
        );
        expect(view.dropped).toBe(t);
      });
    },
  );
});

test('a script can put the liar inside the common core, and leave a correct robot out', () => {
  const played = (to) =>
    simulate({
      robots: PENTAGON.slice(0, 4),
      network: 'async',
      maxRounds: 1,
      adversary: script([
        { from: 0, at: [9, 9], to },
        { late: 3, to: [3] },
      ]),
    });
  const { rounds, violations } = played([0, 1, 2, 3]);
  expect(rounds[1].core).toEqual([0, 1, 2, 4]);
  expect(rounds[1].views.map(({ robots, missing }) => [robots, missing])).toEqual([
    [[0, 1, 2], [3]],
    [[3], []],
  ]);
  expect(violations).toEqual([]);
  expect(() => played([0, 1, 2])).toThrow(
    /1 robot would be late, but this move leaves room for 0: n − t = 4 .* single claim to all/,
  );
});

test("a round is Bracha's three steps for each value, and Gather's two sets", () => {
  const kinds = {};
  const simulation = new Simulation(
    parseScenario({ robots: PENTAGON, byzantine: 0, t: 1, network: 'async' }),
  );
  const round = simulation.step(undefined, ({ kind }) => (kinds[kind] = (kinds[kind] ?? 0) + 1));
  expect(kinds).toEqual({ init: 25, echo: 125, ready: 125, S: 25, T: 25 });
  expect(round.messages).toBe(325);
});

test('with no liar at all, delays alone hold the ratio at 1/√2', () => {
  const run = simulate({
    robots: squareOf(21, 5),
    byzantine: 0,
    t: 4,
    network: 'async',
    maxRounds: 5,
    adversary: { strategy: 'corners' },
  });
  expect(run.violations).toEqual([]);
  expect(ratiosOf(run)).toEqual(Array(5).fill(expect.closeTo(Math.SQRT1_2, 14)));
  expect(run.rounds[1].core).toHaveLength(17);
});

test('starved robots fall whole iterations behind, and still gather', () => {
  const run = simulate({
    robots: scatter(9),
    byzantine: 2,
    network: 'async',
    adversary: { strategy: 'random', starved: [3, 4] },
  });
  expect(run.rounds[1].lead).toBeGreaterThan(10);
  expect(viewOf(run.rounds[1], 0).missing).toEqual([3, 4]);
  expect(run).toMatchObject({ gathered: true, violations: [] });
});

test('the random scheduler makes views differ, in a way that its seed decides', () => {
  const runWith = (seed) =>
    simulate({
      robots: scatter(9),
      byzantine: 2,
      network: 'async',
      seed,
      adversary: { strategy: 'random' },
    });
  const runs = Array.from({ length: 30 }, (_, seed) => runWith(seed));
  expect(runs.filter(({ rounds }) => rounds[1].views.length > 1).length).toBeGreaterThan(5);
  expect(runs.flatMap(({ violations }) => violations)).toEqual([]);
  expect(runWith(7)).toEqual(runs[7]);
});
