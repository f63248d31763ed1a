import { expect, test } from 'vitest';
import { distance } from '../../src/geometry/point.js';
import { simulate } from '../../src/index.js';
import { check, clouds } from '../support/clouds.js';

test.each(['sync', 'async'])(
  'each safe area, and a diameter of its ball, lies in the correct ball (%s)',
  (network) => {
    let tightest = 0;
    check(60, clouds(2, 7, 9), (robots) => {
      const [{ center, radius }, round] = simulate({
        robots,
        byzantine: 2,
        network,
        maxRounds: 1,
        adversary: { strategy: 'greedy' },
      }).rounds;
      for (const { area, ball } of round?.views ?? []) {
        expect(Math.max(...area.map((vertex) => distance(vertex, center))) / radius).toBeLessThan(
          1 + 1e-6,
        );
        tightest = Math.max(
          tightest,
          Math.hypot(distance(ball.center, center) / radius, ball.radius / radius),
        );
      }
    });
    expect(tightest).toBeCloseTo(1, 6);
  },
);
