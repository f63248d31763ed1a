import { expect, test } from 'vitest';
import { needsTicks, durationOf } from '../../renderer/match/core/needs.js';
import {
  isThinking,
  liveRatio,
  outlookOf,
  snapshotOf,
} from '../../renderer/match/core/readings.js';
import { driven, watched } from '../../renderer/match/spec.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { asset } from '../support/replays.js';
import { PENTAGON } from '../support/scenarios.js';
import { answersTo, Harness, levelSpec } from './harness.js';

const LIE = [
  { type: 'hop', among: 'places', direction: 1 },
  { type: 'tellRobot', robot: 0 },
];
const ROUND = ['advance', 'advance'];
const pentagon = (settings = {}) => parseScenario({ robots: PENTAGON, ...settings });
const solutionOf = (id) => ({
  type: 'demonstrate',
  moves: asset(`solutions/${id}`).adversary.rounds,
});

test('turns wait for the player, and a round then passes through its phases', () => {
  const match = new Harness(driven(pentagon())).play(...LIE).wait(30);
  expect([match.state.stage.name, needsTicks(match.state)]).toEqual(['plan', false]);
  const forecast = outlookOf(match.state);
  const stages = [match.send('advance').state.stage.name, match.settle().state.stage.name];
  for (let phase = 0; phase < 3; phase++) stages.push(match.wait(1.5).state.stage.name);
  expect(stages).toEqual(['waiting', 'broadcast', 'compute', 'move', 'plan']);
  expect(match.state.run.rounds[1]).toEqual(forecast);
  expect(match.state.used).toEqual(['drive', 'pick', 'play']);
});

test('an undone round is followed again, until the plan is changed', () => {
  const match = new Harness(driven(pentagon())).play(
    ...LIE,
    ...ROUND,
    'repeat',
    ...ROUND,
    'undo',
    'undo',
  );
  const { run } = match.state;
  expect(match.play(...ROUND).state).toMatchObject({ shown: 1 });
  expect(match.state.run).toBe(run);
  expect(match.play('undo', { type: 'tellRobot', robot: 1 }, ...ROUND).state.moves).toMatchObject([
    [{ to: [0, 1] }],
  ]);
});

test('the forecast is thought about until it is of the present plan', () => {
  const match = new Harness(driven(pentagon())).settle();
  const [stale] = answersTo(match.send(LIE[0]).state);
  expect(isThinking(match.send(LIE[1]).report(stale).state)).toBe(true);
  expect(isThinking(match.settle().state)).toBe(false);
});

test('a step runs one phase and pauses', () => {
  const match = new Harness(driven(pentagon())).play(...LIE);
  const stops = [0, 1, 2].map(() => match.play('step').wait(9).state);
  expect(stops.map(({ stage, clock }) => `${stage.name} ${clock.flow}`)).toEqual([
    'broadcast paused',
    'compute paused',
    'plan paused',
  ]);
});

test("real time plays the plan when its time is up, and a level's clock cannot be slowed", () => {
  const slow = { type: 'speed', to: 'slower' };
  const match = new Harness(levelSpec('against-the-clock')).play(slow, 'toggleRealTime');
  expect(match.wait(20).state).toMatchObject({ shown: 0, stage: { name: 'plan' } });
  match.play({ type: 'tellRobot', robot: 0 }, 'advance', 'advance');
  expect(match.wait(6.8).state.stage.name).toBe('plan');
  expect(match.wait(0.4).state.stage.name).toBe('broadcast');
  expect(durationOf(new Harness(driven(pentagon())).play(slow, 'toggleRealTime').state)).toBe(30);
});

