// What one robot sees: its own patch, and nothing of the world around it.
import type { Tone } from '../../../src/app/palette.js';
import { maxBy, range } from '../../../src/basics/lists.js';
import { mean, samePoint, type Point } from '../../../src/geometry/point.js';
import { pointIn } from '../../../src/lab/samples.js';
import type { Trap } from '../../../src/lab/traps.js';
import { everyWorld, worldsFor, type Dilemma } from '../../../src/lab/worlds.js';
import {
  angleFrom,
  gapBetween,
  stepFrom,
  type ScreenPoint,
} from '../../../src/physics/screen-point.js';
import { partsOf, type Blend, type Ingredient } from '../../../src/protocol/blend.js';
import { words } from '../../../src/wording/app.js';
import { arc, circle, label, line, polygon, type Shape } from '../../scene/shapes.js';
import { frameAround, PATCH, SIDES, sized, type Frame, type Size, type Sketch } from './sketch.js';
import { flag, worstView } from './world-sketches.js';

const robotRadius = (size: Size) => sized(size, 0.058, 10);
const badgeRadius = (size: Size) => sized(size, 0.042, 9);
/** A corner's badge stands so far out that the robot fits on the corner. */
const badgeGap = (size: Size) => 1.3 * robotRadius(size) + badgeRadius(size);

const cornerBadge = (area: Point[], corner: Point, { toScreen }: Frame, size: Size) =>
  stepFrom(toScreen(corner), angleFrom(toScreen(mean(area)), toScreen(corner)), badgeGap(size));

/** It leaves room for a badge at every corner, so that it stays put while the target moves. */
export function patchFrame(area: Point[], size: Size): Frame {
  let frame = frameAround(area, size, 0);
  // The badges' places depend on the scale, and the scale on their places. A few passes settle both.
  for (let pass = 0; pass < 6; pass++) {
    const last = frame;
    const badges = area.map((corner) => last.toPlane(cornerBadge(area, corner, last, size)));
    frame = frameAround(badges, size, badgeRadius(size) + 3);
  }
  return frame;
}

function arrow(
  from: ScreenPoint,
  angle: number,
  length: number,
  head: number,
  tone: Tone,
): Shape[] {
  const neck = stepFrom(from, angle, length - head);
  const barb = (side: number) => stepFrom(neck, angle + (side * Math.PI) / 2, 0.62 * head);
  return [
    line([from, neck], { stroke: tone, width: 0.42 * head }),
    polygon([barb(-1), stepFrom(from, angle, length), barb(1)], { fill: tone }),
  ];
}

/** Each corner's world pulls the target towards its flag, and a worse one pulls harder. */
export function aimSketch(
  dilemma: Dilemma,
  target: Point,
  contours: Point[][],
  size: Size,
): Sketch {
  const { area, tip } = dilemma;
  const pictured = worldsFor(dilemma, target).map(({ shared }) => shared);
  const frame = patchFrame(area, size);
  const [you, radius, badge] = [frame.toScreen(target), robotRadius(size), badgeRadius(size)];
  const pulls = everyWorld(dilemma, target).map(({ meeting, shared, ratio }) => {
    const strength = Math.min(1, Math.sqrt((ratio - 0.5) / 0.25));
    const [angle, length] = [angleFrom(you, frame.toScreen(meeting)), radius * (2 + 3 * strength)];
    const spot = cornerBadge(area, shared, frame, size);
    const isPictured = pictured.some((corner) => samePoint(corner, shared));
    return { ...SIDES[samePoint(shared, tip) ? 0 : 1], strength, angle, length, spot, isPictured };
  });
  const type = 1.35 * badge;
  const roomAt = (spot: ScreenPoint) =>
    Math.min(
      2 * Math.min(spot.x - type / 2, spot.y, size.width - spot.x - type / 2, size.height - spot.y),
      ...pulls.map((pull) => gapBetween(spot, pull.spot) - badge),
      ...pulls.map((pull) => gapBetween(spot, stepFrom(you, pull.angle, 2.5 * radius))),
    );
  const nameSpot = maxBy(
    range(8).map((i) => {
      const [x, y] = [Math.sin((i * Math.PI) / 4), Math.cos((i * Math.PI) / 4)];
      return { x: you.x + x * (1.5 * radius + 1.2 * type), y: you.y + y * (1.5 * radius + type) };
    }),
    // Below is best, and any side will do that has room.
    (spot, i) => Math.min(roomAt(spot), 1.6 * type) - 1e-3 * i,
  );
  return {
    shapes: [
      polygon(area.map(frame.toScreen), { ...PATCH, width: 3 }),
      ...contours.map((ring) =>
        polygon(ring.map(frame.toScreen), { ...PATCH, width: 0.8, alpha: 0.5, fillAlpha: 0.08 }),
      ),
      ...pulls.flatMap(({ angle, length, strength, tone }) =>
        strength > 0 ? arrow(you, angle, length, radius * (0.5 + 0.6 * strength), tone) : [],
      ),
      ...pulls.flatMap(({ spot, tone, letter, isPictured }) => [
        circle(spot, badge, isPictured ? { fill: tone } : { stroke: tone }),
        label(spot, letter, isPictured ? 'page' : tone, type),
      ]),
      label(nameSpot, words.target.you, 'text', type),
    ],
    actors: [{ ...you, role: 'you', radius, heading: maxBy(pulls, (p) => p.strength).angle }],
  };
}

/** Each ingredient has its own shape, by its number of corners and where the first points. */
const MARKS: Record<Ingredient, [corners: number, turn: number]> = {
  'ball-midpoint': [24, 0],
  centroid: [3, -Math.PI / 2],
  'corner-mean': [4, 0],
  'mid-extremes': [3, Math.PI / 2],
  'area-box': [4, Math.PI / 4],
};

export function ingredientMark(name: Ingredient, at: ScreenPoint, radius: number): Shape {
  const [corners, turn] = MARKS[name];
  const spots = arc(at, corners > 4 ? 0.8 * radius : radius, turn, turn + 2 * Math.PI, corners);
  return polygon(spots, { stroke: 'text', width: 2, fill: 'arena', fillAlpha: 0.7 });
}

/** The player's patch in a played round, with each ingredient's point, and the blend between them. */
export function blendSketch(trap: Trap, blend: Blend, tone: Tone, size: Size): Sketch {
  const { area, target } = worstView(trap);
  const radius = sized(size, 0.05, 8);
  const { toScreen } = frameAround([...area, trap.after.center], size, 2.2 * radius + 2);
  const [you, middle] = [toScreen(target ?? area[0]), toScreen(trap.after.center)];
  // These two are always marked, since they are the two ends of the trade.
  const names = partsOf({ ...blend, 'ball-midpoint': 1, centroid: 1 }).map(([name]) => name);
  const markOf = (name: Ingredient) => {
    const spot = toScreen(pointIn(area, { rule: 'custom', blend: { [name]: 1 } }));
    // One that the robot stands on is drawn around it.
    return ingredientMark(name, spot, (gapBetween(spot, you) < 1.2 * radius ? 2.2 : 0.8) * radius);
  };
  return {
    shapes: [
      polygon(area.map(toScreen), PATCH),
      line([middle, you], { stroke: tone, width: 3 }),
      ...flag(middle, 1.8 * radius, tone),
      ...names.map(markOf),
    ],
    actors: [{ ...you, role: 'you', radius, heading: angleFrom(you, middle) }],
  };
}
