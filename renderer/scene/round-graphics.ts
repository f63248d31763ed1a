// A round's record, as graphics in the plane.
import { seriesStyle } from '../../src/app/palette.js';
import { toHuddles } from '../../src/geometry/huddles.js';
import { hullPoints } from '../../src/geometry/hull.js';
import {
  along,
  distance,
  samePoint,
  subtract,
  unit,
  type Ball,
  type Point,
} from '../../src/geometry/point.js';
import { viewOf, type Round, type View } from '../../src/simulation/record.js';
import type { Layer } from '../../src/teaching/lessons/layers.js';
import { words } from '../../src/wording/app.js';
import type { Graphic, RobotLook } from './picture.js';

/** More than these are a blur, and cost frames. The selected robot's is always drawn. */
const MOST_VIEWS = 12;
export const TARGET_SIZE = 8;
const MOST_ARROWS = 40;
const TRAIL_ROUNDS = 3;
/** In radii from the centre. */
const TRAIL_REACH = 1.2;

const share = (progress: number, from: number, to: number) =>
  Math.max(0, Math.min(1, (progress - from) / (to - from)));
const eased = (progress: number): number => 1 - (1 - progress) ** 3;

/** The camera stays put once there is no ball left to follow. */
export function cameraAt(rounds: readonly Round[], index: number): Ball {
  const { center } = rounds[index];
  const radius = rounds
    .slice(0, index + 1)
    .findLast((round, i) => round.radius > (i > 0 ? rounds[i - 1].radius * 1e-6 : 0))?.radius;
  return { center, radius: radius ?? 1 };
}

export function configurationGraphics(
  rounds: readonly Round[],
  index: number,
  layers: readonly Layer[],
  isPlain = false,
): Graphic[] {
  const round = rounds[index];
  const graphics: Graphic[] = [];
  if (layers.includes('trails') && round.positions.length <= MOST_ARROWS) {
    for (let past = Math.max(1, index - TRAIL_ROUNDS + 1); past <= index; past++) {
      const hops = rounds[past].positions.map((to, robot) => [
        ...rounds[past - 1].positions[robot],
        ...to,
      ]);
      for (const hop of toHuddles(hops).places) {
        const [from, to] = [hop.slice(0, hop.length / 2), hop.slice(hop.length / 2)];
        // Cut short, because in the band a trail would smear along the rim.
        const room = TRAIL_REACH * cameraAt(rounds, index).radius - distance(to, round.center);
        const tail = along(to, unit(subtract(from, to)), Math.min(room, distance(from, to)));
        if (room > 0)
          graphics.push({
            kind: 'trace',
            points: [tail, to],
            stroke: 'robot',
            width: 5,
            alpha: 0.2 / (index - past + 1),
          });
      }
    }
  }
  if (layers.includes('hull'))
    graphics.push({
      kind: 'region',
      vertices: hullPoints(round.positions),
      stroke: 'muted',
      alpha: 0.8,
    });
  if (layers.includes('ball'))
    graphics.push({
      kind: 'ball',
      ball: round,
      stroke: 'robot',
      width: 2,
      alpha: 0.8,
      caption: isPlain ? undefined : words.arena.ball,
    });
  return graphics;
}

/** The robots' circle, `progress` of the way from one round's to the next. */
export function shrinkingBall(before: Ball, after: Ball, progress: number): Graphic {
  const done = eased(progress);
  const center = along(before.center, subtract(after.center, before.center), done);
  const radius = before.radius + (after.radius - before.radius) * done;
  return { kind: 'ball', ball: { center, radius }, stroke: 'robot', width: 3 };
}

interface Showing {
  layers: readonly Layer[];
  /** Only this robot's view is drawn in full. */
  selected?: number | null;
  /** From 0 to 1: the areas appear, their balls close in, and the midpoints drop. */
  progress?: number;
  /** Without the paper's symbols. */
  isPlain?: boolean;
  /** On the game's board, where the next circle has no others to be told from. */
  isCalm?: boolean;
  /** For a still, in which no area has to keep its look from one move to the next. */
  stylesInOrder?: boolean;
}

/** Each single liar first, then neighbours in pairs, so that the usual views all differ. */
const STYLE_ORDER = [1, 2, 4, 8, 6, 12, 9, 3, 5, 10];

/** It goes by what was heard, so that a safe area keeps its look when another robot comes to share it. */
function styleOf({ claims, missing }: View): ReturnType<typeof seriesStyle> {
  if (claims.length + missing.length === 0) return { tone: 'muted' };
  const heard = claims.reduce((mask, { from }) => mask ^ (1 << (from % 4)), 0);
  const place = STYLE_ORDER.includes(heard) ? STYLE_ORDER.indexOf(heard) : heard;
  return seriesStyle(missing.reduce((sum, robot) => sum + robot + (robot >> 2), place));
}

