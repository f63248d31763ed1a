import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { range } from '../../src/basics/lists.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { InputError, RULE_NAMES, simulate, STRATEGY_NAMES } from '../../src/index.js';
import { builtInAdversary } from '../../src/simulation/built-in-adversary.js';
import { setupFor, situationOf } from '../../src/simulation/setup.js';
import { soakScenario } from '../../src/simulation/soak.js';
import { fallen, PENTAGON, script, TRIANGLE, viewOf } from '../support/scenarios.js';

test('each example in the docs prints what its comment says', { tags: 'slow' }, () => {
  const page = readFileSync('docs/extending.md', 'utf8');
  const examples = [...page.matchAll(/```js\n(import .*?)```/gs)];
  expect(examples).toHaveLength(2);
  for (const [, input] of examples) {
    const printed = execFileSync(process.execPath, ['--input-type=module'], { input });
    expect(String(printed).trim()).toBe(/\); \/\/ (.*)/.exec(input)[1]);
  }
  expect(examples[1][1]).toContain((4 / 13).toFixed(4));
});

test('the exported names are those that a scenario takes', () => {
  for (const rule of RULE_NAMES) expect(simulate({ robots: TRIANGLE, rule }).rule).toBe(rule);
  for (const strategy of STRATEGY_NAMES)
    expect(simulate({ robots: TRIANGLE, adversary: { strategy } }).gathered).toBe(true);
  expect([RULE_NAMES, STRATEGY_NAMES].map(Object.isFrozen)).toEqual([true, true]);
});

test('simulate can still be mapped over scenarios', () => {
  const scenario = { robots: TRIANGLE };
  expect([scenario, scenario].map(simulate)).toEqual([simulate(scenario), simulate(scenario)]);
});

describe('a rule of your own', () => {
  const attacked = { robots: PENTAGON, adversary: { strategy: 'greedy' }, maxRounds: 4 };

  test.each(['sync', 'async'])('that picks the ball midpoint is BallMidpoint (%s)', (network) => {
    const run = simulate({ ...attacked, network }, { rule: ({ ball }) => ball.center });
    const positionsIn = ({ rounds }) => rounds.map(({ positions }) => positions);
    expect(positionsIn(run)).toEqual(positionsIn(simulate({ ...attacked, network })));
    expect(run).toMatchObject({ rule: 'custom', violations: [] });
  });

  test('that goes to (2, 1) when its area is the point (0, 0) is reported', () => {
    const lie = [{ from: 0, at: [0, 0], to: [0] }];
    const { rounds, violations } = simulate(
      { robots: TRIANGLE, maxRounds: 1, adversary: script(lie) },
      { rule: () => [2, 1] },
    );
    expect(viewOf(rounds[1], 0).area).toEqual([[0, 0]]);
    expect(violations).toEqual([
      {
        round: 1,
        guarantee: 'safe-area',
        message: 'Robot 0 went to a point outside its safe area.',
        expected: false,
      },
    ]);
  });

  test('is shown a view in which the lie does not stand out, and the round', () => {
    const calls = [];
    const lie = [{ from: 0, at: [1, 9], to: [0] }];
    simulate(
      { robots: TRIANGLE, maxRounds: 2, adversary: script(lie) },
      { rule: (seen) => calls.push(seen) && seen.ball.center },
    );
    expect(calls[0].view).toEqual([TRIANGLE[0], [1, 9], TRIANGLE[2], TRIANGLE[1]]);
    expect(calls.map(({ round }) => round)).toEqual([1, 1, 1, 2, 2, 2]);
  });

  test('cannot change the run by editing what it is shown', () => {
    const tidy = ({ ball }) => ball.center;
    const untidy = ({ area, ball, view }) => {
      const center = [...ball.center];
      for (const point of [...area, ...view, ball.center]) point.fill(99);
      return center;
    };
    expect(simulate(attacked, { rule: untidy })).toEqual(simulate(attacked, { rule: tidy }));
  });

  test.each([
    [() => [1], /round 1 the rule gave no point.*2 finite numbers/],
    [() => [NaN, 0], /gave no point/],
    [() => ['1', '2'], /gave no point/],
    [() => undefined, /gave no point/],
    [({ nothing }) => nothing.x, /round 1 the rule threw TypeError/],
    ['mean', /rule: must be a function/],
  ])('that fails gets one message (%#)', (rule, message) => {
    expect(() => simulate({ robots: TRIANGLE }, { rule })).toThrow(InputError);
    expect(() => simulate({ robots: TRIANGLE }, { rule })).toThrow(message);
  });
});

