// The daily level, with ids such as `puzzle-2027-03-14-2`: a day, and the number of a draw.
// Each draw is made by playing at random, so it always has a solution.
import { Random } from '../../adversary/random.js';
import { dayOf } from '../../basics/days.js';
import { range } from '../../basics/lists.js';
import type { SolvedLevel } from '../../game/levels/level.js';
import { toHuddles } from '../../geometry/huddles.js';
import { distance, type Ball, type Point } from '../../geometry/point.js';
import { resumeFrom } from '../../simulation/forecast.js';
import type { Round } from '../../simulation/record.js';
import { startingRound } from '../../simulation/recording.js';
import { withDefaults } from '../../simulation/scenario.js';
import draws from './daily-draws.json';

/** For each month, the draw of each of its days. */
const DRAWS: Partial<Record<string, number[]>> = draws;
const ID = /^puzzle-(\d{4}-\d\d-\d\d)(?:-([1-9]\d{0,2}))?$/;
const ROUNDS = 3;
const LIARS = 2;
const MOST_TRIES = 150;
/** Of the radius before the round in which a flag is landed on. */
const FLAG_SIZE = 0.06;

const GRID = range(81).map((cell) => [(cell % 9) - 4, Math.floor(cell / 9) - 4]);
const rounded = (x: number) => Math.round(x * 1000) / 1000 + 0;

/** Cells of a grid that are not next to each other. */
export function spreadCells(count: number, random: Random): Point[] {
  const cells: Point[] = [];
  for (const cell of random.shuffled(GRID))
    if (cells.length < count && cells.every((other) => distance(other, cell) > 2)) cells.push(cell);
  return cells;
}

/** A flag under a robot that has gone somewhere new, which silence would not have sent it to. */
function flagIn(round: Round, earlier: readonly Round[], flags: readonly Ball[]): Ball | null {
  const before = earlier.at(-1)!;
  const radius = rounded(FLAG_SIZE * before.radius);
  const taken = [before.center, ...earlier.flatMap(({ positions }) => positions)];
  const center = round.positions.find(
    (position) =>
      taken.every((other) => distance(other, position) > 3 * radius) &&
      flags.every((flag) => distance(flag.center, position) > flag.radius + 2 * radius),
  );
  return center ? { center: center.map(rounded), radius } : null;
}

/** Three flags for two liars to land robots on in three rounds, on some days from pads. */
function dailyFrom(id: string, random: Random): SolvedLevel | null {
  const cells = spreadCells(9, random);
  const robots = cells.slice(0, 2 * LIARS + 1);
  const pads = random.chance(0.6) ? cells.slice(robots.length) : undefined;
  const scenario = { ...withDefaults({ robots, byzantine: LIARS }), maxRounds: ROUNDS };
  const rounds = [startingRound(robots)];
  const flags: Ball[] = [];
  for (let tries = 0; flags.length < ROUNDS && tries < MOST_TRIES; tries++) {
    const { positions } = rounds.at(-1)!;
    const move = range(LIARS).map((from) => ({
      from,
      at: random.pick(pads ?? positions),
      to: range(robots.length).filter(() => random.chance(0.5)),
    }));
    const round = resumeFrom(scenario, positions, flags.length).step(move);
    const isLively =
      flags.length === ROUNDS - 1 ||
      (toHuddles(round.positions).places.length > 2 && round.ratio! > 0.3);
    const flag = isLively && flagIn(round, rounds, flags);
    if (!flag) continue;
    flags.push(flag);
    rounds.push(round);
  }
  if (flags.length < ROUNDS) return null;
  const goal = { kind: 'marks', marks: flags } as const;
  return {
    level: { id, act: 0, scenario, goal, clock: 'turns', claimsPerLiar: 1, pads, stars: [1, 2, 3] },
    moves: rounds.slice(1).map(({ move }) => move),
  };
}

/** The day that an id such as `puzzle-2027-03-14` or `puzzle-2027-03-14-2` is for. */
export const dayOfDaily = (id: string): string | undefined => {
  const day = ID.exec(id)?.[1];
  return day && dayOf(day) && day;
};

/** A replay names its draw, so it is checked without asking which draw its day uses. */
export function drawnDaily(id: string): SolvedLevel | null {
  const [, day = '', draw] = ID.exec(id) ?? [];
  const date = dayOf(day);
  return date && draw ? dailyFrom(id, new Random(...date, Number(draw))) : null;
}

/** The id of the draw that a day was released with. Later days have none yet. */
export function releasedDraw(day: string): string | undefined {
  const draw = DRAWS[day.slice(0, 7)]?.[Number(day.slice(8)) - 1];
  return draw === undefined ? undefined : `puzzle-${day}-${draw}`;
}
