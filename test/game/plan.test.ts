import { expect, test } from 'vitest';
import { parseScenario } from '../../src/formats/scenario.js';
import { CAMPAIGN, findLevel } from '../../src/game/campaign/campaign.js';
import { starsFor } from '../../src/game/levels/level.js';
import {
  huddleAt,
  moveOf,
  openingPlan,
  planOf,
  refit,
  toggleAudience,
  withinLimits,
} from '../../src/game/planning/plan.js';
import { SnapPoints } from '../../src/game/planning/snap.js';
import { followDriven } from '../../src/game/planning/symmetry.js';
import { distance } from '../../src/geometry/point.js';
import { corruptRobot, removeLiar } from '../../src/lab/sandbox-edits.js';
import { startingRound } from '../../src/simulation/recording.js';
import { Simulation } from '../../src/simulation/simulation.js';
import { PENTAGON, script, SQUARE } from '../support/scenarios.js';

// What each level's last hint says: where the first action stands, and whose huddles or robots hear it.
const FAR_RIGHT = 'far right';
test.each([
  ['keep-it-up', 1, { robots: [0] }],
  ['keep-it-up', 1, { robots: [1] }],
  ['keep-it-up', FAR_RIGHT, { robots: [0] }],
  ['against-the-clock', 1, { robots: [3] }],
  ['the-square', FAR_RIGHT, { robots: [0] }],
  ['the-square', FAR_RIGHT, { robots: [2] }],
  ['square-async', FAR_RIGHT, { huddles: [0] }],
  ['corners', 0, { huddles: [0, 2] }],
  ['corners', 0, { huddles: [0, 6] }],
  ['scheduler', 0, { huddles: [0, 5] }],
  ['no-echo', 0, { robots: [0] }],
])(
  '%s is won by one mirrored move from %s and repeating it (%j)',
  (id, stand, { robots, huddles }) => {
    const level = CAMPAIGN.find((each) => each.id === id);
    const simulation = new Simulation(level.scenario);
    let now = simulation.latest;
    let plan = openingPlan(level.scenario, now, level);
    plan[0].at = stand === FAR_RIGHT ? new SnapPoints(now).rim[0] : now.positions[stand];
    plan = followDriven(
      toggleAudience(
        plan,
        0,
        robots ?? huddles.flatMap((robot) => huddleAt(now, now.positions[robot])),
      ),
      0,
      now,
      { teams: [], order: plan.length },
    );
    while (!simulation.ending) {
      const before = now;
      now = simulation.step(moveOf(plan, before));
      plan = refit(planOf(now.move, before, plan), before, now);
    }
    expect(starsFor(level, simulation.run.rate)).toBe(3);
  },
);

test('a claim snaps to a robot, to an axis, or to nothing', () => {
  const snapPoints = new SnapPoints(startingRound(SQUARE));
  const snap = (point) => snapPoints.snap(point, distance, 0.1);
  expect(snap([1.05, 0.98])).toEqual([1, 1]);
  expect(snap([3, 0.05])).toEqual([expect.closeTo(3, 2), 0]);
  expect(snap([3, 1])).toEqual([3, 1]);
});

test('with one lie a view, the driven liar takes a robot from the others', () => {
  const plan = [0, 1].map((liar) => ({ liar, at: [0, 0], audience: [1, 2 + liar] }));
  const fitted = (actions) =>
    withinLimits(actions, 1, [startingRound(SQUARE)], findLevel('the-square'));
  expect(fitted(plan).map(({ audience }) => audience)).toEqual([[2], [1, 3]]);
  expect(fitted([...plan, plan[0]])).toMatchObject({ limit: 'claims' });
  expect(fitted(plan.with(1, { ...plan[1], at: [1e4, 0] }))).toMatchObject({ limit: 'place' });
});

test('editing keeps a script and the names pointing at the same robots', () => {
  const scenario = parseScenario({
    robots: PENTAGON,
    names: ['a', 'b', 'c', 'd', 'e'],
    adversary: script([{ from: 0, at: [0, 0], to: [1, 3] }]),
  });
  const corrupted = corruptRobot(scenario, 1);
  expect(corrupted).toMatchObject({
    names: ['a', 'c', 'd', 'e'],
    byzantine: 2,
    t: 2,
    adversary: { rounds: [[{ to: [2] }]] },
  });
  expect(removeLiar(corrupted, 0)).toMatchObject({ byzantine: 1, adversary: { rounds: [[]] } });
});
