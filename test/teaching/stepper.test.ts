import { describe, expect, test } from 'vitest';
import { TICK } from '../../src/adversary/message-script.js';
import { Random } from '../../src/adversary/random.js';
import { range } from '../../src/basics/lists.js';
import { formatScenario, parseScenario } from '../../src/formats/scenario.js';
import { simulate } from '../../src/index.js';
import {
  assertSteppable,
  momentAfter,
  nextInstruction,
  withMessages,
} from '../../src/teaching/stepper/moment.js';
import { MESSAGE_PUZZLES } from '../../src/teaching/stepper/puzzle-files.js';
import { isSolved } from '../../src/teaching/stepper/puzzle.js';
import { valuesOf } from '../../src/teaching/stepper/values.js';

const [[fourNodes, threeNodes], [oneEcho, twoEchoes], [core]] = MESSAGE_PUZZLES.map(
  ({ parts }) => parts,
);
const [SYNC, ASYNC] = [fourNodes.scenario, core.scenario];
const [X, Y] = [
  [3, 1],
  [-3, 1],
];
const ALL = { deliver: {} };

const claim = (from, value, to) => ({ send: { kind: 'send', value }, from, to });
const echo = (from, origin, value, to) => ({
  send: { kind: 'echo', pairs: [{ from: origin, value }] },
  from,
  to,
});
const bracha = (kind, value, to, origin = 4) => ({
  send: { kind, round: 1, origin, content: { topic: 'value', value } },
  from: 4,
  to,
});
const countsAt = (moment, robot, origin) =>
  moment.robots[robot].counts.filter(({ from }) => from === origin);

test('a synchronous tally fills one echo at a time, and tells two claims apart', () => {
  const instructions = [claim(3, X, [0, 2]), claim(3, Y, [1]), TICK];
  const at = (...more) => countsAt(momentAfter(SYNC, [...instructions, ...more]), 0, 3);
  expect(at()).toMatchObject([{ value: X, echoes: 1, isAccepted: false }]);
  expect(at(ALL)).toMatchObject([
    { value: X, echoes: 2 },
    { value: Y, echoes: 1 },
  ]);
  expect(at(ALL, echo(3, 3, X, [0]), ALL)[0]).toMatchObject({ echoes: 3, isAccepted: true });
});

test('the clock waits for a held robot, and not for a held liar', () => {
  const held = { hold: {} };
  const instructions = [claim(3, X, [0, 1, 2]), held, TICK, held, TICK];
  expect(momentAfter(SYNC, instructions).outcome.views).toMatchObject([
    { claims: [], missing: [] },
  ]);
});

test('holding and postponing change what comes next', () => {
  const { queue } = momentAfter(ASYNC, []);
  const nextAfter = (...instructions) =>
    nextInstruction(momentAfter(ASYNC, instructions))?.deliver.serial;
  const first = { serial: queue[0].serial };
  expect(nextAfter()).toBe(queue[0].serial);
  for (const instruction of [{ hold: first }, { postpone: first }])
    expect(nextAfter(instruction)).toBe(queue[1].serial);
  expect(nextAfter({ hold: {} })).toBeUndefined();
  expect(nextAfter({ hold: {} }, { release: { serial: queue[5].serial } })).toBe(queue[5].serial);
});

test('Bracha’s tallies and Gather’s sets fill in their order', () => {
  const instructions = [
    bracha('init', X, [0, 1, 2]),
    bracha('ready', Y, [0]),
    { deliver: { kind: 'init' } },
  ];
  const after = (...kinds) =>
    momentAfter(ASYNC, [...instructions, ...kinds.map((kind) => ({ deliver: { kind } }))]);
  expect(countsAt(after(), 0, 1)).toMatchObject([{ echoes: 1, readies: 0, isAccepted: false }]);
  expect(countsAt(after('echo'), 0, 1)).toMatchObject([{ echoes: 4, readies: 1 }]);
  const accepted = after('echo', 'ready');
  expect(countsAt(accepted, 0, 1)).toMatchObject([{ readies: 3, isAccepted: true }]);
  expect(countsAt(accepted, 0, 4)).toEqual([
    { from: 4, value: X, echoes: 3, readies: 0, isAccepted: false },
    { from: 4, value: Y, echoes: 0, readies: 1, isAccepted: false },
  ]);
  expect(accepted.robots[0]).toMatchObject({
    sets: { S: { accepted: 1, own: { length: 4 } }, T: { accepted: 0, own: null } },
    view: null,
  });
  expect(after('echo', 'ready', 'S', 'T').robots[0]).toMatchObject({
    sets: { T: { accepted: 4 } },
    view: { length: 4 },
  });
});

