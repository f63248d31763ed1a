// A level is not lost by an unsteady hand: snapping and easing make up for it, and zooming helps too.
import { expect, test } from 'vitest';
import { lensOf } from '../../renderer/match/core/plan.js';
import { outlookOf } from '../../renderer/match/core/readings.js';
import { WHOLE_BOARD } from '../../renderer/match/core/zoom.js';
import { range } from '../../src/basics/lists.js';
import { CAMPAIGN } from '../../src/game/campaign/campaign.js';
import { mainLevels } from '../../src/game/campaign/progress.js';
import { shippedSolution } from '../../src/game/campaign/solutions.js';
import { isRate, lyingEntryOf, scoreOf } from '../../src/game/goals/goal.js';
import { starsFor } from '../../src/game/levels/level.js';
import { distance } from '../../src/geometry/point.js';
import { gapBetween, limited, RIM, stepFrom } from '../../src/physics/screen-point.js';
import { Harness, levelSpec } from './harness.js';

/** In arena units: 8 pixels at 1280×720, and 5 on a phone. */
const SLIP = 11;
const TRIES = 4;

const solved = (id, shown) =>
  new Harness({ ...levelSpec(id), moves: shippedSolution(id).adversary.rounds, shown }).settle();

/** The solution's run, but for one round in which every liar is let go a little beside its place. */
function withSlip(id, round, attempt, snaps) {
  const match = solved(id, round);
  const { plan, run } = match.state;
  plan.forEach(({ at }, index) => {
    const angle = (2 * Math.PI * attempt) / TRIES + 2.4 * index + 0.3;
    const to = limited(stepFrom(lensOf(match.state).toArena(at), angle, SLIP), RIM);
    match.send({ type: 'drag', index, to, snaps });
  });
  return run.rounds.with(round + 1, outlookOf(match.settle().state));
}

/** For each round and try: whether the slip cost a flag in that round, or else more than a star. */
function slips({ id, goal, ...level }, snaps) {
  const { rounds } = solved(id, 0).state.run;
  return range(rounds.length - 1).flatMap((round) =>
    range(TRIES).map((attempt) => {
      const slipped = withSlip(id, round, attempt, snaps);
      const soFar = (all) => scoreOf(goal, all.slice(0, round + 2));
      if (goal.kind === 'marks') return soFar(slipped) < soFar(rounds);
      const kept = isRate(goal) ? slipped[round + 1].ratio / rounds[round + 1].ratio : 1;
      const score = isRate(goal) ? kept * scoreOf(goal, rounds) : scoreOf(goal, slipped);
      return starsFor(level, score) < 2;
    }),
  );
}

const AIMED = mainLevels(CAMPAIGN).filter(({ goal, pads }) => lyingEntryOf(goal) && !pads);

test.each(AIMED.map((level) => [level.id, level]))('%s is not lost by a slip', (_, level) => {
  expect(slips(level, true)).not.toContain(true);
});

test('without easing, the same slips do cost flags', () => {
  expect(
    slips(
      AIMED.find(({ id }) => id === 'grand-tour'),
      false,
    ),
  ).toContain(true);
});

test('a claim that nearly puts a diamond on a flag is eased, and known to be', () => {
  const match = solved('grand-tour', 1);
  const exact = match.state.plan.map(({ at }) => lensOf(match.state).toArena(at));
  const wasEased = exact.flatMap((spot, index) =>
    range(8).map((way) => {
      const to = limited(stepFrom(spot, way, 2.5 * SLIP), RIM);
      const { state } = solved('grand-tour', 1).send({ type: 'drag', index, to, snaps: true });
      return state.eased === state.plan[index].at;
    }),
  );
  expect(wasEased).toContain(true);
});

test('a claim that is far from reaching a flag stays where it is put', () => {
  const match = new Harness(levelSpec('three-ways')).settle();
  const to = { x: 30, y: -250 };
  const { state } = match.play({ type: 'drag', index: 0, to, snaps: true });
  expect(gapBetween(lensOf(state).toArena(state.plan[0].at), to)).toBeLessThan(1e-6);
});

test('zooming keeps the point under the pointer, makes drags finer, and ends with the round', () => {
  const match = new Harness(levelSpec('three-ways')).settle();
  const [whole, spot] = [lensOf(match.state), { x: 60, y: -40 }];
  const zoom = { type: 'zoom', from: spot, to: spot, by: 3 };
  const close = lensOf(match.play(zoom).state);
  expect(distance(close.toWorld(spot), whole.toWorld(spot))).toBeLessThan(1e-9);
  expect(close.sizeOf(1)).toBeCloseTo(3 * whole.sizeOf(1));
  match.play({ type: 'drag', index: 0, to: spot, snaps: false });
  expect(distance(match.state.plan[0].at, whole.toWorld(spot))).toBeLessThan(1e-9);
  expect(match.play(WHOLE_BOARD).state.zoom).toBeNull();
  expect(match.play(zoom, 'advance').state.zoom).toBeNull();
});
