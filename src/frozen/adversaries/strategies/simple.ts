import { FAR, type Situation, type Strategy } from '../../../adversary/situation.js';
import { range } from '../../../basics/lists.js';
import { along, type Point } from '../../../geometry/point.js';

/** On a robot, among the robots, or far away. */
function anywhere({ positions, ball, random }: Situation): Point {
  if (random.chance(0.2)) return random.pick(positions);
  const reach = random.pick([1, 2, 4, FAR]);
  return along(ball.center, random.inBall(ball.center.length), ball.radius * reach);
}

const someRobots = ({ positions, random }: Situation) =>
  range(positions.length).filter(() => random.chance(0.5));

export const randomLies: Strategy = (situation) =>
  range(situation.liars).map((from) => ({
    from,
    at: anywhere(situation),
    to: someRobots(situation),
  }));

/** Each liar travels with a robot, until liar `j` stops in round `j + 1`, heard only by some. */
export const crash: Strategy = (situation) => {
  const { liars, round, positions, setup } = situation;
  const crashing = setup.roundsBefore + round - 1;
  return range(liars)
    .filter((from) => from >= crashing)
    .map((from) => ({
      from,
      at: positions[from % positions.length],
      to: from === crashing ? someRobots(situation) : range(positions.length),
    }));
};

/** Each liar tells two halves of the robots two different things. */
export const equivocate: Strategy = (situation) =>
  range(situation.liars).flatMap((from) => {
    const robots = situation.random.shuffled(range(situation.positions.length));
    const half = Math.ceil(robots.length / 2);
    return [robots.slice(0, half), robots.slice(half)].map((to) => ({
      from,
      at: anywhere(situation),
      to: to.toSorted((a, b) => a - b),
    }));
  });

/** Tells each robot that every liar stands where it does. It works only without the echo step. */
export const flatter: Strategy = ({ liars, positions }) =>
  range(liars).flatMap((from) => positions.map((at, robot) => ({ from, at, to: [robot] })));
