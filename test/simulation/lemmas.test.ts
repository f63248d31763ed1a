// Each check, shown a real round in which one thing has been falsified.
import { describe, expect, test, vi } from 'vitest';
import { simulate } from '../../src/index.js';
import { RULES } from '../../src/protocol/rules.js';
import * as checks from '../../src/simulation/checks.js';
import { script, TRIANGLE } from '../support/scenarios.js';

vi.mock('../../src/simulation/checks.js', { spy: true });

const DIAMOND = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** The messages of the checks that fail on a scenario's first round, after `falsify`. */
function faultsIn(scenario, falsify) {
  expect(simulate({ ...scenario, maxRounds: 1 }).violations).toEqual([]);
  const [{ rule, ...real }] = checks.checkRound.mock.lastCall;
  const facts = { ...structuredClone(real), rule };
  falsify(facts, facts.after.views.at(-1));
  return Object.fromEntries(
    checks.checkRound(facts).map(({ guarantee, message }) => [guarantee, message]),
  );
}

/** Robot 3 hears a lie, and the others have the whole diamond as their safe area. */
const LIED_TO = { robots: DIAMOND, adversary: script([{ from: 0, at: [0, 0.5], to: [3] }]) };
const fault = (falsify, changes = {}) => faultsIn({ ...LIED_TO, ...changes }, falsify);
const robot3 = expect.stringMatching(/obot 3/);

describe.each([
  [1e-6, true],
  [1e-8, false],
])('an error of %d radii', (error, isReported) => {
  const only = (guarantee, message = robot3) => (isReported ? { [guarantee]: message } : {});

  test('in a corner of a safe area', () => {
    expect(fault((_, { area }) => area.push([0.5 + error, 0.5 + error]))).toEqual(
      only('area-in-hull'),
    );
  });

  test("in a report's safe point", () => {
    expect(
      fault((_, { safePoints }) => safePoints.push([0.5 + error, 0.5 + error]), {
        rule: 'vaidya-garg',
      }),
    ).toEqual(only('area-in-hull', expect.any(String)));
  });

  test("in the correct robots' ball", () => {
    expect(fault(({ before }) => (before.center = [0, error]))).toEqual(
      only('area-in-ball', expect.stringMatching(/robot 0/)),
    );
  });

  test('in a local ball', () => {
    expect(fault((_, view) => (view.ball = { center: [0.6, 0], radius: 0.8 + error }))).toEqual(
      only('diameter'),
    );
  });

  test('in a target', () => {
    expect(fault((_, view) => (view.target = [0, 0.5 + error]))).toEqual(only('safe-area'));
  });

  test("in the proof's ball", () => {
    const falsify = ({ after }, { target }) =>
      Object.assign(after.witness, { center: [0, 0], radius: Math.hypot(...target) - error });
    expect(fault(falsify)).toEqual(only('witness'));
  });

  test('in an estimate, either way', () => {
    const estimating = (radius) =>
      fault(
        ({ estimates, after }) => {
          after.radius = 0.5;
          estimates.fill({ radius: 0.7 }).splice(0, 2, null, { radius });
        },
        { stop: 'estimate' },
      );
    for (const radius of [0.5 - error, 1 + error])
      expect(estimating(radius)).toEqual(only('estimate', expect.stringMatching(/Robot 1/)));
  });

  test('in a ratio, where ten times as much is allowed', () => {
    expect(fault(({ after }) => (after.radius = Math.SQRT1_2 + 10 * error))).toEqual(
      only('contraction', expect.stringMatching(/radius came to 0.707117 .* 0.707107/)),
    );
  });
});

test('safe areas that share a point, but not the one of the proof, are not passed over', () => {
  expect(fault(({ after }) => (after.witness = null))).toEqual({ witness: expect.any(String) });
  const apart = ({ after: round }) => {
    round.witness = null;
    round.views.forEach((view, i) =>
      Object.assign(view, { area: [DIAMOND[i]], target: DIAMOND[i] }),
    );
  };
  expect(fault(apart)).toEqual({ 'shared-point': expect.any(String) });
});

test('a view holds one true value for each sender, and every correct one', () => {
  const viewOf3 = ({ groups }) => groups[1].decision.view;
  expect(fault((facts) => viewOf3(facts).unshift(viewOf3(facts)[0])).consistency).toMatch(
    /3.*robot 0/,
  );
  expect(fault((facts) => (viewOf3(facts)[1] = { from: 1, value: [5, 5] })).consistency).toMatch(
    /robot 1/,
  );
  expect(
    fault(({ groups }) => groups[0].decision.view.push({ from: 4, value: [5, 5] })).consistency,
  ).toMatch(/liar 0/);
  expect(fault((_, view) => (view.missing = [2]))).toEqual({
    completeness: 'Robot 3 did not accept the position of robot 2.',
  });
});

