import { safeArea, smallestBall } from 'ballmidpoint';
import { spawnSync } from 'node:child_process';
import { gaussian, race, report } from './measure.js';

/**
 * @param {number} count
 * @param {number} dimension
 */
function cloud(count, dimension) {
  const numbers = gaussian(count * dimension).flat();
  return Array.from({ length: count }, (_, i) => numbers.slice(i * dimension, (i + 1) * dimension));
}

const doubles = Float64Array.from(cloud(499_500, 1).flat());
const sort = () => doubles.toSorted();

for (const [count, dimension, most] of [
  [80, 3, 0.8],
  [300, 3, 20],
  [80, 4, 15],
]) {
  const [points, drop] = [cloud(count, dimension), Math.floor((count - 1) / (dimension + 1))];
  const [unit, area] = race([sort, () => safeArea(points, drop)], 6);
  report(
    `A safe area of ${count} points in ${dimension}-d / sorting 499,500 doubles`,
    area / unit,
    { most },
  );
}

const wide = cloud(800, 200);
const [unit, ball] = race([sort, () => smallestBall(wide)], 6);
report('smallestBall of 800 points in 200-d / the same', ball / unit, { most: 20 });

for (const name of ['3d-80', '4d-32']) {
  const started = performance.now();
  const { status } = spawnSync(process.execPath, [
    'dist/node/cli.js',
    'run',
    `test/cases/heavy/${name}.json`,
  ]);
  report(
    `The whole run of ${name}.json`,
    status === 0 ? (performance.now() - started) / 1000 : Infinity,
    { most: 60 },
    ' s',
  );
}