describe('an adversary of your own', () => {
  const four = { robots: PENTAGON.slice(0, 4), network: 'async', maxRounds: 1 };

  test.each(['sync', 'async'])('that does nothing is the silent one (%s)', (network) => {
    const scenario = { robots: PENTAGON, network, stop: 'estimate' };
    expect(simulate(scenario, { adversary: {} })).toEqual(simulate(scenario));
  });

  test('sees every message, and chooses the order of delivery', () => {
    const [sent, delivered] = [[], []];
    const run = simulate(four, {
      adversary: {
        onBroadcast: (broadcasts) => sent.push(...broadcasts),
        next: ({ inFlight }) => [...inFlight].at(-1),
        onDelivery: (envelope) => delivered.push(envelope),
      },
    });
    expect([5 * sent.length, delivered.length]).toEqual([run.messages, run.messages]);
    expect(delivered[0]).toMatchObject({ from: 3, to: 4, message: { kind: 'init' }, serial: 19 });
    expect(run.violations).toEqual([]);
  });

  test("chooses its Gather sets: one T set puts its value in one robot's view alone", () => {
    const content = { topic: 'value', value: [9, 9] };
    const pairs = [...four.robots, content.value].map((value, from) => ({ from, value }));
    const stageOf = ({ from, message }) =>
      message.origin === 4 ? 1 : message.kind === 'T' ? (from === 4 ? 2 : 3) : 0;
    const { rounds, violations } = simulate(four, {
      adversary: {
        beginRound({ round }, { send }) {
          send(4, { kind: 'init', round, origin: 4, content });
          send(4, { kind: 'T', round, pairs }, [2]);
        },
        next: ({ inFlight }) => [...inFlight].toSorted((a, b) => stageOf(a) - stageOf(b))[0],
      },
    });
    expect(range(4).map((robot) => viewOf(rounds[1], robot).claims.length)).toEqual([0, 0, 1, 0]);
    expect(violations).toEqual([]);
  });

  test('can forge an origin, which no robot echoes', () => {
    const echoed = new Set();
    const content = { topic: 'value', value: [9, 9] };
    const run = simulate(four, {
      adversary: {
        beginRound: ({ round }, { send }) => send(4, { kind: 'init', round, origin: 0, content }),
        onBroadcast: ([{ message }]) => message.origin === 0 && echoed.add(message.content.value),
      },
    });
    expect([...echoed]).toEqual([four.robots[0]]);
    expect(run.violations).toEqual([]);
  });

  test('can tell one robot alone that it halts', () => {
    const decidedAfter = (to) =>
      simulate(
        {
          robots: PENTAGON.slice(0, 4),
          byzantine: 2,
          t: 1,
          broken: ['resilience'],
          stop: 'estimate',
        },
        {
          adversary: {
            beginRound(_, { liars, send }) {
              for (const liar of liars) send(liar, { kind: 'send', value: [0, 0], halt: true }, to);
            },
          },
        },
      ).halts.map((halt) => halt.decidedAfter);
    expect([decidedAfter([]), decidedAfter([2])]).toEqual([
      [1, 1, 1, 1],
      [1, 1, 0, 1],
    ]);
  });

  const sending = (...args) => ({ beginRound: (_, { send }) => send(...args) });
  const hello = { kind: 'leave', round: 0 };
  test.each([
    [sending(0, hello), /cannot send as node 0. Its liars are 4/],
    [sending(5, hello), /cannot send as node 5/],
    [sending(4, hello, [5]), /list of ids from 0 to 4/],
    [sending(4, hello, 2), /list of ids/],
    [{ liars: [1, 1] }, /"liars" must be 1 different id from 0 to 4/],
    [{ liars: [5] }, /"liars" must be/],
    ['greedy', /adversary: must be an object/],
    [{ onBroadcast: ([{ message }]) => (message.value ?? message.content.value).pop() }, TypeError],
  ])('that oversteps gets one message (%#)', (adversary, message) => {
    for (const network of ['sync', 'async'])
      expect(() => simulate({ ...four, network }, { adversary })).toThrow(message);
  });

  test('cannot deliver what is not in flight, or keep a round going for ever', () => {
    const copy = { next: ({ inFlight: [first] }) => ({ ...first }) };
    expect(() => simulate(four, { adversary: copy })).toThrow(/not in flight/);
    const everyone = range(1e6).map(() => 4);
    const flood = { onDelivery: (_, { send }) => send(4, { kind: 'noise' }, everyone) };
    expect(() => simulate(four, { adversary: flood })).toThrow(/more than 5,000,000 messages/);
  });

  test('with too many liars is reported like any other', () => {
    const scenario = { robots: TRIANGLE, byzantine: 2, t: 1, broken: ['resilience'], maxRounds: 1 };
    expect(fallen(simulate(scenario, { adversary: {} }))).toContain('non-empty');
  });
});

test('moves have the same effect whichever ids the liars have', () => {
  const scenarios = range(260)
    .map(soakScenario)
    .filter(({ adversary: { strategy, scheduler, tricks }, rule, stop }) => {
      const isPlain = !scheduler && !tricks?.length && stop === 'known-radius';
      return isPlain && rule === 'ball-midpoint' && /script|greedy|corners|square/.test(strategy);
    });
  expect(new Set(scenarios.map(({ network }) => network)).size).toBe(2);
  for (const data of scenarios) {
    const scenario = parseScenario({ ...data, maxRounds: 2 });
    const { rounds } = simulate(scenario);
    const setup = setupFor(scenario);
    const adversary = builtInAdversary(scenario, setup, ({ round, positions }) => ({
      situation: situationOf(scenario, setup, round, positions),
      move: rounds[round].move,
    }));
    const liars = range(scenario.byzantine).map((liar) => 2 * (scenario.byzantine - 1 - liar));
    const again = simulate(scenario, { adversary: { ...adversary, liars } }).rounds;
    expect(again.map(({ views }) => views)).toEqual(rounds.map(({ views }) => views));
  }
});
