// Of the places that one set of claims can send robots to: which to use, and what that promises.
import type { Random } from '../../adversary/random.js';
import { maxBy, range } from '../../basics/lists.js';
import type { Candidate, Option } from '../../frozen/adversaries/greedy/predictor.js';
import { distance, nearestIndex, type Point } from '../../geometry/point.js';
import { smallestBall } from '../../geometry/smallest-ball.js';
import { squareOf } from '../../simulation/formations.js';
import { isInReach, isOnMark, marksLeft, type Goal } from '../goals/goal.js';
import { fitInOrder, placementsOf } from '../goals/shape-fit.js';
import type { History } from '../levels/limits.js';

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

/** What a square this true lets the corner attack sustain, roughly; any start allows about 1/2. */
const sustainable = (likeness = 0) => 0.5 + 0.2 * Math.sqrt(Math.max(0, likeness - 0.4) / 0.6);

/** How good an outcome looks with so many rounds to follow. With none, it orders as the score does. */
export function promiseOf(
  goal: Goal,
  history: History,
  { options, likeness }: Outcome,
  roundsLeft: number,
): number {
  const positions = targetsOf(options);
  const ball = smallestBall(positions);
  const size = ball.radius / history[0].radius;
  // Robots that have met can be steered no more.
  const isOpen = roundsLeft > 0 && size > 0;
  switch (goal.kind) {
    case 'beacon': {
      const gapTo = (point: Point) => distance(point, goal.at) / history[0].radius;
      if (!isOpen) return 1 - Math.max(...positions.map(gapTo));
      const isWithin = (share: number) =>
        isInReach({ center: goal.at, radius: share * history[0].radius }, positions);
      const gap = [0.001, 0.01, 0.03, 0.1].find(isWithin) ?? Math.min(...positions.map(gapTo));
      return 1 - gap - 0.01 * gapTo(ball.center);
    }
    case 'marks': {
      const left = marksLeft(goal.marks, history).filter((mark) => !isOnMark(mark, positions));
      const hopes = isOpen ? left.filter((mark) => isInReach(mark, positions)).length : 0;
      return goal.marks.length - left.length + 0.9 * hopes + 0.01 * size;
    }
    case 'formation':
      return (likeness ?? 0) + (roundsLeft > 0 ? 0.1 * Math.min(4, new Set(options).size) : 0);
    default:
      return range(roundsLeft).reduce((product) => product * sustainable(likeness), size);
  }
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
