import { describe, expect, test } from 'vitest';
import { range } from '../../src/basics/lists.js';
import { findLevel } from '../../src/game/campaign/campaign.js';
import { scoreFor } from '../../src/game/goals/design.js';
import { areaOf } from '../../src/game/levels/design-replays.js';
import { starsFor } from '../../src/game/levels/level.js';
import { exposure, worstCases } from '../../src/geometry/exposure/exposure.js';
import { isNearHull } from '../../src/geometry/nearest.js';
import { along, distance, subtract, unit, weightedMean } from '../../src/geometry/point.js';
import { duelUntil } from '../../src/lab/duel.js';
import { firstTraps, sideOf, sprungOn, worstOf } from '../../src/lab/traps.js';
import { dilemmaOf, everyWorld, worldsFor } from '../../src/lab/worlds.js';
import { gapBetween, stepFrom } from '../../src/physics/screen-point.js';
import { scripted } from '../../src/simulation/forecast.js';
import { withDefaults } from '../../src/simulation/scenario.js';
import { Simulation } from '../../src/simulation/simulation.js';
import { words } from '../../src/wording/app.js';
import { blendHint, targetHint } from '../../renderer/screens/design/advice.js';
import { eased, onMirrorLine, SLACK } from '../../renderer/screens/design/easing.js';
import { aimSketch, patchFrame } from '../../renderer/screens/design/patch-sketches.js';
import { trapSketch, worldSketch } from '../../renderer/screens/design/world-sketches.js';

/** A world's box and the pad's, in pixels: at 1280×720, and on a phone either way up. */
const SCREENS = [
  [463, 315, 938, 236],
  [181, 150, 371, 161],
  [127, 170, 166, 195],
].map(([a, b, c, d]) => ({ world: { width: a, height: b }, pad: { width: c, height: d } }));

/** A grid over a triangle, with its edges and corners. */
const gridOn = (area, steps = 16) =>
  range(steps + 1).flatMap((i) =>
    range(steps + 1 - i).map((j) => weightedMean(area, [i, j, steps - i - j])),
  );

const boxOfLabel = ({ x, y, text, size }) => ({
  x,
  y,
  halfWidth: 0.31 * size * text.length,
  halfHeight: 0.4 * size,
});
const gapToBox = (spot, { x, y, halfWidth, halfHeight }) =>
  Math.hypot(
    Math.max(0, Math.abs(spot.x - x) - halfWidth),
    Math.max(0, Math.abs(spot.y - y) - halfHeight),
  );

/** Everything in a sketch that is cut off or hidden. */
function faultsIn({ shapes, actors }, { width, height }) {
  const isCut = ({ x, y }, across = 0, up = across) =>
    !(x >= across && y >= up && x + across <= width && y + up <= height);
  const labels = shapes.filter(({ kind }) => kind === 'text').map(boxOfLabel);
  const pairs = (items) => items.flatMap((a, i) => items.slice(i + 1).map((b) => [a, b]));
  return Object.entries({
    circle: shapes.some((shape) => shape.kind === 'circle' && isCut(shape, shape.radius)),
    robot: actors.some((actor) => isCut(actor, actor.radius)),
    label: labels.some((box) => isCut(box, box.halfWidth, box.halfHeight)),
    'robot on robot': pairs(actors).some(([a, b]) => gapBetween(a, b) < a.radius + b.radius),
    'label on robot': labels.some((box) => actors.some((it) => gapToBox(it, box) < it.radius)),
    'label on label': pairs(labels).some(
      ([a, b]) =>
        Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth &&
        Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight,
    ),
  }).flatMap(([fault, isThere]) => (isThere ? fault : []));
}

