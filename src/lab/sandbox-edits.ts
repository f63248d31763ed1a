// Changes to a scenario that keep its names, script and starved robots pointing at the right robots.
import type { Move } from '../adversary/move.js';
import { range } from '../basics/lists.js';
import type { Point } from '../geometry/point.js';
import type { Scenario } from '../simulation/scenario.js';

function withScript(scenario: Scenario, rewrite: (move: Move) => Move): Scenario {
  const { adversary } = scenario;
  return adversary.rounds
    ? { ...scenario, adversary: { ...adversary, rounds: adversary.rounds.map(rewrite) } }
    : scenario;
}

export const addRobot = (scenario: Scenario, at: Point, name = ''): Scenario => ({
  ...scenario,
  robots: [...scenario.robots, at],
  names: scenario.names && [...scenario.names, name],
});

export function removeRobot(scenario: Scenario, gone: number): Scenario {
  const renumber = (robots: number[]) =>
    robots.filter((robot) => robot !== gone).map((robot) => (robot > gone ? robot - 1 : robot));
  const { adversary } = withScript(scenario, (move) =>
    move.flatMap((action): Move => {
      if ('from' in action) return [{ ...action, to: renumber(action.to) }];
      if ('late' in action)
        return renumber([action.late]).map((late) => ({ late, to: renumber(action.to) }));
      return renumber([action.shoved]).map((shoved) => ({ shoved, at: action.at }));
    }),
  );
  return {
    ...scenario,
    robots: scenario.robots.toSpliced(gone, 1),
    names: scenario.names?.toSpliced(gone, 1),
    adversary: adversary.starved
      ? { ...adversary, starved: renumber(adversary.starved) }
      : adversary,
  };
}

/** `t` follows the number of liars for as long as the two are equal. */
export const withLiars = (scenario: Scenario, byzantine: number): Scenario => ({
  ...withScript(scenario, (move) =>
    move.filter((action) => !('from' in action) || action.from < byzantine),
  ),
  byzantine,
  corrupted: scenario.corrupted?.slice(0, byzantine),
  t: scenario.t === scenario.byzantine ? byzantine : scenario.t,
});

export function removeLiar(scenario: Scenario, gone: number): Scenario {
  const renumbered = withScript(scenario, (move) =>
    move.flatMap((action): Move => {
      if (!('from' in action) || action.from < gone) return [action];
      return action.from === gone ? [] : [{ ...action, from: action.from - 1 }];
    }),
  );
  const corrupted = scenario.corrupted?.toSpliced(gone, 1);
  return withLiars({ ...renumbered, corrupted }, scenario.byzantine - 1);
}

/** Robots that went by their numbers keep those as names, or all after it would seem to change. */
export function corruptRobot(scenario: Scenario, robot: number): Scenario {
  const { robots, byzantine } = scenario;
  const names = robots.map((_, i) => scenario.names?.[i] || String(i));
  const others = range(byzantine).map((liar) => scenario.corrupted?.[liar] ?? null);
  const corrupted = [...others, { name: names[robot], at: robots[robot] }];
  return withLiars(removeRobot({ ...scenario, names, corrupted }, robot), byzantine + 1);
}

/** The same number of robots or another, in new places. */
export function withRobots(scenario: Scenario, robots: Point[]): Scenario {
  let resized = scenario;
  while (resized.robots.length > robots.length)
    resized = removeRobot(resized, resized.robots.length - 1);
  return {
    ...resized,
    robots,
    names: resized.names && robots.map((_, robot) => resized.names?.[robot] ?? ''),
  };
}
