import { describe, expect, test, vi } from 'vitest';
import { Random } from '../../src/adversary/random.js';
import { range } from '../../src/basics/lists.js';
import * as huddles from '../../src/geometry/huddles.js';
import { AreaFamily } from '../../src/geometry/plane/family.js';
import { safeArea } from '../../src/geometry/safe-area.js';
import { AreaCache } from '../../src/protocol/area-cache.js';
import {
  adopt,
  axisOf,
  decide,
  dropSurplus,
  dropTolerated,
  estimate,
} from '../../src/protocol/decision.js';
import { iterationsFor } from '../../src/protocol/iterations.js';
import { RULES } from '../../src/protocol/rules.js';
import { FORMATIONS } from '../../src/simulation/formations.js';
import { pairsOf, setupOf } from '../support/protocol.js';
import { PENTAGON, TRIANGLE } from '../support/scenarios.js';

vi.mock('../../src/geometry/huddles.js', { spy: true });

const viewOf = (points) => points.map((value, from) => ({ from, value }));
const decided = (rule, points, reports = [], dropRule = dropSurplus) =>
  decide(setupOf(4, 1, { rule }), dropRule, { view: viewOf(points), reports }, 1);

test.each([
  ['ball-midpoint', 0.5, 0],
  ['ball-midpoint', 1, 0],
  ['ball-midpoint', 1.4, 1],
  ['ball-midpoint', 1.5, 2],
  ['ball-midpoint', 2, 2],
  ['ball-midpoint', 1000, 20],
  ['ball-midpoint', 1024, 20],
  ['ball-midpoint', 1025, 21],
  ['ball-midpoint', 1e6, 40],
  ['mean', 1000, 20],
  ['mid-extremes', 1, 0],
  ['mid-extremes', 1000, 109],
  ['vaidya-garg', 1000, 26],
  ['mendes-herlihy', 1000, 22],
  ['box-midpoint', 1000, 11],
])('%s takes a radius of %d ε to ε in %i iterations', (name, radius, count) => {
  expect(iterationsFor(radius, { rule: RULES[name], epsilon: 1, n: 4, dimension: 2 })).toBe(count);
});

test('the count stops where doubles do, even for an ε of 0', () => {
  const settings = { rule: RULES['box-midpoint'], epsilon: 0, n: 4, dimension: 1 };
  expect(iterationsFor(8e-300, settings)).toBe(3);
});

test('coordinates take their turns from the first iteration, wherever a run is taken up', () => {
  const axes = (setup) => [2, 3, 4].map((round) => axisOf({ dimension: 3, ...setup }, round));
  expect(axes({ iterations: 9, roundsBefore: 0 })).toEqual([1, 2, 0]);
  expect(axes({ iterations: null, roundsBefore: 0 })).toEqual([0, 1, 2]);
  expect(axes({ iterations: 9, roundsBefore: 1 })).toEqual([2, 0, 1]);
});

test('a rule is told the round of the whole run', () => {
  const next = vi.fn();
  const setup = { ...setupOf(4, 1), roundsBefore: 3, rule: { reads: 'area', next } };
  decide(setup, dropSurplus, { view: viewOf(TRIANGLE), reports: [] }, 2);
  expect(next.mock.lastCall[1]).toEqual({ values: TRIANGLE, round: 5, axis: 0 });
});

test.each(Object.keys(RULES))('under %s a robot with fewer than n − t values is stuck', (rule) => {
  expect(decided(rule, TRIANGLE.slice(1), [viewOf(TRIANGLE)])).toMatchObject({
    dropped: 0,
    area: null,
    safePoints: null,
    target: null,
  });
});

test('a rule that reads the view drops values only if it promises a region', () => {
  const points = [...TRIANGLE, [6, 9]];
  expect(decided('mean', points)).toMatchObject({ dropped: 0, target: [3, 3] });
  expect(decided('box-midpoint', points)).toMatchObject({ dropped: 1, target: [3, 1.5] });
  expect(decided('box-midpoint', points, [], () => 2).target).toBeNull();
});

test('a report with an empty safe area gives no safe point, and with none the robot is stuck', () => {
  const huddle = viewOf([
    [1, 1],
    [1, 1],
    [5, 5],
  ]);
  const averaged = (...reports) => decided('vaidya-garg', TRIANGLE, reports, dropTolerated);
  expect(averaged(viewOf(TRIANGLE), huddle)).toMatchObject({
    safePoints: [[1, 1]],
    target: [1, 1],
  });
  expect(averaged(viewOf(TRIANGLE)).target).toBeNull();
});

describe('an estimate', () => {
  const setup = setupOf(4, 1, { epsilon: 0.5 });
  const from = (points, dropRule = dropSurplus) =>
    estimate(setup, dropRule, { view: [], reports: points.map((at) => viewOf([at, at, at])) });

  test('is the radius of the safe points, and moves to the ball midpoint of their safe area', () => {
    expect(
      from([
        [0, 0],
        [1, 0],
        [3, 0],
        [8, 0],
      ]),
    ).toMatchObject({
      decision: { dropped: 1, target: [2, 0] },
      estimate: { radius: 4, iterations: 6 },
    });
  });

  test('needs n − t safe points, and an area that is not empty to move', () => {
    expect(from(TRIANGLE.slice(1))).toMatchObject({ decision: { target: null }, estimate: null });
    expect(from(TRIANGLE, dropTolerated)).toMatchObject({
      decision: { target: null },
      estimate: {},
    });
  });
});

test('final values with no safe area leave a robot where it is', () => {
  expect(adopt(setupOf(4, 1), pairsOf(0, 1, 2)).target).toBeNull();
});

describe('the cache of areas', () => {
  test('computes equal views once, until it is cleared', () => {
    const cache = new AreaCache();
    const area = cache.areaOf(PENTAGON, 1);
    expect(cache.areaOf(structuredClone(PENTAGON), 1)).toBe(area);
    cache.clear();
    expect(cache.areaOf(PENTAGON, 1)).not.toBe(area);
    expect(cache.areaOf(PENTAGON, -1)).toBeNull();
  });

  test('tells apart views with the same hash, and keeps them all', () => {
    const cache = new AreaCache();
    // Each hash cancels what went before it, so that every view gets the key 0.
    const collide = (points, drop) => {
      huddles.hashPoint.mockReturnValue(0).mockReturnValueOnce(-31 * drop);
      return cache.areaOf(points, drop);
    };
    const views = [
      [PENTAGON.slice(0, 4), 0],
      [PENTAGON, 0],
      [PENTAGON, 1],
      [PENTAGON.with(4, [9, 9]), 0],
    ];
    const areas = views.map(([points, drop]) => collide(points, drop));
    views.forEach(([points, drop], i) => expect(collide(points, drop)).toBe(areas[i]));
    huddles.hashPoint.mockRestore();
    expect(areas.map(({ vertices }) => vertices)).toEqual(views.map((view) => safeArea(...view)));
  });

  test.each([
    [64, 2, 3],
    [63, 2, 0],
    [64, 1, 0],
  ])('with %i points in %i-d, shares the work of %i views among 11', (count, dimension, shared) => {
    const areaOf = vi.spyOn(AreaFamily.prototype, 'areaOf');
    const points = FORMATIONS.scatter(count, dimension, new Random(1));
    const cache = new AreaCache();
    cache.expect(points);
    for (const left of range(11)) cache.areaOf(points.toSpliced(left, 1), 5);
    expect(areaOf).toHaveBeenCalledTimes(shared);
    expect(new Set(areaOf.mock.contexts).size).toBeLessThan(2);
    areaOf.mockRestore();
  });
});
