// What the game says about each kind of goal.
import { formatPercent } from './numbers.js';

const between = (what: string) => (round: number) =>
  `After round ${round} ${what} was no longer between the robots, and they never leave the ground between them.`;

export const goalWords = {
  rate: {
    title: 'Circle kept per round',
    titleOfOneRound: 'Circle kept',
    weakRound: (round: number, ratio: number) =>
      `Your weakest round was round ${round}, which kept ${formatPercent(ratio)}.`,
    weakOnlyRound: 'The robots that you split did not go far enough apart.',
  },
  beacon: {
    title: 'Closeness to the beacon',
    warning: 'The beacon would be out of their reach.',
    lost: between('the beacon'),
    missed: 'The robot that ends farthest from the beacon is the one that counts.',
  },
  flags: {
    title: 'Flags reached',
    reached: (reached: number, of: number) => `${reached} of ${of}`,
    warning: 'The crossed-out flag would be out of their reach.',
    lost: between('a flag'),
    missed:
      'A flag counts when a robot’s centre ends a round inside its ring, and the rounds ran out.',
  },
  formation: {
    title: 'Likeness to the shape',
    misfit: 'the shape needs one point for each robot.',
    missed: 'The nearer each robot ends to the very centre of its ring, the greater the likeness.',
  },
  predict: {
    title: 'Your aim',
    misfit: 'each round needs one question, about one of the robots or the shared point.',
    missed: 'The flag is your guess. The nearer it is to the true place, the better your aim.',
  },
  target: { title: 'Worst case', misfit: 'a target is picked in a level of one round.' },
  blend: { title: 'Attacked up to', misfit: 'the scenario needs a blend to start from.' },
  under: (ratio: number) => `< ${Math.round(1000 * ratio) / 10}%`,
};
