// A level's goal and limits, as marks in the plane.
import { isOnMark, marksLeft } from '../../src/game/goals/goal.js';
import { fitShape } from '../../src/game/goals/shape-fit.js';
import type { Level } from '../../src/game/levels/level.js';
import { reachOf, type History } from '../../src/game/levels/limits.js';
import { convexHull } from '../../src/geometry/hull.js';
import type { Ball, Point } from '../../src/geometry/point.js';
import { toStacks } from '../../src/geometry/stacks.js';
import { words } from '../../src/wording/app.js';
import type { Mark } from '../scene/picture.js';

export function flagMarks(ball: Ball, isHit: boolean): Mark[] {
  const tone = isHit ? 'good' : 'star';
  return [
    { kind: 'ball', ball, stroke: tone, width: 2.5, fill: tone, fillAlpha: isHit ? 0.4 : 0.16 },
    { kind: 'pin', at: ball.center, tone, glyph: 'flag', size: 13 },
  ];
}

/** `next` is where the robots are about to go, if the player may know. */
export function goalMarks(
  { goal, stars, scenario }: Level,
  history: History,
  next: Point[] | null,
): Mark[] {
  if (goal.kind === 'beacon') {
    const rings = stars.map((score, i): Mark => ({
      kind: 'ball',
      ball: { center: goal.at, radius: (1 - score) * history[0].radius },
      stroke: 'star',
      alpha: 0.45 + 0.25 * i,
      width: 1.5 + i / 2,
      fill: 'star',
      fillAlpha: 0.05,
      caption: '★'.repeat(i + 1),
      captionAngle: -Math.PI / 2,
    }));
    return [...rings, { kind: 'pin', at: goal.at, tone: 'star', glyph: 'star', size: 14 }];
  }
  if (goal.kind === 'marks')
    return marksLeft(goal.marks, history).flatMap((ball) =>
      flagMarks(ball, next !== null && isOnMark(ball, next)),
    );
  const roundsLeft = scenario.maxRounds - (history.length - 1);
  const seated = roundsLeft === 0 ? history.at(-1)!.positions : roundsLeft === 1 && next;
  const outline = goal.kind === 'formation' && seated && fitShape(goal.shape, seated).outline;
  if (!outline || outline.length === 0) return [];
  const { places, weights } = toStacks(outline);
  return [
    { kind: 'region', vertices: convexHull(outline), stroke: 'star', width: 3, dash: [4, 6] },
    ...places.map((at, i): Mark => ({
      kind: 'pin',
      at,
      tone: 'star',
      glyph: 'ring',
      size: 16,
      caption: words.arena.times(weights[i]),
    })),
  ];
}

export function guessMarks(guess: Point, answer: Point | null): Mark[] {
  const flag: Mark = { kind: 'pin', at: guess, tone: 'star', glyph: 'flag', size: 15 };
  return answer
    ? [{ kind: 'trace', points: [guess, answer], stroke: 'text', dash: [3, 5], width: 2 }, flag]
    : [{ ...flag, caption: words.predict.yours }];
}

export function limitMarks(level: Level, history: History, driven: number | null): Mark[] {
  const reach = driven === null ? null : reachOf(level, history, driven);
  return [
    ...(level.pads ?? []).map((at): Mark => ({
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
