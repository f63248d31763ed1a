import { describe, expect, test } from 'vitest';
import { range } from '../../src/basics/lists.js';
import { AsyncRobot } from '../../src/protocol/async/algorithm-4.js';
import { SyncRobot } from '../../src/protocol/sync/algorithm-3.js';
import { pairsOf, setupOf } from '../support/protocol.js';

describe('a synchronous robot among seven, of which two may lie', () => {
  const everyone = pairsOf(...range(7));

  function robotWith(settings) {
    const robot = new SyncRobot(setupOf(7, 2, settings), [0, 0]);
    const program = robot.run();
    program.next();
    /** Plays a round in which all nodes are heard, and returns what the robot sent first. */
    const round = (halting) => {
      const first = program.next().value;
      for (let message = first; message;) {
        const { kind } = message;
        // Reports differ, so that the estimate is not 0.
        const pairsFrom = (from) => everyone.slice(0, kind === 'report' ? 5 + (from % 3) : 5);
        message = program.next(
          everyone.map(({ from, value }) =>
            kind === 'send'
              ? { kind, from, value, halt: halting.includes(from) }
              : { kind, from, pairs: pairsFrom(from) },
          ),
        ).value;
      }
      return first;
    };
    return { robot, round };
  }

  test('decides on t + 1 halts, and leaves only on n − t', () => {
    const { robot, round } = robotWith({ stop: 'estimate' });
    expect(round([])).toEqual({ kind: 'send', value: [0, 0], halt: false });
    round([5, 6]);
    expect(robot).toMatchObject({ completed: 2, decidedAfter: null });
    round([4]);
    expect(robot).toMatchObject({ completed: 2, decidedAfter: 2, terminated: false });
    expect(round([3, 4])).toEqual({ kind: 'send', value: robot.value, halt: true });
    expect(robot.terminated).toBe(false);
    round([0]);
    expect(robot.terminated).toBe(true);
    expect(round([])).toBeUndefined();
  });

  test('says once that it has halted, even if it has n − t halts already', () => {
    const { robot, round } = robotWith({ stop: 'estimate' });
    round([2, 3, 4, 5, 6]);
    expect(robot).toMatchObject({ decidedAfter: 0, estimate: null, terminated: false });
    expect(round([]).halt).toBe(true);
    expect(robot.terminated).toBe(true);
  });

  test('with a known radius pays halts no heed, and stops after its count', () => {
    const { robot, round } = robotWith({ epsilon: 10 });
    round(range(7));
    expect(robot).toMatchObject({ completed: 1, decidedAfter: null });
    round(range(7));
    expect(robot).toMatchObject({ completed: 2, decidedAfter: 2, terminated: true });
  });
});

