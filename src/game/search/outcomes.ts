// Of the places that one set of claims can send robots to, which to use.
import type { Random } from '../../adversary/random.js';
import { maxBy, range } from '../../basics/lists.js';
import type { Candidate, Option } from '../../frozen/adversaries/greedy/predictor.js';
import { distance, nearestIndex, type Point } from '../../geometry/point.js';
import { squareOf } from '../../simulation/formations.js';
import { fitInOrder, placementsOf } from '../goals/shape-fit.js';

/** Options that are all to be used. With a likeness there is one for each robot, in a shape. */
export interface Outcome {
  options: Option[];
  likeness?: number;
}

const SAMPLES = 10;
export const targetsOf = (options: readonly Option[]): Point[] =>
  options.map(({ target }) => target);

/** What four liars can hold near 1/√2: huddles on the corners, or for fewer lies the paper's square. */
export const holdableSquares = (robots: number, isThrifty: boolean): Point[][] =>
  robots < 5 ? [] : [squareOf(robots, isThrifty ? 1 : Math.floor((robots - 1) / 4))];

function nearestShape(shape: readonly Point[], { options }: Candidate): Outcome[] {
  const targets = targetsOf(options);
  const fits = [...placementsOf(shape, targets)].map((rough) => {
    const chosen = rough.map((point) => options[nearestIndex(targets, point)]);
    const { likeness, outline } = fitInOrder(shape, targetsOf(chosen));
    return { options: chosen, likeness, size: distance(outline[0], outline.at(-1)!) };
  });
  if (fits.length === 0) return [];
  const truest = maxBy(fits, ({ likeness }) => likeness);
  const largest = maxBy(fits, ({ likeness, size }) => likeness * likeness * size);
  return [...new Set([truest, largest])];
}

/** Every subset of a few options, and a sample of those of many. */
export function outcomesOf(
  candidate: Candidate,
  robots: number,
  shapes: Point[][],
  random: Random,
): Outcome[] {
  const { options, ball } = candidate;
  const outermost = options.toSorted(
    (a, b) => distance(b.target, ball.center) - distance(a.target, ball.center),
  );
  const subsets =
    options.length <= 4
      ? range((1 << options.length) - 1).map((mask) =>
          options.filter((_, i) => (mask + 1) & (1 << i)),
        )
      : [
          outermost.slice(0, 3),
          outermost.slice(0, 4),
          ...range(shapes.length > 0 ? 0 : SAMPLES).map(() =>
            random.shuffled(options).slice(0, 1 + random.below(4)),
          ),
        ];
  return [
    ...subsets.filter(({ length }) => length <= robots).map((subset) => ({ options: subset })),
    ...shapes.flatMap((shape) => nearestShape(shape, candidate)),
  ];
}

/** Ways to share the robots among an outcome's options, each of which gets at least one. */
export function sharingsOf(
  { options, likeness }: Outcome,
  robots: number,
  most: number,
  random: Random,
): Option[][] {
  if (likeness !== undefined) return [options];
  const spare = robots - options.length;
  const all = [
    ...options.map((option) => range(spare).map(() => option)),
    ...range(most).map(() => range(spare).map(() => random.pick(options))),
  ].map((rest) => [...options, ...rest].toSorted((a, b) => a.mask - b.mask));
  return [
    ...new Map(all.map((each) => [each.map(({ mask }) => mask).join(), each])).values(),
  ].slice(0, most);
}
