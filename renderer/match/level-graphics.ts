// A level's goal and limits, as graphics in the plane.
import { assertNever } from '../../src/basics/keys.js';
import type { Sight } from '../../src/game/goals/goal-entry.js';
import { lyingEntryOf } from '../../src/game/goals/goal.js';
import type { History } from '../../src/game/goals/history.js';
import type { Level } from '../../src/game/levels/level.js';
import { reachOf } from '../../src/game/levels/limits.js';
import { toHuddles } from '../../src/geometry/huddles.js';
import { convexHull } from '../../src/geometry/hull.js';
import type { Ball, Point } from '../../src/geometry/point.js';
import { words } from '../../src/wording/app.js';
import type { Graphic } from '../scene/picture.js';

export function flagGraphics(ball: Ball, isHit: boolean): Graphic[] {
  const tone = isHit ? 'good' : 'star';
  return [
    { kind: 'ball', ball, stroke: tone, width: 2.5, fill: tone, fillAlpha: isHit ? 0.4 : 0.16 },
    { kind: 'pin', at: ball.center, tone, glyph: 'flag', size: 13 },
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
      size: 16,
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
export function goalGraphics(level: Level, history: History, next: Point[] | null): Graphic[] {
  const { goal, stars, scenario } = level;
  const roundsLeft = scenario.maxRounds - (history.length - 1);
  const sights = lyingEntryOf(goal)?.sights(goal, { history, next, roundsLeft, stars }) ?? [];
  return sights.flatMap(sightGraphics);
}

export function guessGraphics(guess: Point, answer: Point | null): Graphic[] {
  const flag: Graphic = { kind: 'pin', at: guess, tone: 'star', glyph: 'flag', size: 15 };
  return answer
    ? [{ kind: 'trace', points: [guess, answer], stroke: 'text', dash: [3, 5], width: 2 }, flag]
    : [{ ...flag, caption: words.predict.yours }];
}

export function limitGraphics(level: Level, history: History, driven: number | null): Graphic[] {
  const reach = driven === null ? null : reachOf(level, history, driven);
  return [
    ...(level.pads ?? []).map((at): Graphic => ({
      kind: 'pin',
      at,
      tone: 'liar',
      glyph: 'pad',
      size: 30,
    })),
    ...(reach
      ? [
          {
            kind: 'ball',
            ball: reach,
            stroke: 'liar',
            dash: [8, 6],
            width: 2,
            fill: 'liar',
            fillAlpha: 0.06,
          } as const,
        ]
      : []),
  ];
}