describe('an asynchronous robot among five, of which one may lie', () => {
  function robotWith(settings = { stop: 'estimate' }) {
    const sent = [];
    const setup = setupOf(5, 1, { network: 'async', ...settings });
    const robot = new AsyncRobot(setup, 0, [0, 0], (message) => sent.push(message));
    robot.advance();
    const deliver = (round, origin, content) => {
      for (const from of [1, 2, 3]) robot.receive(from, { kind: 'ready', round, origin, content });
    };
    return {
      robot,
      sent,
      deliver,
      halt: (origin, after, value = [origin, 7]) =>
        deliver(0, origin, { topic: 'halt', after, value }),
      leave: (...senders) =>
        senders.forEach((from) => robot.receive(from, { kind: 'leave', round: 0 })),
      /** Ends round 1 with reports that differ, so that the robot's own count is long. */
      estimate: () => {
        for (const { from, value } of pairsOf(...range(5)))
          deliver(1, from, { topic: 'value', value });
        for (const origin of range(4))
          deliver(1, origin, { topic: 'report', pairs: pairsOf(...range(5)).toSpliced(origin, 1) });
      },
      answers: (round) => {
        const before = sent.length;
        const content = { topic: 'value', value: [1, 1] };
        robot.receive(4, { kind: 'init', round, origin: 4, content });
        return sent.length > before;
      },
      own: (kind) => sent.filter((message) => message.kind === kind && message.round === 0),
    };
  }

  test('decides once it has finished the (t + 1)-th smallest round of the halts', () => {
    const { robot, halt, estimate, own, sent } = robotWith();
    halt(1, 9);
    halt(4, 0);
    halt(2, 1);
    expect(robot.decidedAfter).toBeNull();
    estimate();
    expect(robot.estimate.iterations).toBeGreaterThan(9);
    expect(robot.decidedAfter).toBe(1);
    expect(sent.filter(({ round }) => round > 1)).toEqual([]);
    expect(own('init')).toEqual([
      {
        kind: 'init',
        round: 0,
        origin: 0,
        content: { topic: 'halt', after: 1, value: robot.value },
      },
    ]);
  });

  test('is not stopped by t halts, or by anything else that is broadcast beside them', () => {
    const { robot, halt, leave, estimate, deliver } = robotWith();
    estimate();
    halt(4, 0);
    deliver(0, 3, { topic: 'value', value: [1, 1] });
    for (const from of [1, 2, 3, 4]) robot.receive(from, { kind: 'S', round: 0, pairs: [] });
    halt(1, 5);
    halt(2, 5);
    leave(1, 2);
    expect(robot).toMatchObject({ decidedAfter: null, isDone: false });
  });

  test('says that it is leaving on n − t halts, and goes when n − t have said so', () => {
    const { robot, halt, leave, estimate, answers, own } = robotWith();
    estimate();
    for (const origin of [1, 2, 3]) halt(origin, 1);
    expect(robot).toMatchObject({ decidedAfter: 1, isDone: false });
    expect([own('leave'), answers(7)]).toEqual([[], true]);
    halt(4, 1);
    expect([own('leave').length, robot.isDone, answers(8), answers(1)]).toEqual([
      1,
      true,
      false,
      true,
    ]);
    leave(1, 2, 3, 3);
    expect(robot.terminated).toBe(false);
    robot.receive(4, { kind: 'leave', round: 3 });
    expect(robot.terminated).toBe(true);
  });

  test('that has left answers nothing', () => {
    const { robot, halt, leave, estimate, answers } = robotWith();
    estimate();
    for (const origin of [1, 2, 3, 4]) halt(origin, 1);
    leave(1, 2, 3, 4);
    expect([robot.terminated, answers(1)]).toEqual([true, false]);
  });

  test("that is left behind adopts a point of the final values' safe area, and names no round", () => {
    const { robot, halt, leave, own } = robotWith();
    halt(4, 5, [1000, 1000]);
    halt(3, 5, [0, 2]);
    halt(2, 5, [2, 0]);
    halt(1, 5, [0, 0]);
    for (const from of [1, 2, 3]) robot.receive(from, { kind: 'S', round: 0, pairs: [] });
    leave(4);
    expect(robot).toMatchObject({ decidedAfter: null, isDone: false });
    leave(1);
    expect(robot).toMatchObject({ value: [1, 1], decidedAfter: 1, terminated: false });
    expect(robot.decisions.get(1)).toMatchObject({ isAdopted: true, reports: [] });
    expect(robot.decisions.get(1).view.map(({ from }) => from)).toEqual([1, 2, 3, 4]);
    expect([own('init'), own('leave').length]).toEqual([[], 1]);
  });

  test('gets its last halt although those who would vouch for it have gone', () => {
    const { robot, halt, leave } = robotWith();
    for (const origin of [1, 2, 3]) halt(origin, 5);
    const content = { topic: 'halt', after: 5, value: [4, 7] };
    for (const from of [0, 1]) robot.receive(from, { kind: 'ready', round: 0, origin: 4, content });
    leave(0, 1);
    expect(robot.decidedAfter).toBeNull();
    leave(2);
    expect(robot.value).toEqual([2.5, 7]);
  });

  test('that is within ε from the start decides at once, and says nothing', () => {
    const { robot, sent } = robotWith({ epsilon: 100 });
    expect([robot.decidedAfter, sent]).toEqual([0, []]);
  });

  test('takes sets for a round that it has not reached, and does not start it', () => {
    const { robot, sent } = robotWith({});
    for (const from of [1, 2, 3, 4])
      robot.receive(from, { kind: 'S', round: 2, pairs: pairsOf(1, 2, 3, 4) });
    expect(sent.map(({ round }) => round)).toEqual([1]);
  });

  test('with a known radius pays halts no heed', () => {
    const { robot, halt, leave, sent } = robotWith({});
    for (const origin of [1, 2, 3, 4]) halt(origin, 0);
    leave(1, 2, 3, 4);
    expect([robot.decidedAfter, sent.length]).toEqual([null, 1]);
  });
});
