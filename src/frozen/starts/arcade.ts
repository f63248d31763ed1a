// The arcade's waves and its score. `verify` plays a saved run against these.
import { Random } from '../../adversary/random.js';
import { range } from '../../basics/lists.js';
import type { History } from '../../game/goals/history.js';
import type { Level } from '../../game/levels/level.js';
import { along, distance, type Ball } from '../../geometry/point.js';
import { resumeFrom } from '../../simulation/forecast.js';
import { viewOf } from '../../simulation/record.js';
import { withDefaults } from '../../simulation/scenario.js';
import { isBelowPrecision } from '../../simulation/tolerance.js';
import { spreadCells } from './daily.js';

export const LIVES = 3;
/** Each is multiplied by the wave's number. */
export const POINTS = { ratio: 200, flag: 150, wave: 200 };
/** In radii. */
const FLAG_SIZE = 0.15;

/** Waves count from 1. Liars after the first are accomplices, who are silent until picked up. */
export function waveLevel(seed: number, wave: number): Level {
  const byzantine = wave < 3 ? 1 : wave < 7 ? 2 : 3;
  const robots = spreadCells(
    2 * byzantine + 1 + (wave % 2 === 0 ? 1 : 0),
    new Random(seed, wave, 0xa7c),
  );
  const scenario = { ...withDefaults({ robots, byzantine, seed }), maxRounds: wave < 4 ? 3 : 4 };
  return {
    id: `wave-${wave}`,
    act: 0,
    scenario,
    goal: { kind: 'rate' },
    clock: 'arcade',
    seconds: Math.max(2.5, 7 - 0.5 * wave),
    claimsPerLiar: 1,
    rim: 2,
    stars: [],
  };
}

/** A place to lure one robot onto in the coming round. */
export interface ArcadeFlag extends Ball {
  robot: number;
}

/** It is where some lie of a lone liar, or its silence, would send that robot. */
export function flagAfter({ scenario }: Level, history: History): ArcadeFlag | null {
  const { positions, center, radius } = history.at(-1)!;
  if (isBelowPrecision(positions, radius)) return null;
  const random = new Random(
    scenario.seed,
    scenario.robots.length,
    history.length,
    Math.floor(1000 * history[0].radius),
  );
  const size = FLAG_SIZE * radius;
  const targets = range(6).map(() => {
    const at = along(center, random.inBall(2), 1.5 * radius);
    const round = resumeFrom(scenario, positions, 0).step([{ from: 0, at, to: [0] }]);
    return viewOf(round, 0)!.target!;
  });
  const lured = targets.find((target) => distance(target, center) > 2 * size);
  const place = lured && (history.length === 1 || random.chance(0.6)) ? lured : center;
  const robots = range(positions.length).filter(
    (robot) => distance(positions[robot], place) > size,
  );
  return robots.length > 0 ? { center: place, radius: size, robot: random.pick(robots) } : null;
}

export interface RoundScore {
  points: number;
  hasHitFlag: boolean;
  hasMet: boolean;
}

/** For the last round of `history`. The last of a wave that is survived brings the wave's bonus. */
export function roundScore(level: Level, wave: number, history: History): RoundScore {
  const { positions, radius, ratio } = history.at(-1)!;
  if (isBelowPrecision(positions, radius)) return { points: 0, hasHitFlag: false, hasMet: true };
  const flag = flagAfter(level, history.slice(0, -1));
  const hasHitFlag = flag !== null && distance(positions[flag.robot], flag.center) <= flag.radius;
  const isLast = history.length > level.scenario.maxRounds;
  const points =
    Math.round(POINTS.ratio * (ratio ?? 0)) +
    (hasHitFlag ? POINTS.flag : 0) +
    (isLast ? POINTS.wave : 0);
  return { points: wave * points, hasHitFlag, hasMet: false };
}

export interface Standing {
  score: number;
  lives: number;
}

export const FRESH: Standing = { score: 0, lives: LIVES };

/** The standing after a wave's rounds so far. A wave in which the robots meet costs a life. */
export function standingAfter(
  before: Standing,
  level: Level,
  wave: number,
  history: History,
): Standing {
  const scores = range(history.length - 1).map((round) =>
    roundScore(level, wave, history.slice(0, round + 2)),
  );
  return {
    score: scores.reduce((sum, { points }) => sum + points, before.score),
    lives: before.lives - (scores.at(-1)?.hasMet ? 1 : 0),
  };
}
