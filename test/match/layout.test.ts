// Nothing on the board hides anything else, whatever the positions are.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Reactions } from '../../renderer/canvas/reactions.js';
import { closeUpCamera, layOutCloseUp } from '../../renderer/scene/close-up.js';
import { Lens } from '../../src/physics/lens.js';
import { bodyRadius, restingSpots } from '../../src/physics/resting-spots.js';
import { gapBetween } from '../../src/physics/screen-point.js';
import { spaced } from '../../src/physics/spacing.js';
import { World } from '../../src/physics/world.js';

const BALL = { center: [0, 0], radius: 1 };
const SEEDED = { seed: 18, numRuns: 60 };
/** Few values and several scales, so that places coincide and nearly coincide. */
const place = fc
  .tuple(
    fc.integer({ min: -2, max: 2 }),
    fc.integer({ min: -2, max: 2 }),
    fc.constantFrom(0.001, 0.03, 0.35),
  )
  .map(([x, y, scale]) => [x * scale, y * scale]);
const places = (minLength, maxLength) => fc.array(place, { minLength, maxLength, size: 'max' });
const pairsOf = (items) => items.flatMap((a, i) => items.slice(0, i).map((b) => [a, b]));

test('no body overlaps another', () => {
  fc.assert(
    fc.property(places(3, 21), places(0, 6), (robots, liars) => {
      const radius = bodyRadius(robots.length + liars.length);
      const discs = spaced(
        restingSpots(new Lens(BALL), robots, liars, radius),
        robots.length,
        radius,
      ).map((spot, index) => ({ ...spot, reach: index < robots.length ? radius : 1.5 * radius }));
      for (const [a, b] of pairsOf(discs))
        expect(gapBetween(a, b)).toBeGreaterThan(a.reach + b.reach);
    }),
    SEEDED,
  );
});

test.each([
  [320, 320],
  [205, 160],
  [157, 125],
])('a close-up of %i by %i keeps its diamonds apart, and all that are in use', (width, height) => {
  fc.assert(
    fc.property(places(2, 30), (ats) => {
      const label = (index) => 'ABCD'.slice(0, 1 + (index % 4));
      const diamonds = ats.map((at, index) => ({
        index,
        at,
        label: label(index),
        robots: index < 5 ? 1 : 0,
      }));
      const camera = closeUpCamera(null, ats, BALL);
      const laidOut = layOutCloseUp({ camera, diamonds, graphics: [] }, width, height);
      expect(laidOut.diamonds.length + laidOut.leftOut).toBe(ats.length);
      expect(laidOut.diamonds.filter(({ robots }) => robots)).toHaveLength(Math.min(5, ats.length));
      for (const [a, b] of pairsOf(laidOut.diamonds))
        expect(gapBetween(a, b)).toBeGreaterThanOrEqual(24);
    }),
    SEEDED,
  );
});

test('the close-up holds still while a diamond moves inside it, and follows one that leaves', () => {
  const ends = [
    [-0.2, 0],
    [0.2, 0],
  ];
  const camera = closeUpCamera(null, ends, BALL);
  expect(closeUpCamera(camera, [...ends, [0, 0.15]], BALL)).toBe(camera);
  expect(closeUpCamera(camera, [...ends, [0, 0.8]], BALL).radius).toBeGreaterThan(0.4);
});

test('robots react to being fooled, bumping and arriving, with one sound for all', () => {
  const spots = [
    { x: -200, y: 0 },
    { x: 200, y: 0 },
  ];
  const [world, reactions] = [new World(spots, 2, 20), new Reactions()];
  const looks = (mood, side) => [-1, 1].map((x) => ({ at: [x * side, 0], mood, faces: [0, 0] }));
  reactions.notice(looks('calm', 1), looks('fooled', 1));
  expect(reactions.advance(0.01, world, false)).toEqual(['fooled']);
  expect(reactions.of(1).kind).toBe('fooled');
  reactions.advance(1, world, false);
  // They change places, and so meet head on.
  reactions.notice(looks('fooled', 1), looks('fooled', -1));
  world.aim(spots.toReversed());
  const heard = new Set();
  for (let frame = 0; frame < 240; frame++) {
    world.advance(1 / 60);
    for (const kind of reactions.advance(1 / 60, world, false)) heard.add(kind);
  }
  expect([...heard]).toEqual(['bumped', 'arrived']);
  expect(reactions.isAtRest).toBe(true);
});
