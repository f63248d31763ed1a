// @module-tag slow
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { snapshotOf } from '../../renderer/match/core/readings.js';
import { driven, watched } from '../../renderer/match/spec.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { replayOf } from '../../src/game/levels/level.js';
import { verifyReplay } from '../../src/game/levels/verify.js';
import { Simulation } from '../../src/simulation/simulation.js';
import { check } from '../support/clouds.js';
import { PENTAGON, script } from '../support/scenarios.js';
import { answersTo, Harness, levelSpec } from './harness.js';

const scenario = (settings) => parseScenario({ robots: PENTAGON, maxRounds: 3, ...settings });
const liarInCore = [
  { from: 0, at: [9, 9], to: [0, 1, 2, 3] },
  { late: 3, to: [3] },
];

const SPECS = {
  turns: driven(scenario({})),
  estimating: driven(scenario({ stop: 'estimate' })),
  'a script with the liar in the core': {
    ...driven(scenario({ robots: PENTAGON.slice(0, 4), network: 'async' }), [liarInCore]),
    shown: 0,
  },
  watching: watched(scenario({ adversary: { strategy: 'greedy' } })),
  'one lie a view': levelSpec('the-square'),
  'three claims': levelSpec('no-echo'),
  'a budget': levelSpec('on-a-budget'),
  'pads, and one lie a view': levelSpec('one-ear'),
  'a range': levelSpec('short-legs'),
  'real time': levelSpec('against-the-clock'),
  shoving: levelSpec('shove'),
};

const typed = (type, parts = {}) =>
  fc.record({ type: fc.constantFrom(...type.split(' ')), ...parts });
const coordinate = fc.integer({ min: -400, max: 400 });
const spot = fc.record({ x: coordinate, y: coordinate });
const [robot, direction, flag] = [fc.nat(2), fc.constantFrom(1, -1), fc.boolean()];

const commands = fc.oneof(
  { weight: 6, arbitrary: typed('advance') },
  {
    weight: 3,
    arbitrary: typed('tellRobot tellHuddle', { robot: fc.option(robot, { nil: undefined }) }),
  },
  { weight: 2, arbitrary: typed('step togglePause undo redo restart toggleRealTime') },
  { weight: 2, arbitrary: typed('chooseNext tellAll mirror mirrorOrder team secondClaim repeat') },
  typed('hop', { among: fc.constantFrom('places', 'rim'), direction }),
  typed('choose', { index: fc.nat(5) }),
  typed('selectNext', { direction, byHuddle: flag }),
  typed('playToEnd'),
  typed('scrub reopen', { round: fc.integer({ min: -1, max: 7 }) }),
  typed('speed', { to: fc.constantFrom('slower', 'faster', 8) }),
  typed('autoplay', { isOn: flag }),
  typed('demonstrate', { moves: fc.constant([[{ from: 0, at: [1, 1], to: [0] }]]) }),
);

const actions = fc.oneof(
  { weight: 8, arbitrary: fc.record({ command: commands }) },
  {
    weight: 2,
    arbitrary: fc.record({ command: typed('drag', { index: fc.nat(3), to: spot, snaps: flag }) }),
  },
  fc.record({
    command: fc.oneof(
      typed('steer', { by: spot, snaps: flag }),
      typed('suggest autopilot cancelSearch'),
    ),
  }),
  {
    weight: 3,
    arbitrary: fc.record({ report: typed('tick', { seconds: fc.constantFrom(0.1, 2, 20) }) }),
  },
  { weight: 7, arbitrary: fc.constant('answer') },
  fc.constantFrom('answer again', 'fail', 'bodies'),
);

/** Plays actions with an engine that is slow, repeats itself and sometimes fails. */
function run(spec, list, onState = () => {}) {
  const match = new Harness(spec);
  let earlier = [];
  for (const action of list) {
    const { stage, run: timeline, shown } = match.state;
    if (action === 'answer') earlier = [...earlier, ...answersTo(match.state)].slice(-3);
    if (action === 'answer' || action === 'answer again')
      earlier.forEach((each) => match.report(each));
    else if (action === 'fail') match.report({ type: 'failed', moves: stage.request?.moves });
    else if (action === 'bodies')
      match.report({ type: 'bodies', positions: timeline.rounds[shown].positions, aim: [0, 1] });
    else match.dispatch(action);
    onState(match.state);
  }
  return match;
}

const lists = fc.array(actions, { maxLength: 60, size: 'max' });

describe.each(Object.entries(SPECS))('under any commands, a match (%s)', (_, spec) => {
  test('is always in a stage that its timeline bears out', () => {
    const seen = new Set();
    check(40, lists, (list) => {
      run(spec, list, ({ stage, run: { rounds, ending }, shown, clock, plan, driven: index }) => {
        seen.add(stage.name);
        const isAtEnd = shown === rounds.length - 1;
        expect(rounds[shown]).toBeDefined();
        if (!stage.request) expect(stage.name === 'over').toBe(isAtEnd && ending !== null);
        if (/broadcast|compute|move/.test(stage.name)) expect(isAtEnd).toBe(false);
        expect(clock.progress >= 0 && clock.progress <= 1).toBe(true);
        expect(plan[index].at.every(Number.isFinite)).toBe(true);
      });
    });
    expect([...seen]).toEqual(
      expect.arrayContaining(['plan', 'broadcast', 'compute', 'move', 'over']),
    );
  });

  test('can be played to its end, which is a replay that its level allows', () => {
    check(25, lists, (list) => {
      const match = run(spec, list);
      for (let turn = 0; turn < 40 && match.state.stage.name !== 'over'; turn++)
        match.play('advance').report({ type: 'tick', seconds: 20 }).settle();
      const { stage, run: timeline, moves } = match.settle().state;
      expect(stage.name).toBe('over');
      const played = spec.moves ? { ...spec.scenario, adversary: script(...moves) } : spec.scenario;
      expect(timeline).toEqual(new Simulation(played).finish());
      const replay = replayOf(spec.scenario, timeline, { level: spec.level?.id });
      expect(verifyReplay(replay, spec.level).valid).toBe(spec.level?.id === 'shove' ? null : true);
    });
  });

  test('comes back from its snapshot with the same rounds', () => {
    check(15, lists, (list) => {
      const match = run(spec, list);
      const copy = new Harness(JSON.parse(JSON.stringify(snapshotOf(match.state)))).settle().state;
      const { stage, shown, run: timeline, isAssisted } = match.state;
      const known = stage.request ? stage.request.kept + 1 : timeline.rounds.length;
      expect(copy.run.rounds.slice(0, known)).toEqual(
        JSON.parse(JSON.stringify(timeline.rounds.slice(0, known))),
      );
      expect([copy.shown, copy.isAssisted]).toEqual([
        stage.request?.next.round ?? shown,
        isAssisted,
      ]);
    });
  });

  test.runIf(spec.moves)('ends up the same however long the engine takes', () => {
    check(25, fc.array(commands, { maxLength: 25, size: 'max' }), (list) => {
      const [slow, quick] = [
        new Harness(spec).send(...list).settle(),
        new Harness(spec).play(...list),
      ];
      expect({ ...slow.state, forecast: null }).toEqual({ ...quick.state, forecast: null });
    });
  });
});
