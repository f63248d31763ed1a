import { expect, test } from 'vitest';
import { REACH } from '../../renderer/scene/backdrop.js';
import { boxOf, bubbleAt, CLOCK } from '../../renderer/scene/bubble.js';
import { ORIGIN, RIM, stepFrom } from '../../src/physics/screen-point.js';

test('a hint stays in the arena and off the clock, wherever it points', () => {
  for (let degrees = 0; degrees < 360; degrees += 5)
    for (const reach of [0.3, 0.6, 0.82, 1]) {
      const tip = stepFrom(ORIGIN, (degrees * Math.PI) / 180, reach * RIM);
      const box = boxOf(tip, bubbleAt(tip, [tip, ORIGIN]));
      expect(Math.max(...Object.values(box).map(Math.abs))).toBeLessThanOrEqual(REACH);
      expect(box.left >= CLOCK.right || box.top >= CLOCK.bottom).toBe(true);
    }
});

test('a hint keeps off the other bodies', () => {
  const tip = { x: -220, y: -35 };
  expect(bubbleAt(tip, [tip]).side).toBe('above');
  expect(bubbleAt(tip, [tip, { x: -190, y: -120 }]).side).toBe('below');
});