test('a demonstration waits before each move, earns nothing, and stops when the player steps in', () => {
  const match = new Harness(levelSpec('keep-it-up')).play(solutionOf('keep-it-up')).wait(11);
  expect(match.state).toMatchObject({ shown: 0, stage: { name: 'plan' } });
  match.play('advance').wait(11).play('advance').wait(11);
  expect(match.state).toMatchObject({ shown: 2, isAssisted: true, modes: ['autoplay'] });
  expect(match.play('undo', 'togglePause', ...LIE).wait(10).state).toMatchObject({
    stage: { name: 'plan' },
    isAssisted: true,
    modes: [],
  });
  expect(match.play('restart').state).toMatchObject({ shown: 0, moves: [], isAssisted: false });
});

test('outside a level, and when asked to, a demonstration plays by itself', () => {
  const free = new Harness(driven(levelSpec('keep-it-up').scenario)).play(solutionOf('keep-it-up'));
  const asked = new Harness(levelSpec('against-the-clock')).play(
    solutionOf('against-the-clock'),
    'playToEnd',
  );
  expect([free.wait(11).state.shown, asked.wait(15).state.stage.name]).toEqual([2, 'over']);
});

test('watching takes no edits, and waits for rounds that have not come', () => {
  const match = new Harness(watched(pentagon({ adversary: { strategy: 'greedy' }, maxRounds: 2 })));
  const { plan } = match.state;
  expect(match.send(...LIE, 'advance', 'suggest').state).toMatchObject({
    plan,
    search: null,
    stage: { name: 'plan' },
  });
  expect(match.settle().state.plan[0].at).toEqual(match.state.run.rounds[1].move[0].at);
  expect(match.wait(11).state).toMatchObject({ shown: 2, stage: { name: 'over' } });
  expect(match.play('restart').state.run.rounds).toHaveLength(3);
});

test('in a shoving match robots end the round where their bodies are, which cannot be skipped', () => {
  const match = new Harness(levelSpec('shove')).play('advance').wait(1.5).play('advance');
  expect(match.state.stage.name).toBe('move');
  const positions = match.state.run.rounds[0].positions.map(([x, y]) => [0.75 * x, 0.75 * y]);
  match.report({ type: 'bodies', positions, aim: [0, 0] });
  expect(liveRatio(match.state)).toBe(0.75);
  expect(match.wait(4).state.run.rounds[1]).toMatchObject({ positions, ratio: 0.75 });
});

test('in a demonstration of shoving, the liar steers itself', () => {
  const match = new Harness(levelSpec('shove')).play(solutionOf('shove')).wait(2.5);
  const { positions } = match.state.run.rounds[0];
  expect(match.report({ type: 'bodies', positions, aim: [1, 1] }).state.plan[0].at).toEqual([1, 1]);
});

test('a hint sets the plan, and one that is overtaken does not', () => {
  const match = new Harness(levelSpec('two-liars')).settle().send('suggest');
  const [found] = answersTo(match.state);
  expect(outlookOf(match.settle().state).ratio).toBeGreaterThan(0.7);
  const { plan } = match.play('restart').state;
  expect(match.report(found).state.plan).toBe(plan);
});

test('a round that the level does not allow is refused with its reason, and not played', () => {
  const moves = [[0, 1].map((from) => ({ from, at: [1, 1], to: [2] }))];
  const { state } = new Harness(levelSpec('the-square')).play({ type: 'demonstrate', moves });
  expect(state).toMatchObject({ moves: [], stage: { name: 'plan' } });
  expect(state.cue.problem).toMatch(/not played: in round 1 robot 2 accepts 2 lies/);
});

test('when the engine fails the moves are kept, and playing on asks again', () => {
  const moves = asset('solutions/keep-it-up').adversary.rounds.slice(0, 2);
  const match = new Harness({ ...levelSpec('keep-it-up'), moves, shown: 2 });
  match.report({ type: 'failed', moves: match.state.stage.request.moves }).play('undo');
  expect([match.state.stage.name, snapshotOf(match.state).moves]).toEqual(['failed', moves]);
  expect(match.play('advance').state).toMatchObject({ shown: 2, moves });
});