function viewGraphics(
  view: View,
  before: Round,
  { layers, progress = 1 }: Showing,
  strength: number,
  crowd: number,
  { tone, dash } = styleOf(view),
): Graphic[] {
  const { area, ball, target, safePoints, robots } = view;
  const graphics: Graphic[] = [];
  const [shown, closed, dropped] = [
    share(progress, 0, 0.3),
    share(progress, 0.25, 0.7),
    share(progress, 0.7, 0.9),
  ];
  if (layers.includes('areas')) {
    graphics.push({
      kind: 'region',
      vertices: area,
      stroke: tone,
      width: 2.2,
      dash,
      alpha: shown * strength,
      fill: tone,
      fillAlpha: Math.min(0.15, 0.5 / crowd) * shown * strength,
    });
    for (const at of toHuddles(safePoints).places)
      graphics.push({ kind: 'pin', at, tone, glyph: 'ring', size: 5 * shown });
  }
  if (layers.includes('areaBalls') && ball && closed > 0) {
    const radius = ball.radius + (1 - eased(closed)) * before.radius * 0.5;
    graphics.push({
      kind: 'ball',
      ball: { center: ball.center, radius },
      stroke: tone,
      width: 1.3,
      alpha: 0.6 * closed * strength,
    });
  }
  if (layers.includes('targets') && target && dropped > 0) {
    const starts =
      before.positions.length <= MOST_ARROWS
        ? toHuddles(robots.map((robot) => before.positions[robot])).places
        : [];
    for (const start of starts) {
      if (!samePoint(start, target))
        graphics.push({
          kind: 'trace',
          points: [start, target],
          arrow: true,
          stroke: tone,
          width: 1.6,
          alpha: 0.8 * dropped * strength,
        });
    }
    graphics.push({
      kind: 'pin',
      at: target,
      tone,
      glyph: 'cross',
      size: TARGET_SIZE + 16 * (1 - eased(dropped)),
    });
  }
  return graphics;
}

export function outcomeGraphics(before: Round, outcome: Round, showing: Showing): Graphic[] {
  const { layers, selected = null, progress = 1, isPlain } = showing;
  const own = viewOf(outcome, selected);
  const graphics = outcome.views.flatMap((view, index) =>
    index < MOST_VIEWS || view === own
      ? viewGraphics(
          view,
          before,
          showing,
          own && view !== own ? 0.3 : 1,
          view === own ? 1 : Math.min(MOST_VIEWS, outcome.views.length),
          showing.stylesInOrder
            ? seriesStyle(index)
            : isPlain && view === own
              ? { tone: 'good' }
              : undefined,
        )
      : [],
  );
  if (own) {
    for (const { at } of own.claims.slice(0, MOST_ARROWS))
      graphics.push({ kind: 'pin', at, tone: 'liar', glyph: 'ring', size: 36 });
    for (const robot of own.missing)
      graphics.push({
        kind: 'pin',
        at: before.positions[robot],
        tone: 'text',
        glyph: 'cross',
        size: 30,
      });
  }
  const alpha = share(progress, 0.85, 1);
  if (layers.includes('witness') && outcome.witness) {
    graphics.push({
      kind: 'ball',
      ball: outcome.witness,
      stroke: 'wall',
      width: 5,
      alpha: 0.7,
      caption: isPlain ? words.wall.name : words.arena.wall(outcome.witness.radius / before.radius),
      captionAngle: (3 * Math.PI) / 8,
      captionInside: true,
    });
    graphics.push({
      kind: 'pin',
      at: outcome.witness.q,
      tone: 'wall',
      glyph: 'dot',
      caption: isPlain ? undefined : words.arena.q,
    });
  }
  if (layers.includes('nextBall') && alpha > 0) {
    graphics.push({
      kind: 'ball',
      ball: outcome,
      stroke: 'text',
      ...(showing.isCalm
        ? { width: 1.3, alpha: 0.7 * alpha }
        : { width: 2, dash: [7, 7], alpha: 0.85 * alpha }),
    });
  }
  return graphics;
}

/** How each robot looks at `positions`, given the round that it is hearing, if any. */
export function robotLooks(
  positions: readonly Point[],
  outcome: Round | null,
  names?: readonly string[],
): RobotLook[] {
  const looks: RobotLook[] = positions.map((at, robot) => ({
    at,
    name: names?.[robot] || String(robot),
    mood: 'calm',
  }));
  for (const { robots, claims, target } of outcome?.views ?? []) {
    const tag = words.diamond.letters(claims.map(({ from }) => words.liarLetter(from)));
    const mood = target ? (claims.length > 0 ? 'fooled' : 'calm') : 'stuck';
    for (const robot of robots)
      Object.assign(looks[robot], { tag, mood, faces: target ?? undefined });
  }
  for (const robot of outcome?.halted ?? []) looks[robot].mood = 'halted';
  const core = outcome?.core && new Set(outcome.core);
  if (core) looks.forEach((look, robot) => (look.isLate = !core.has(robot)));
  return looks;
}
