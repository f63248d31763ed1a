import { describe, expect, test } from 'vitest';
import { needsTicks } from '../../renderer/match/core/needs.js';
import { outlookOf } from '../../renderer/match/core/readings.js';
import { wayToEnd } from '../../renderer/match/core/refitting.js';
import { isHeld } from '../../renderer/match/modes/predicting.js';
import { playScore } from '../../src/game/goals/goal.js';
import { starsFor } from '../../src/game/levels/level.js';
import { asset } from '../support/replays.js';
import { Harness, levelSpec } from './harness.js';

const ROUND = ['advance', 'advance'];
const solutionOf = (id) => asset(`solutions/${id}`).adversary.rounds;
/** A level on which the player has made these moves. */
const after = (id, moves) => new Harness({ ...levelSpec(id), moves, shown: moves.length }).settle();
const starsOf = ({ state }) =>
  starsFor(state.spec.level, playScore(state.spec.level.goal, state.run.rounds));

describe('playing to the end', () => {
  test.each([
    'keep-it-up',
    'double-up',
    'corners',
    'the-square',
    'scheduler',
    'no-echo',
    'square-again',
  ])('wins %s from its first move, as the player’s own run', (id) => {
    const match = after(id, solutionOf(id).slice(0, 1)).play('playToEnd').wait(12);
    expect(match.state).toMatchObject({ stage: { name: 'over' }, isAssisted: false, modes: [] });
    expect(starsOf(match)).toBe(3);
  });

  test('is not offered with nothing to repeat, for flags, against a clock, or for one round', () => {
    const offers = [
      ['corners', 0],
      ['corners', 1],
      ['corners', 3],
      ['grand-tour', 1],
      ['against-the-clock', 1],
    ].map(([id, rounds]) => wayToEnd(after(id, solutionOf(id).slice(0, rounds)).state));
    expect(offers).toEqual([null, 'repeat', null, null, null]);
  });

  test('stops where the budget runs out, and says so', () => {
    const { state } = after('rationed', solutionOf('rationed').slice(0, 1))
      .play('playToEnd')
      .wait(12);
    expect(state).toMatchObject({ shown: 2, stage: { name: 'plan' }, modes: [] });
    expect(state.plan.flatMap(({ audience }) => audience)).toEqual([]);
    expect(state.cue.note).toMatch(/too few lies left .* round 3/);
  });

  test('stops before a round in which the robots would meet', () => {
    const twoPairs = [{ from: 0, at: [6, 2], to: [0, 3] }];
    const { state } = after('keep-it-up', [twoPairs]).play('playToEnd').wait(5);
    expect(state).toMatchObject({
      shown: 1,
      stage: { name: 'plan' },
      moves: [twoPairs],
      modes: [],
    });
    expect(state.cue.note).toMatch(/Stopped before round 2.*would meet/);
  });

  test.each(['playToEnd', 'undo', 'restart'])('is stopped by %s', (command) => {
    const match = after('corners', solutionOf('corners').slice(0, 1)).play('playToEnd').wait(1);
    expect(match.play(command).wait(12).state).toMatchObject({
      stage: { name: 'plan' },
      modes: [],
    });
    expect(match.state.shown).toBeLessThan(3);
  });
});

describe('a reopened round', () => {
  const reopened = () => after('corners', solutionOf('corners')).play({ type: 'reopen', round: 2 });

  test('has its move', () => {
    const { state } = reopened();
    expect([state.shown, state.plan.map(({ at }) => at)]).toEqual([
      1,
      solutionOf('corners')[1].map(({ at }) => at),
    ]);
  });

  test('is followed by the later moves, fitted to where the robots then stand', () => {
    const match = reopened().play({ type: 'steer', by: { x: 30, y: 0 }, snaps: false }, ...ROUND);
    const { plan, run } = match.state;
    const old = solutionOf('corners')[2];
    expect(plan.map(({ audience }) => audience)).toEqual(old.map(({ to }) => to));
    expect(plan.map(({ at }) => at)).not.toEqual(old.map(({ at }) => at));
    for (const { at } of plan) expect(run.rounds[2].positions).toContainEqual(at);
    expect(outlookOf(match.state).ratio).toBeGreaterThan(0.6);
    expect(match.play('playToEnd').wait(6).state).toMatchObject({
      shown: 4,
      stage: { name: 'over' },
    });
  });

  test('keeps the later moves through a change that ends the run early', () => {
    const silence = [0, 1, 2, 3].flatMap((index) => [{ type: 'choose', index }, 'tellAll']);
    const match = reopened().play(...silence, ...ROUND);
    expect(match.state).toMatchObject({ shown: 2, stage: { name: 'over' } });
    match.play({ type: 'reopen', round: 2 }, 'repeat', ...ROUND);
    expect(wayToEnd(match.state)).toBe('rest');
    expect(match.play('restart').state.earlier).toEqual([]);
  });

  test('is not to be had in a prediction', () => {
    const match = new Harness(levelSpec('leave-one-out'));
    const leaveOut = [0, 1, 2, 3, 4].map((node) => ({ type: 'leaveOut', node }));
    match.play(...leaveOut, { type: 'guess', spot: { x: 0, y: 0 } }, ...ROUND, {
      type: 'reopen',
      round: 1,
    });
    expect(match.state.stage.name).toBe('over');
  });
});

test.each([
  ['played out', (match) => match.play('advance').wait(20)],
  ['skipped', (match) => match.play(...ROUND).wait(20)],
])('the answer to a question stays until the player goes on, when it is %s', (_, play) => {
  const match = play(
    new Harness(levelSpec('two-on-a-spot')).play({ type: 'guess', spot: { x: 9, y: 9 } }),
  );
  expect(match.state).toMatchObject({ shown: 0, stage: { name: 'move' }, clock: { progress: 1 } });
  expect([isHeld(match.state), needsTicks(match.state)]).toEqual([true, false]);
  expect(match.play('advance').state).toMatchObject({ shown: 1, stage: { name: 'plan' } });
});
