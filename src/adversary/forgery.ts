// Sets that a liar reports in place of a view that it really had.
import { along, dot, unit } from '../geometry/point.js';
import { bySender, type Pair } from '../protocol/pairs.js';
import { FAR } from './options.js';
import type { Situation } from './situation.js';

function farPoint({ ball, random }: Situation) {
  return along(ball.center, unit(random.inBall(ball.center.length)), FAR * ball.radius);
}

/** Every correct value, and all the liars together far away: the most that will be accepted. */
export function paddedSet(situation: Situation, correct: readonly Pair[]): Pair[] {
  const value = farPoint(situation);
  const first = situation.positions.length;
  return [
    ...correct,
    ...Array.from({ length: situation.liars }, (_, j) => ({ from: first + j, value })),
  ];
}

/** The n − t real values that lie farthest to one side. */
export function lopsidedSet({ setup, random }: Situation, known: readonly Pair[]): Pair[] {
  const side = random.inBall(setup.dimension);
  return known
    .toSorted((a, b) => dot(b.value, side) - dot(a.value, side))
    .slice(0, setup.n - setup.t)
    .toSorted(bySender);
}

/** A set that no correct robot could have sent. */
export function falseSet(situation: Situation, honest: readonly Pair[]): Pair[] {
  const value = farPoint(situation);
  const liar = situation.positions.length;
  const forgeries = [
    () => honest.map(({ from }) => ({ from, value })),
    () => [...honest, ...honest.map(() => ({ from: liar, value }))],
    () => [{ from: liar, value }],
    () => [...honest, { from: situation.setup.n, value }],
    () => honest.map(({ from }) => ({ from, value: value.map(() => NaN) })),
  ];
  return situation.random.pick(forgeries)();
}
