// Tricks, and the sets that a liar reports in place of a view that it really had.
import { FAR, type Situation } from '../../adversary/situation.js';
import { along, dot, unit } from '../../geometry/point.js';
import { bySender, type Pair } from '../../protocol/pairs.js';

/** Misbehaviour in the steps that carry sets and halts, on top of any strategy. */
export const TRICK_NAMES = ['inflate', 'false-sets', 'halt-early'] as const;
export type Trick = (typeof TRICK_NAMES)[number];

function farPoint({ ball, random }: Situation) {
  return along(ball.center, unit(random.inBall(ball.center.length)), FAR * ball.radius);
}

/** Every correct value, and all the liars together far away: the most that will be accepted. */
export function paddedSet(
  situation: Situation,
  liars: readonly number[],
  correct: readonly Pair[],
): Pair[] {
  const value = farPoint(situation);
  return [...correct, ...liars.map((from) => ({ from, value }))];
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
export function falseSet(
  situation: Situation,
  [liar]: readonly number[],
  honest: readonly Pair[],
): Pair[] {
  const value = farPoint(situation);
  const forgeries = [
    () => honest.map(({ from }) => ({ from, value })),
    () => [...honest, ...honest.map(() => ({ from: liar, value }))],
    () => [{ from: liar, value }],
    () => [...honest, { from: situation.setup.n, value }],
    () => honest.map(({ from }) => ({ from, value: value.map(() => NaN) })),
  ];
  return situation.random.pick(forgeries)();
}
