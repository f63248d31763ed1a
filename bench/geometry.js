import { jungPoint, safeArea, smallestBall } from 'ballmidpoint';
import { packEnclose } from 'd3-hierarchy';
import { gaussian, race, report, seeded } from './measure.js';

/** @typedef {(count: number, seed: number) => number[][]} Cloud */

/** @param {number[][]} points */
function sortAllSlopes(points) {
  const slopes = new Float64Array((points.length * (points.length - 1)) / 2);
  let next = 0;
  for (let i = 0; i < points.length; i++) {
    for (let j = 0; j < i; j++)
      slopes[next++] = (points[i][1] - points[j][1]) / (points[i][0] - points[j][0]);
  }
  slopes.sort();
}

/**
 * Goes round several inputs, so that the processor cannot learn one of them by heart.
 * @param {Cloud} make
 */
function areaOf(make, count = 1000) {
  const inputs = [1, 2, 3, 4, 5].map((seed) => make(count, seed));
  let turn = 0;
  return () => safeArea(inputs[turn++ % inputs.length], Math.floor(count / 3));
}

/** @param {number} angle */
const onCircle = (angle) => [Math.cos(angle), Math.sin(angle)];
/** @type {Record<string, Cloud>} */
const DEGENERATE = {
  'on 30 huddles': (count, seed) => {
    const places = gaussian(30, seed);
    return Array.from({ length: count }, (_, i) => [...places[i % places.length]]);
  },
  'on a small grid': (count, seed) =>
    gaussian(count, seed).map((point) => point.map((x) => Math.round(x * 4))),
  collinear: (count, seed) => gaussian(count, seed).map(([x]) => [x, 2 * x]),
  'collinear but for rounding': (count, seed) =>
    gaussian(count, seed).map(([x]) => [x, 0.3 * x + 1]),
  'at random on a circle': (count, seed) =>
    Array.from({ length: count }, seeded(seed)).map((x) => onCircle(2 * Math.PI * x)),
  'on a regular polygon': (count) =>
    Array.from({ length: count }, (_, i) => onCircle((2 * Math.PI * i) / count)),
};

const thousand = gaussian(1000);
const [baseline, single, large, ...degenerate] = race([
  () => sortAllSlopes(thousand),
  areaOf(gaussian),
  areaOf(gaussian, 10_000),
  ...Object.values(DEGENERATE).map((make) => areaOf(make)),
]);
report('Sorting all slopes / one safe area of 1,000 points', baseline / single, { least: 20 });
report('A safe area of 10,000 points / of 1,000', large / single, { most: 20 });
Object.keys(DEGENERATE).forEach((name, i) =>
  report(`1,000 points ${name} / Gaussian`, degenerate[i] / single, { most: 5 }),
);

for (const drop of [333, 100]) {
  const clouds = [1, 2, 3, 4, 5].map((seed) => gaussian(1000, seed));
  const areas = clouds.map((points) => safeArea(points, drop));
  const [area, point] = race([
    () => clouds.map((points) => safeArea(points, drop)),
    () => areas.map((vertices) => jungPoint(vertices)),
  ]);
  report(`A Jung point / its safe area, of 1,000 points less ${drop}`, point / area, { most: 2 });
}

const cloud = gaussian(10_000);
const circles = cloud.map(([x, y]) => ({ x, y, r: 0 }));
const [ours, theirs] = race([() => smallestBall(cloud), () => packEnclose(circles)]);
report("smallestBall of 10,000 points / d3's packEnclose", ours / theirs, { most: 1 });
