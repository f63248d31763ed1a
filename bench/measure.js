import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';

/** @param {number} seed */
export function seeded(seed) {
  const generator = mersenne(seed);
  return () => uniformFloat64(generator);
}

/** @param {number} count */
export function gaussian(count, seed = 1) {
  const random = seeded(seed);
  return Array.from({ length: count }, () => {
    const [radius, angle] = [Math.sqrt(-2 * Math.log(1 - random())), 2 * Math.PI * random()];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

/**
 * Each task's time in its best turn. Other work on the machine can only ever add to a turn.
 * @param {((run: number) => unknown)[]} tasks
 */
export function race(tasks, turns = 15) {
  /** @type {number[][]} */
  const times = tasks.map(() => []);
  for (let turn = -Math.ceil(turns / 3); turn < turns; turn++) {
    tasks.forEach((task, index) => {
      const started = performance.now();
      let runs = 0;
      do task(runs++);
      while (performance.now() - started < 30);
      if (turn >= 0) times[index].push((performance.now() - started) / runs);
    });
  }
  return times.map((turnsTaken) => Math.min(...turnsTaken));
}

/**
 * @param {string} work
 * @param {number} value
 * @param {{ least?: number, most?: number }} goal
 */
export function report(work, value, { least = -Infinity, most = Infinity }, unit = '×') {
  const wanted = least > -Infinity ? `at least ${least}` : `at most ${most}`;
  const isMet = value >= least && value <= most;
  if (!isMet) process.exitCode = 1;
  console.log(
    `${work.padEnd(66)} ${`${value.toFixed(2)}${unit}`.padStart(10)}  ${wanted}${isMet ? '' : '  MISSED'}`,
  );
}
