// Any robot can be sent to any of a candidate's targets. Who goes where decides the next round.
import type { Random } from '../../../adversary/random.js';
import { maxBy, range } from '../../../basics/lists.js';
import { distance } from '../../../geometry/point.js';
import { smallestBall } from '../../../geometry/smallest-ball.js';
import type { Candidate, Option } from './predictor.js';

/** The targets on the surface of the candidate's ball, those that hold it up first. */
function extremesOf({ options, ball }: Candidate): Option[] {
  const outer = options.filter(
    ({ target }) => distance(target, ball.center) >= ball.radius * 0.995,
  );
  let needed = outer.length > 0 ? outer : options;
  for (const option of needed.toReversed()) {
    const others = needed.filter((other) => other !== option);
    if (others.length === 0) break;
    const { radius } = smallestBall(others.map(({ target }) => target));
    if (radius >= ball.radius * (1 - 1e-9)) needed = others;
  }
  return [...new Set([...needed, ...outer])];
}

/**
 * Ways to assign the robots that reach the candidate's ratio: equal huddles on the extremes with
 * the rest in the middle, then all the rest on one extreme, then `extra` random ones.
 */
export function assignments(
  candidate: Candidate,
  robots: number,
  extra: number,
  random: Random,
): Option[][] {
  const extremes = extremesOf(candidate);
  const middle = maxBy(candidate.options, ({ target }) => -distance(target, candidate.ball.center));
  const assign = (each: number, rest: (robot: number) => Option) =>
    range(robots).map((robot) =>
      robot < each * extremes.length ? extremes[robot % extremes.length] : rest(robot),
    );
  const largest = Math.max(1, Math.floor(robots / extremes.length));
  const sizes = new Set(
    [largest, 1, 2, 3, 4, largest - 1].filter((size) => size >= 1 && size <= largest),
  );
  const all = [
    ...[...sizes].map((each) => assign(each, () => middle)),
    ...extremes.slice(0, 2).map((extreme) => assign(1, () => extreme)),
    ...range(extra).map(() => {
      const pool = random.shuffled(candidate.options).slice(0, 1 + random.below(4));
      return assign(1, () => random.pick(pool));
    }),
  ];
  const key = (assignment: Option[]) =>
    assignment
      .map(({ mask }) => mask)
      .toSorted((a, b) => a - b)
      .join();
  return [...new Map(all.map((assignment) => [key(assignment), assignment])).values()];
}
