// A level's goal and limits, as graphics in the plane.
import { assertNever } from '../../src/basics/keys.js';
import { range } from '../../src/basics/lists.js';
import { isInReach, type Sight } from '../../src/game/goals/goal-entry.js';
import { lyingEntryOf } from '../../src/game/goals/goal.js';
import type { History } from '../../src/game/goals/history.js';
import type { Level } from '../../src/game/levels/level.js';
import { reachOf } from '../../src/game/levels/limits.js';
import { toHuddles } from '../../src/geometry/huddles.js';
import { convexHull, hullPoints } from '../../src/geometry/hull.js';
import { distance, type Ball, type Point } from '../../src/geometry/point.js';
import { FRAMINGS } from '../../src/physics/lens.js';
import { words } from '../../src/wording/app.js';
import type { Graphic } from '../scene/picture.js';

export const hasShape = (level?: Level): boolean =>
  Boolean(level && lyingEntryOf(level.goal)?.shape(level.goal));

export function flagGraphics(ball: Ball, isHit: boolean): Graphic[] {
  return [
    { kind: 'ball', ball, stroke: 'star', width: 2.5, fill: 'star', fillAlpha: isHit ? 0.35 : 0.1 },
    {
      kind: 'pin',
      at: ball.center,
      tone: isHit ? 'good' : 'star',
      glyph: 'flag',
      radius: ball.radius,
    },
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

/** Robots never leave the ground between them. So this outlines what will be left, and crosses out the flags beyond. */
function groundGraphics(flags: Ball[], next: Point[]): Graphic[] {
  const vertices = hullPoints(next);
  if (flags.length === 0 || vertices.length < 2) return [];
  const lost = flags.filter((flag) => !isInReach(flag, next));
  return [
    { kind: 'region', vertices, stroke: 'star', width: 1.3, alpha: 0.5 },
    ...lost.map(({ center }): Graphic => ({
      kind: 'pin',
      at: center,
      tone: 'liar',
      glyph: 'cross',
      size: 15,
    })),
  ];
}

export function goalGraphics(level: Level, history: History, next: Point[] | null): Graphic[] {
  const sights = sightsOf(level, history, next);
  const toCome = sights.flatMap((sight) =>
    sight.kind === 'flag' && !sight.isHit ? sight.ball : [],
  );
  const goesOn = history.length < level.scenario.maxRounds && level.scenario.broken.length === 0;
  return [
    ...sights.flatMap(sightGraphics),
    ...(next && goesOn ? groundGraphics(toCome, next) : []),
  ];
}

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
      const [ball, alpha] = [reachOf(level, history, liar), liar === driven ? 1 : 0.4];
      return ball
        ? [
            {
              kind: 'ball',
              ball,
              stroke: 'liar',
              dash: [8, 6],
              width: 2,
              alpha,
              fill: 'liar',
              fillAlpha: 0.06 * alpha,
            },
          ]
        : [];
    },
  );
  return [...pads, ...reaches];
}

/** Whether a liar with a range stands in the band, where its circle cannot be drawn to scale. */
export function isTethered({ range: limit }: Level, { center, radius }: Ball, at: Point): boolean {
  const { bandStart, ballSize } = FRAMINGS.ringed;
  return limit !== undefined && distance(at, center) > (radius * bandStart) / ballSize;
}
