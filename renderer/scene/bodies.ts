// The robots and liars where their bodies stand, and all that is attached to them.
import type { Lens } from '../../src/physics/lens.js';
import {
  angleFrom,
  between,
  gapBetween,
  ORIGIN,
  RIM,
  stepFrom,
  type ScreenPoint,
} from '../../src/physics/screen-point.js';
import { ART_RADIUS, type Figure } from './art.js';
import type { LiarLook, Picture, RobotLook } from './picture.js';
import { arrowHead } from './project.js';
import { circle, diamond, label, line, type Paint, type Shape } from './shapes.js';

export interface Pose extends ScreenPoint {
  heading: number;
  speed: number;
}

export interface BodyShapes {
  under: Shape[];
  figures: Figure[];
  over: Shape[];
}

/** Detail thins out as the crowd grows. */
const MOST_NAMED = 30;
const MOST_LINKED = 40;
const MOST_FACES = 150;
const MOST_BADGES = 4;
const LONGEST_NAME = 14;

function shortened(name: string): string {
  const letters = Array.from(name.replace(/\s+/g, ' '));
  return letters.length > LONGEST_NAME
    ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…`
    : letters.join('');
}

/** The side of a body where a name has room: away from its huddle, and from any liar next to it. */
function freeSide(
  pose: Pose,
  waypoint: ScreenPoint,
  liars: readonly Pose[],
  radius: number,
): number {
  const isInHuddle = gapBetween(pose, waypoint) > 6 && pose.speed < 60;
  const outward = gapBetween(pose, ORIGIN) > 20 ? angleFrom(ORIGIN, pose) : Math.PI / 2;
  const usual = isInHuddle ? angleFrom(waypoint, pose) : outward;
  const isFree = (side: number) =>
    liars.every((liar) => gapBetween(liar, stepFrom(pose, side, radius + 19)) > 2 * radius);
  return [0, -1.3, 1.3].map((turn) => usual + turn).find(isFree) ?? usual;
}

/** What the drawing of every body depends on. */
interface Crowd {
  shapes: BodyShapes;
  radius: number;
  count: number;
  liars: Pose[];
}

function addRobot(
  { shapes, radius, count, liars }: Crowd,
  robot: RobotLook,
  pose: Pose,
  waypoint: ScreenPoint,
): void {
  const { x, y, heading: angle, speed } = pose;
  const scale = radius / ART_RADIUS;
  if (count > MOST_FACES) shapes.figures.push({ art: 'speck', x, y, angle: 0, scale });
  else {
    if (speed > 70) shapes.figures.push({ art: 'flame', x, y, angle, scale });
    shapes.figures.push({ art: 'robotHull', x, y, angle, scale });
    shapes.figures.push({
      art: robot.mood,
      ...stepFrom(pose, angle, 2.2 * scale),
      angle: 0,
      scale,
    });
    if (gapBetween(pose, waypoint) > radius) {
      shapes.under.push(
        line([pose, waypoint], { stroke: 'robot', alpha: 0.5 }),
        circle(waypoint, 3, { fill: 'robot' }),
      );
    }
  }
  if (robot.isListening) shapes.figures.push({ art: 'listening', x, y, angle: 0, scale });
  if (robot.isLate)
    shapes.over.push(circle(pose, radius * 1.5, { stroke: 'text', width: 2, dash: [3, 5] }));
  if (robot.isSelected) {
    for (const corner of [1, 3, 5, 7].map((eighth) => (eighth * Math.PI) / 4)) {
      const tip = stepFrom(pose, corner, radius * 1.9 + 5);
      shapes.over.push(
        line([stepFrom(tip, corner + 2.36, 9), tip, stepFrom(tip, corner - 2.36, 9)], {
          stroke: 'text',
          width: 2.4,
        }),
      );
    }
  }
  if (count > MOST_NAMED && !robot.isSelected) return;
  const side = freeSide(pose, waypoint, liars, radius);
  const across = Math.cos(side);
  const anchor = across > 0.5 ? 'start' : across < -0.5 ? 'end' : 'middle';
  shapes.over.push(
    label(
      stepFrom(pose, side, radius + (anchor === 'middle' ? 19 : 12)),
      shortened(robot.name),
      'text',
      18,
      anchor,
    ),
  );
  const badges = robot.heard ?? [];
  badges.slice(0, MOST_BADGES).forEach((letter, i) => {
    const spot = stepFrom(pose, side + (i % 2 ? -1 : 1) * (1.15 + (i >> 1) * 0.9), radius + 8);
    const text = i === MOST_BADGES - 1 && badges.length > MOST_BADGES ? '+' : letter;
    shapes.over.push(diamond(spot, 12.5, { fill: 'liar' }), label(spot, text, 'onAccent', 14));
  });
}

function addLiar(
  { shapes, radius, count }: Crowd,
  liar: LiarLook,
  pose: Pose,
  waypoint: ScreenPoint,
): void {
  const { x, y } = pose;
  const scale = (liar.isDriven ? Math.max(radius, 13) : radius) / ART_RADIUS;
  const size = ART_RADIUS * scale * 1.5;
  if (gapBetween(pose, waypoint) > radius && pose.speed < 200) {
    shapes.under.push(line([pose, waypoint], { stroke: 'liar', width: 3 }));
  }
  if (liar.isDriven)
    shapes.under.push(
      circle(pose, size + 7, { fill: 'liar', fillAlpha: 0.16, stroke: 'liar', width: 2 }),
    );
  if (liar.kind !== 'handle')
    shapes.figures.push({ art: 'liarHull', x, y, angle: (x + y) / 40, scale });
  if (count <= MOST_FACES || liar.isDriven)
    shapes.figures.push({ art: liar.kind, x, y, angle: 0, scale });
  if (count > MOST_NAMED && !liar.isDriven) return;
  const side = angleFrom(ORIGIN, pose) + (gapBetween(pose, ORIGIN) > 0.85 * RIM ? Math.PI / 2 : 0);
  const isHandle = liar.kind === 'handle';
  shapes.over.push(
    label(
      stepFrom(pose, isHandle ? 0 : side, size + (isHandle ? 2 : 19)),
      liar.name,
      isHandle ? 'wall' : 'liar',
      19,
    ),
  );
}

function addTraffic(
  shapes: BodyShapes,
  { pulses, progress }: NonNullable<Picture['traffic']>,
  poses: Pose[],
  radius: number,
): void {
  pulses.forEach(({ from, to, isLie }, i) => {
    const [a, b] = [poses[from], poses[to]];
    if (!a || !b || from === to) return;
    const tone = isLie ? 'liar' : 'robot';
    if (progress === undefined) {
      // Offset to one side, so that the two directions between a pair do not overlap.
      const angle = angleFrom(a, b);
      const ends = [
        stepFrom(a, angle + 0.25, radius + 10),
        stepFrom(b, angle + Math.PI - 0.25, radius + 10),
      ];
      const paint: Paint = { stroke: tone, width: isLie ? 2.6 : 1.6, alpha: isLie ? 1 : 0.6 };
      shapes.under.push(line(ends, paint), arrowHead(ends[0], ends[1], paint, 14));
      return;
    }
    const share = progress * 1.25 - ((i * 7) % 10) / 40;
    if (share <= 0 || share >= 1) return;
    const spot = between(a, b, share);
    shapes.under.push(
      line([between(a, b, Math.max(0, share - 0.1)), spot], {
        stroke: tone,
        width: 2,
        alpha: 0.35,
      }),
    );
    shapes.under.push(isLie ? diamond(spot, 7, { fill: tone }) : circle(spot, 3.2, { fill: tone }));
  });
}

export function drawBodies(
  { robots, liars, traffic }: Picture,
  poses: Pose[],
  lens: Lens,
  radius: number,
): BodyShapes {
  const shapes: BodyShapes = { under: [], figures: [], over: [] };
  const count = poses.length;
  const crowd = { shapes, radius, count, liars: poses.slice(robots.length) };
  liars.forEach((liar, index) => {
    const pose = poses[robots.length + index];
    const alpha = liar.isDriven ? 0.75 : 0.3;
    for (const robot of count <= MOST_LINKED ? (liar.audience ?? []) : []) {
      shapes.under.push(
        line([pose, poses[robot]], { stroke: 'liar', alpha, dash: [2, 7], width: 2 }),
      );
    }
  });
  if (traffic) addTraffic(shapes, traffic, poses, radius);
  robots.forEach((robot, index) => addRobot(crowd, robot, poses[index], lens.toArena(robot.at)));
  liars.forEach((liar, index) => addLiar(crowd, liar, crowd.liars[index], lens.toArena(liar.at)));
  return shapes;
}
