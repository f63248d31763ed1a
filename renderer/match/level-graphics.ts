// A level's goal and limits, as graphics in the plane.
import { assertNever } from '../../src/basics/keys.js';
import { range } from '../../src/basics/lists.js';
import type { Sight } from '../../src/game/goals/goal-entry.js';
import { lyingEntryOf } from '../../src/game/goals/goal.js';
import type { History } from '../../src/game/goals/history.js';
import type { Level } from '../../src/game/levels/level.js';
import { reachOf } from '../../src/game/levels/limits.js';
import { rotate } from '../../src/game/planning/plan.js';
import { toHuddles } from '../../src/geometry/huddles.js';
import { convexHull } from '../../src/geometry/hull.js';
import { along, distance, type Ball, type Point } from '../../src/geometry/point.js';
import { FRAMINGS } from '../../src/physics/lens.js';
import { words } from '../../src/wording/app.js';
import type { Graphic } from '../scene/picture.js';

export function flagGraphics(ball: Ball, isHit: boolean): Graphic[] {
  return [
    { kind: 'ball', ball, stroke: 'star', width: 2.5, fill: 'star', fillAlpha: isHit ? 0.35 : 0.1 },
    { kind: 'pin', at: ball.center, tone: isHit ? 'good' : 'star', glyph: 'flag' },
  ];
}

function ringGraphics(center: Point, radii: number[]): Graphic[] {
  const rings = radii.map((radius, i): Graphic => ({
    kind: 'ball',
    ball: { center, radius },
    stroke: 'star',
    alpha: 0.45 + 0.25 * i,
    width: 1.5 + i / 2,
    fill: 'star',
    fillAlpha: 0.05,
    caption: '★'.repeat(i + 1),
    captionAngle: -Math.PI / 2,
  }));
  return [...rings, { kind: 'pin', at: center, tone: 'star', glyph: 'star', size: 14 }];
}

function outlineGraphics(outline: Point[]): Graphic[] {
  const { places, weights } = toHuddles(outline);
  return [
    { kind: 'region', vertices: convexHull(outline), stroke: 'star', width: 3, dash: [4, 6] },
    ...places.map((at, i): Graphic => ({
      kind: 'pin',
      at,
      tone: 'star',
      glyph: 'ring',
      size: 22,
      caption: words.arena.times(weights[i]),
    })),
  ];
}

function sightGraphics(sight: Sight): Graphic[] {
  switch (sight.kind) {
    case 'flag':
      return flagGraphics(sight.ball, sight.isHit);
    case 'rings':
      return ringGraphics(sight.center, sight.radii);
    case 'outline':
      return outlineGraphics(sight.places);
    default:
      return assertNever(sight);
  }
}

/** `next` is where the robots are about to go, if the player may know. */
function sightsOf({ goal, stars, scenario }: Level, history: History, next: Point[] | null) {
  const roundsLeft = scenario.maxRounds - (history.length - 1);
  return lyingEntryOf(goal)?.sights(goal, { history, next, roundsLeft, stars }) ?? [];
}

export const goalGraphics = (level: Level, history: History, next: Point[] | null): Graphic[] =>
  sightsOf(level, history, next).flatMap(sightGraphics);

/** After the last round, with the flags that were reached on the way. */
export function finalGoalGraphics(level: Level, history: History): Graphic[] {
  const reached = history
    .slice(1)
    .flatMap(({ positions }, round) => sightsOf(level, history.slice(0, round + 1), positions))
    .filter((sight) => sight.kind === 'flag' && sight.isHit);
  return [...reached, ...sightsOf(level, history, null)].flatMap(sightGraphics);
}

export function guessGraphics(guess: Point, answer: Point | null): Graphic[] {
  const flag: Graphic = { kind: 'pin', at: guess, tone: 'star', glyph: 'flag' };
  return answer
    ? [{ kind: 'trace', points: [guess, answer], stroke: 'text', dash: [3, 5], width: 2 }, flag]
    : [{ ...flag, caption: words.predict.yours }];
}

const REACH_STEPS = 32;

/** A liar's reach is drawn as a polygon, which the band can bend when the robots have left it behind. */
export function limitGraphics(level: Level, history: History, driven: number | null): Graphic[] {
  const pads = (level.pads ?? []).map((at): Graphic => ({
    kind: 'pin',
    at,
    tone: 'liar',
    glyph: 'pad',
    size: 36,
  }));
  const reaches = range(driven === null ? 0 : level.scenario.byzantine).flatMap(
    (liar): Graphic[] => {
      const reach = reachOf(level, history, liar);
      if (!reach) return [];
      const vertices = range(REACH_STEPS).map((step) =>
        along(reach.center, rotate([1, 0], (2 * Math.PI * step) / REACH_STEPS), reach.radius),
      );
      const alpha = liar === driven ? 1 : 0.4;
      return [
        {
          kind: 'region',
          vertices,
          stroke: 'liar',
          dash: [8, 6],
          width: 2,
          alpha,
          fill: 'liar',
          fillAlpha: 0.06 * alpha,
        },
      ];
    },
  );
  return [...pads, ...reaches];
}

/** Whether all that a liar can reach is in the band, which squeezes its circle to a sliver. */
export function isTethered(level: Level, history: History, liar: number): boolean {
  const [reach, { center, radius }] = [reachOf(level, history, liar), history.at(-1)!];
  const { bandStart, ballSize } = FRAMINGS.open;
  return (
    reach !== null &&
    distance(reach.center, center) - reach.radius > (radius * bandStart) / ballSize
  );
}