test.each([{ stop: 'estimate' }, { rule: 'vaidya-garg' }])(
  'reports are checked with %j',
  (changes) => {
    const withReports = (edit) =>
      fault(({ decisions }) => (decisions[3].reports = edit(decisions[3].reports)), changes);
    const moved = (report) => report.with(1, { from: 1, value: [5, 5] });
    for (const forge of [(report) => report.slice(1), moved])
      expect(withReports((reports) => [...reports, forge(reports[0])])).toEqual({
        reports: 'Robot 3 accepted a report that lacks a correct value.',
      });
    expect(withReports(() => [])).toEqual({
      reports: 'Robot 3 did not accept the report of robot 0.',
    });
    expect(fault(({ decisions }) => (decisions[0] = null), changes)).toEqual({});
  },
);

test.each([
  [0, [-1.000001, 0]],
  [0, [0, 1.000001]],
  [2, [1.000001, 0]],
])('robot %i leaves the box at %j, and not by a rounding', (robot, point) => {
  const at = (place) =>
    fault(({ after }) => after.positions.fill(place, robot), { rule: 'box-midpoint' }).box;
  expect(at(point)).toBe(`Robot ${robot} left the box around the correct robots.`);
  expect(at(point.map((x) => Math.round(x) * (1 + Number.EPSILON)))).toBeUndefined();
});

test('the estimation round keeps to the hull under any rule, and an iteration only if the rule says so', () => {
  const stray = (changes) => fault(({ after }) => (after.positions[0] = [0.9, 0.9]), changes).hull;
  expect(stray({})).toBe('Robot 0 left the hull of the correct robots.');
  expect(stray({ rule: 'mean', stop: 'estimate' })).toBeDefined();
  expect(stray({ rule: 'mean' })).toBeUndefined();
});

test('each rule is held to its own measure', () => {
  const spreadAlong = (rule, axis, size) =>
    faultsIn({ robots: DIAMOND, rule }, ({ after }) => {
      after.positions = [size / 2, -size / 2, 0, 0].map((x) => [0, 0].with(axis, x));
      after.diameter = size;
    }).contraction;
  expect(spreadAlong('mendes-herlihy', 0, 1.01)).toMatch(/this round's coordinate came to 0.505/);
  expect(spreadAlong('mendes-herlihy', 1, 1.9)).toBeUndefined();
  expect(spreadAlong('box-midpoint', 1, 1.01)).toMatch(/a coordinate came to 0.505/);
  expect(spreadAlong('box-midpoint', 1, 1)).toBeUndefined();
  expect(spreadAlong('mid-extremes', 0, 1.9)).toMatch(/diameter came to 0.950.* 0.935414/);
  expect(spreadAlong('vaidya-garg', 0, 1.7)).toMatch(/diameter came to 0.850.* 0.800000/);
});

test('no rate is promised for the estimate, or once a robot has halted', () => {
  const slow = ({ after }) => (after.radius = 0.9);
  expect(fault(slow, { stop: 'estimate' }).contraction).toBeUndefined();
  expect(fault((facts) => slow(facts) && facts.after.halted.push(0))).toEqual({});
});

test("a coordinate whose range is rounding noise is not held to the rule's rate", () => {
  const robots = TRIANGLE.map(([x]) => [x, 1]);
  for (const rule of ['box-midpoint', 'mendes-herlihy']) {
    const falsify = (facts) => {
      facts.axis = 1;
      facts.after.positions[0] = [2, 1 + Number.EPSILON];
    };
    expect(faultsIn({ robots, rule }, falsify)).toEqual({});
  }
});

test('on a line the two midpoint rules promise 1/2', () => {
  for (const name of ['ball-midpoint', 'mid-extremes'])
    expect(RULES[name].contraction.rate(4, 1)).toBe(0.5);
});

test('views that agree on a wrong value of a correct robot are not consistent', () => {
  const faults = fault(({ groups }) => {
    for (const { decision } of groups)
      decision.view = decision.view.with(0, { from: 0, value: [9, 9] });
  });
  expect(faults).toHaveProperty('consistency');
});

test("an estimate is judged in its own round alone, and the first robot's too", () => {
  const inflate = ({ estimates }) => (estimates[0] = { radius: 1e9 });
  expect(fault(inflate)).toEqual({});
  expect(faultsIn({ robots: DIAMOND, stop: 'estimate' }, inflate)).toEqual({
    estimate: expect.stringMatching(/obot 0/),
  });
});