describe.each(['right-triangle', 'thin-slice', 'equilateral'])('on %s', (id) => {
  const level = findLevel(id);
  const dilemma = dilemmaOf(areaOf(level));
  const { area, best, tip } = dilemma;
  const starsAt = (target) => starsFor(level, scoreFor(exposure(area, target)));

  test('every world is a true case, and the worse of the two has the score', () => {
    for (const target of gridOn(area)) {
      const ratios = worldsFor(dilemma, target).map(({ ratio }) => ratio);
      expect(Math.max(...ratios)).toBeCloseTo(exposure(area, target), 7);
      const cases = worstCases(area, target);
      everyWorld(dilemma, target).forEach(({ ball, ratio }, i) => {
        for (const corner of area)
          expect(distance(corner, ball.center)).toBeLessThanOrEqual(ball.radius);
        expect(ratio).toBeLessThan(cases[i].exposure + 1e-9);
      });
    }
  });

  test('the best point levels the worlds, and a step either way trades one for the other', () => {
    const at = (step) => worldsFor(dilemma, along(best, unit(subtract(tip, best)), step));
    const [[a, b], [nearA, nearB], [farA, farB]] = [0, 0.05, -0.05].map(at);
    expect(a.ratio).toBeCloseTo(b.ratio, 5);
    expect([nearA.ratio < a.ratio, nearB.ratio > b.ratio]).toEqual([true, true]);
    expect([farA.ratio > a.ratio, farB.ratio < b.ratio]).toEqual([true, true]);
  });

  test('nothing is cut off or hidden, for any target on any screen', () => {
    const faults = SCREENS.flatMap(({ world: size, pad }) =>
      gridOn(area).flatMap((target) =>
        [
          ...worldsFor(dilemma, target).flatMap((world) =>
            faultsIn(worldSketch(world, area, target, 'wall', size), size),
          ),
          ...faultsIn(aimSketch(dilemma, target, [], pad), pad),
        ].map((fault) => `${fault} at ${target} in ${pad.width}`),
      ),
    );
    expect(faults).toEqual([]);
  });

  test('that check notices a picture that is too large for its box', () => {
    const sketch = worldSketch(worldsFor(dilemma, best)[0], area, best, 'wall', SCREENS[0].world);
    expect(faultsIn(sketch, SCREENS[1].world)).toContain('circle');
  });

  test('a finger that is 6 px off earns three stars, and one that is far off is left alone', () => {
    for (const { pad } of SCREENS) {
      const { toPlane, toScreen, scale } = patchFrame(area, pad);
      const touched = (spot) => eased(dilemma, toPlane(spot), SLACK.finger / scale);
      for (const turn of range(16))
        expect(starsAt(touched(stepFrom(toScreen(best), (turn * Math.PI) / 8, 6)))).toBe(3);
      for (const corner of area) {
        expect(distance(touched(toScreen(corner)), corner)).toBeLessThan(1e-6);
        expect(isNearHull(touched(stepFrom(toScreen(corner), 1, 30)), area, 1e-9)).toBe(true);
      }
    }
  });

  test('doing what the hints say wins from anywhere', () => {
    const towardsTip = unit(subtract(tip, best));
    const follow = (target, hint) => {
      if (/Move (?:up|towards it)/.test(hint)) return along(target, towardsTip, 0.01);
      if (/Move (?:down|back)/.test(hint)) return along(target, towardsTip, -0.01);
      return weightedMean([target, onMirrorLine(dilemma, target)], [4, 1]);
    };
    for (let target of gridOn(area, 4)) {
      for (let step = 0; step < 300 && starsAt(target) < 3; step++)
        target = follow(target, targetHint(level, dilemma, target));
      expect(targetHint(level, dilemma, target)).toBe(words.target.ready);
    }
  });
});

describe('the blend’s two worlds', () => {
  const traps = firstTraps();
  const BLENDS = [
    { 'ball-midpoint': 1 },
    { centroid: 1 },
    { 'ball-midpoint': 1, centroid: 1 },
    { 'corner-mean': 3, 'mid-extremes': 1, 'area-box': 2 },
  ];
  const under = (blend) => traps.map((trap) => sprungOn(trap, blend));

  test.each(BLENDS)('are the rounds that the engine plays against %j', (blend) => {
    for (const { before, after, ratio } of under(blend)) {
      const byzantine = (before.positions.length - 1) / 2;
      const scenario = withDefaults({ robots: before.positions, byzantine, maxRounds: 1 });
      const { rounds } = new Simulation(
        scripted({ ...scenario, rule: 'custom', blend }, [after.move]),
      ).finish();
      expect(after.positions).toEqual(rounds[1].positions);
      expect(ratio).toBeCloseTo(rounds[1].ratio, 12);
    }
  });

  test('are whole and unhidden on any screen', () => {
    for (const trap of BLENDS.flatMap(under))
      for (const { world } of SCREENS) {
        const sketch = trapSketch(trap, 'wall', world);
        expect(faultsIn(sketch, world)).toEqual([]);
        expect(new Set(sketch.actors.map(({ role }) => role)).size).toBe(3);
      }
  });

  test('each punish one of the first two ingredients, and the hint says which', () => {
    expect(traps.map(sideOf)).toEqual([0, 1]);
    expect(BLENDS.map((blend) => blendHint(findLevel('blend'), under(blend), blend))).toEqual([
      expect.stringMatching(/^In A.*Add centre of mass/),
      expect.stringMatching(/^In B.*add circle’s centre/),
      words.blend.ready,
      expect.stringMatching(/first two/),
    ]);
  });

  test('take in a worse attack that the duel finds, at the ratio that it scored', () => {
    const blend = { centroid: 1 };
    const { worstRound } = duelUntil({ rule: 'custom', blend }, ({ tried }) => tried >= 4);
    const [before, after] = worstRound.run.rounds.slice(worstRound.round - 1);
    const found = { kind: worstRound.kind, before, after, ratio: worstRound.ratio };
    expect(worstOf([traps[sideOf(found)], found], blend)).toMatchObject({
      kind: 'search',
      ratio: expect.closeTo(worstRound.ratio, 12),
    });
  });
});
