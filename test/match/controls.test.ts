// Sending robots, teams, mirrors, limits and predictions, through the match's own commands.
import { expect, test } from 'vitest';
import { lensOf } from '../../renderer/match/core/plan.js';
import { destinationsOf, outlookOf } from '../../renderer/match/core/readings.js';
import { driven, watched } from '../../renderer/match/spec.js';
import { range } from '../../src/basics/lists.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { scoreOf } from '../../src/game/goals/goal.js';
import { liesIn } from '../../src/game/levels/limits.js';
import { cornersCut, cutsOf } from '../../src/game/planning/cuts.js';
import { distance } from '../../src/geometry/point.js';
import { asset } from '../support/replays.js';
import { Harness, levelSpec } from './harness.js';

const drag = (index, x, y) => ({ type: 'drag', index, to: { x, y }, snaps: true });
const audiences = ({ state }) => state.plan.map(({ audience }) => audience);

test.each(['three-ways', 'one-ear', 'build-a-square'])(
  'on %s, a robot that is sent to a destination goes there',
  (id) => {
    const match = new Harness(levelSpec(id)).settle();
    const destinations = destinationsOf(match.state);
    expect(destinations.length).toBeGreaterThan(2);
    for (const { at, heard } of destinations) {
      match.play({ type: 'sendRobot', robot: 1, heard });
      expect(distance(outlookOf(match.state).positions[1], at)).toBeLessThan(1e-9);
    }
  },
);

test('a team moves and speaks as one, until it breaks up', () => {
  const match = new Harness(levelSpec('double-up'));
  match.play('team', drag(0, 40, 90), { type: 'tellRobot', robot: 3 });
  const [first, second] = match.state.plan;
  expect(second).toEqual({ ...first, liar: 1, audience: [3] });
  expect(audiences(match.play('team', { type: 'tellRobot', robot: 4 }))).toEqual([[3, 4], [3]]);
});

test.each([2, 3, 6])('six liars can mirror each other %i ways', (order) => {
  const robots = range(13).map((i) =>
    i < 12 ? [Math.cos((i * Math.PI) / 6), Math.sin((i * Math.PI) / 6)] : [0, 0],
  );
  const match = new Harness(driven(parseScenario({ robots, byzantine: 6 })));
  match.send(...Array(order - 1).fill('mirrorOrder'), { type: 'tellRobot', robot: 0 });
  expect(new Set(audiences(match).flat())).toEqual(
    new Set(range(order).map((step) => (12 * step) / order)),
  );
});

test('the board keeps its scale while a liar goes out to the rim, where it claims to be far away', () => {
  const match = new Harness(levelSpec('two-liars'));
  const scale = lensOf(match.state).sizeOf(1);
  const { state } = match.play(drag(0, 400, 0));
  expect(lensOf(state).sizeOf(1)).toBe(scale);
  expect(
    distance(state.plan[0].at, state.run.rounds[0].center) / state.run.rounds[0].radius,
  ).toBeCloseTo(1000);
  expect(state.used).toContain('far');
});

test('a safe area is explained by the corners that it loses and the lines that cut them off', () => {
  const match = new Harness(levelSpec('two-liars'));
  const [now] = match.state.run.rounds;
  const corner = now.positions[0];
  const { state } = match.play({
    type: 'drag',
    index: 0,
    to: lensOf(match.state).toArena(corner),
    snaps: true,
  });
  const [honest, lied] = ['', '0'].map(
    (heard) => destinationsOf(state).find((each) => String(each.heard) === heard).reason,
  );
  expect([cornersCut(now, honest), cutsOf(now, honest)]).toEqual([[], []]);
  // The liar backs up one corner of the square. The two diagonals cut off the other three.
  expect(cornersCut(now, lied)).toHaveLength(3);
  expect(cornersCut(now, lied)).not.toContainEqual(corner);
  expect(cutsOf(now, lied).map(([from, to]) => distance(from, to) / now.radius)).toEqual([2, 2]);
});

test('a lie beyond the budget is refused, with a note', () => {
  const match = new Harness(levelSpec('on-a-budget')).play('tellAll', 'chooseNext', 'tellAll');
  expect(liesIn([outlookOf(match.state)])).toBe(5);
  expect(match.state.cue).toEqual({ note: expect.stringMatching(/no lies left/) });
});

test('a suggestion costs the stars, until a restart', () => {
  const match = new Harness(levelSpec('two-liars')).play('suggest');
  expect([match.state.isAssisted, match.play('restart').state.isAssisted]).toEqual([true, false]);
});

test('a prediction needs its safe area built and its guess made before the round is played', () => {
  const match = new Harness(levelSpec('leave-one-out')).settle();
  const guess = {
    type: 'guess',
    spot: lensOf(match.state).toArena(asset('solutions/leave-one-out').guesses[0]),
  };
  expect(match.play(guess, 'advance').state).toMatchObject({
    guesses: [],
    stage: { name: 'plan' },
  });
  match.play(...range(5).map((node) => ({ type: 'leaveOut', node })), guess, 'advance', 'advance');
  const { stage, spec, run, guesses } = match.state;
  expect([stage.name, scoreOf(spec.level.goal, run.rounds, { guesses })]).toEqual([
    'over',
    expect.closeTo(1, 2),
  ]);
});

test('a leap to the end leaves the liars where playing to it does', () => {
  const scenario = parseScenario({ ...asset('presets/hexagon-attack'), maxRounds: 2 });
  const placesAfter = (...rounds) => {
    const match = new Harness({ ...watched(scenario), isSlide: true, shown: 2 }).settle();
    const opened = match.state.plan;
    for (const round of rounds) match.play({ type: 'scrub', round });
    return (rounds.length > 0 ? match.state.plan : opened).flatMap(({ at }) => at.map(Math.round));
  };
  expect(placesAfter(0, 2)).toEqual(placesAfter(0, 1, 2));
  expect(placesAfter()).toEqual(placesAfter(0, 1, 2));
});