function randomInstruction(moment, random) {
  const { scenario, queue, round, step } = moment;
  const [liar, to] = [
    scenario.robots.length,
    range(scenario.robots.length).filter(() => random.chance(0.7)),
  ];
  const { value } = random.pick(valuesOf(moment).slice(-3));
  if (moment.outcome) return nextInstruction(moment);
  if (random.chance(0.2)) {
    if (step) return random.chance(0.5) ? claim(liar, value, to) : echo(liar, liar, value, to);
    const lie = bracha(random.pick(['init', 'echo', 'ready']), value, to);
    return { ...lie, send: { ...lie.send, round } };
  }
  if (queue.length === 0) return TICK;
  const { serial, to: robot } = random.pick(queue);
  return random.pick([
    { deliver: { serial } },
    { deliver: { to: robot } },
    { deliver: { from: robot } },
    { hold: { serial } },
    { postpone: { serial } },
  ]);
}

test.each(range(6))(
  'a random run %i shows the robots’ own views, and replays from its file',
  { tags: 'slow' },
  (seed) => {
    const [random, scenario] = [
      new Random(seed),
      { ...(seed % 2 ? SYNC : ASYNC), maxRounds: 1 + (seed % 2) },
    ];
    const instructions = [];
    let moment = momentAfter(scenario, instructions);
    while (!moment.hasEnded) {
      instructions.push(randomInstruction(moment, random));
      moment = momentAfter(scenario, instructions);
      for (const { robots, claims, missing } of moment.outcome?.views ?? [])
        for (const robot of robots)
          expect(moment.robots[robot].view).toHaveLength(
            scenario.robots.length + claims.length - missing.length,
          );
    }
    const run = simulate(JSON.parse(formatScenario(withMessages(scenario, instructions))));
    expect([run.rounds.at(-1), run.violations]).toEqual([moment.outcome, []]);
  },
);

describe.each([
  [
    'a near miss',
    fourNodes,
    [claim(3, X, [0, 2]), claim(3, Y, [1]), TICK, echo(3, 3, X, [0]), echo(3, 3, Y, [1]), TICK],
  ],
  [
    'two claims',
    threeNodes,
    [claim(2, X, [0]), claim(2, Y, [1]), TICK, echo(2, 2, X, [0]), echo(2, 2, Y, [1]), TICK],
  ],
  ['one echo', oneEcho, [echo(3, 3, X, [1]), TICK]],
  ['two echoes', twoEchoes, [echo(5, 5, X, [0, 3]), echo(6, 5, X, [0, 3]), TICK]],
  [
    'the core',
    core,
    [
      { hold: { kind: 'init', from: 0 } },
      bracha('init', X, [0, 1, 2, 3]),
      ALL,
      { release: {} },
      ALL,
    ],
  ],
])('the puzzle of %s', (_, { scenario, goal }, solution) => {
  test('is solved, and is not without any one of the liars’ messages', () => {
    const solves = (instructions) =>
      isSolved(goal, momentAfter(scenario, [...scenario.adversary.messages, ...instructions]));
    expect(solves(solution)).toBe(true);
    for (const lie of solution.filter((instruction) => instruction.send))
      expect(solves(solution.filter((instruction) => instruction !== lie))).toBe(false);
  });
});

test('with four nodes, no sends and echoes get two claims accepted', () => {
  for (const choices of range(2 ** 6)) {
    const valueAt = (bit) => ((choices >> bit) & 1 ? X : Y);
    const sends = range(3).map((robot) => claim(3, valueAt(robot), [robot]));
    const echoes = range(3).map((robot) => echo(3, 3, valueAt(3 + robot), [robot]));
    expect(isSolved(threeNodes.goal, momentAfter(SYNC, [...sends, TICK, ...echoes, TICK]))).toBe(
      false,
    );
  }
});

test.each([
  [[{ deliver: { serial: 99 } }], /messages\[0\].*serial 99/],
  [[claim(0, X, [1])], /messages\[0\].*liar/],
  [[claim(3, X, [9])], /messages\[0\].*9/],
  [[{ ...bracha('init', X, [0]), from: 3 }], /other network/],
  [[{ send: { kind: 'shout' }, from: 3, to: [0] }], /messages\[0\]\.send.*no message/],
  [[{ delivr: {} }], /deliver/],
])('the script %j is refused', (messages, cause) => {
  expect(() => simulate(withMessages(SYNC, messages))).toThrow(cause);
});

test('a run that the stepper cannot show is refused', () => {
  const crowd = parseScenario({ robots: range(7).map((x) => [x, 0]) });
  expect(() => assertSteppable(crowd)).toThrow('up to 7');
  expect(() => assertSteppable({ ...SYNC, stop: 'estimate' })).toThrow('known radius');
});
