import { expect, test } from 'vitest';
import { distance } from '../../src/geometry/point.js';
import { Lens } from '../../src/physics/lens.js';
import { bodyRadius, restingSpots } from '../../src/physics/resting-spots.js';
import { gapBetween, ORIGIN, RIM, stepFrom } from '../../src/physics/screen-point.js';
import { World } from '../../src/physics/world.js';

const lens = new Lens({ center: [5, -3], radius: 1e-4 });
const ring = (count) =>
  Array.from({ length: count }, (_, i) => stepFrom(ORIGIN, (-2 * Math.PI * i) / count, 300));

test('the lens puts a claim 1000 radii away on the rim, and maps the arena back', () => {
  expect(lens.toArena([5.1, -3]).x).toBeCloseTo(RIM, 6);
  for (const radii of [0.3, 1.4, 2, 50, 999]) {
    const point = [5 + 0.6e-4 * radii, -3 + 0.8e-4 * radii];
    expect(lens.toArena(point).y).toBeLessThan(0);
    expect(distance(lens.toWorld(lens.toArena(point)), point)).toBeLessThan(1e-12);
  }
});

test.each([2, 5, 7, 21, 300])(
  '%i robots with one waypoint come to rest around it, each apart from the others',
  (count) => {
    const radius = bodyRadius(count);
    const seats = restingSpots(lens, Array(count).fill([5, -3]), [], radius);
    const world = new World(ring(count), count, radius);
    world.aim(seats);
    world.advance(2.5);
    expect(world.isAtRest).toBe(true);
    world.bodies.forEach(({ position }, i) => {
      expect(gapBetween(position, seats[i])).toBeLessThan(1.5);
      expect(
        Math.min(...world.bodies.slice(0, i).map((other) => gapBetween(other.position, position))),
      ).toBeGreaterThan(1.7 * radius);
    });
  },
);

test('the frame rate makes no difference to where bodies go', () => {
  const [coarse, fine] = [8, 64].map((rate) => {
    const world = new World(ring(6), 6, 20);
    world.aim(ring(6).toReversed());
    for (let frame = 0; frame < rate / 2; frame++) world.advance(1 / rate);
    world.advance(1 / 500);
    return world.bodies.map(({ position }) => position);
  });
  expect(coarse).toEqual(fine);
});

test.each([true, false])(
  'a liar at top speed moves a robot only in a shoving match (%s)',
  (isShoving) => {
    const world = new World([ORIGIN, { x: -380, y: 0 }], 1, 20, isShoving ? 'shoving' : 'calm');
    world.aim([ORIGIN, { x: 380, y: 0 }]);
    let farthest = 0;
    for (let frame = 0; frame < 120; frame++) {
      world.advance(1 / 60);
      farthest = Math.max(farthest, gapBetween(world.bodies[0].position, ORIGIN));
    }
    expect(farthest > 200).toBe(isShoving);
    expect(farthest).toBeLessThanOrEqual(RIM + 1e-9);
  },
);

test("a huddle on the proof's wall stands inside it", () => {
  const wide = new Lens({ center: [0, 0], radius: 2 });
  const wall = { center: [0.5, 0], radius: 1 };
  for (const seat of restingSpots(wide, Array(4).fill([0.5, 1]), [], 20, wall))
    expect(gapBetween(seat, wide.toArena(wall.center))).toBeLessThan(wide.sizeOf(1) + 1e-9);
});
