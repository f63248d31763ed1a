import { safeArea, simulate } from 'ballmidpoint';
import { gaussian, race, report, seeded } from './measure.js';

const [N, T] = [1000, 333];
const points = gaussian(N);
const random = seeded(2);
const robots = points.slice(T);
const lies = points
  .slice(0, T)
  .map((at, from) => ({ from, at, to: [...robots.keys()].filter(() => random() < 0.5) }));
/** @type {import('ballmidpoint').Scenario} */
const scenario = {
  robots,
  byzantine: T,
  maxRounds: 1,
  adversary: { strategy: 'script', rounds: [lies] },
};

// Timed first: among the rounds' garbage it would be slower, which would flatter the ratio.
const [single] = race([() => safeArea(points, T)], 45);

const { rounds, violations } = simulate(scenario);
if (rounds[1].views.length !== robots.length || violations.length > 0)
  throw new Error('This is not the round that was meant.');

const [round] = race([() => simulate(scenario)], 15);
report('A round with n = 1,000 and every view different / one safe area', round / single, {
  most: 300,
});
report('Peak memory of that process', process.resourceUsage().maxRSS / 1024, { most: 500 }, ' MB');
