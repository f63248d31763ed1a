// The robots and liars where their bodies stand, and all that is attached to them.
import { BEAM } from '../../src/physics/beam.js';
import type { Lens } from '../../src/physics/lens.js';
import {
  angleFrom,
  between,
  gapBetween,
  ORIGIN,
  stepFrom,
  type ScreenPoint,
} from '../../src/physics/screen-point.js';
import { ART_RADIUS, type Figure } from './art.js';
import type { Room } from './labels.js';
import type { LiarLook, Picture, RobotLook } from './picture.js';
import {
  arc,
  circle,
  diamond,
  label,
  labelBeside,
  line,
  polygon,
  type Label,
  type Shape,
} from './shapes.js';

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

const outwardFrom = (pose: Pose, at: readonly number[]) =>
  at.length === 1 ? -Math.PI / 2 : angleFrom(ORIGIN, pose);

/** What the drawing of every body depends on. */
interface Crowd {
  shapes: BodyShapes;
  radius: number;
  count: number;
  isFlying: boolean;
  room: Room;
  names: Label[];
}

function addRobot(crowd: Crowd, robot: RobotLook, pose: Pose, waypoint: ScreenPoint): void {
  const { shapes, radius, count } = crowd;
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
    shapes.over.push(
      // In a huddle, the ring alone could be anyone's.
      circle(pose, radius * 1.15, { fill: 'arena', fillAlpha: 0.6 }),
      circle(pose, radius * 1.5, { stroke: 'text', width: 2, dash: [3, 5] }),
    );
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
  const isInHuddle = gapBetween(pose, waypoint) > 6 && speed < 60;
  const side = isInHuddle ? angleFrom(waypoint, pose) : outwardFrom(pose, robot.at);
  const { heard = [] } = robot;
  if (heard.length > 0) {
    const text =
      heard.length > MOST_BADGES ? `${heard.slice(0, MOST_BADGES - 1).join('')}+` : heard.join('');
    const [half, tall] = [4.8 * (text.length - 1), 10.5].map((size) => size * crowd.room.typeScale);
    const { x: middle, y: level } = crowd.room.claim(
      { x, y, gap: radius * 1.05 + 2, angle: side },
      tall + half,
      tall,
    );
    const ends = [half, -half].flatMap((offset, i) =>
      arc({ x: middle + offset, y: level }, tall, (i - 0.5) * Math.PI, (i + 0.5) * Math.PI, 8),
    );
    shapes.over.push(
      polygon(ends, { fill: 'liar' }),
      label({ x: middle, y: level }, text, 'onAccent', 14),
    );
  }
  const name = shortened(robot.name);
  if (name) crowd.names.push(labelBeside({ x, y, gap: radius + 6, angle: side }, name, 'text', 18));
}

function addLiar(crowd: Crowd, liar: LiarLook, pose: Pose, waypoint: ScreenPoint): void {
  const { shapes, radius, count } = crowd;
  const { x, y } = pose;
  const scale =
    ((liar.isDriven ? Math.max(radius, 13) : radius) / ART_RADIUS) * (liar.role ? 0.7 : 1);
  const size = ART_RADIUS * scale * 1.5;
  if (gapBetween(pose, waypoint) > radius && pose.speed < 200 && !crowd.isFlying)
    shapes.under.push(line([pose, waypoint], { stroke: 'liar', width: 3 }));
  if (liar.role === 'asleep')
    shapes.under.push(circle(pose, size + 12, { stroke: 'good', width: 3, dash: [6, 6] }));
  else if (liar.isDriven && !crowd.isFlying)
    shapes.under.push(
      circle(pose, size + 7, { fill: 'liar', fillAlpha: 0.16, stroke: 'liar', width: 2 }),
    );
  if (liar.kind !== 'handle')
    shapes.figures.push({ art: 'liarHull', x, y, angle: (x + y) / 40, scale });
  if (count <= MOST_FACES || liar.isDriven)
    shapes.figures.push({
      art: liar.role === 'asleep' ? 'halted' : liar.kind,
      x,
      y,
      angle: 0,
      scale,
    });
  if (!liar.name || (count > MOST_NAMED && !liar.isDriven)) return;
  const isHandle = liar.kind === 'handle';
  const angle = isHandle ? 0 : outwardFrom(pose, liar.at);
  crowd.names.push(
    labelBeside(
      { x, y, gap: size + 4, angle },
      shortened(liar.name),
      isHandle ? 'star' : 'liar',
      19,
    ),
  );
}

function beamOf(ship: Pose): Shape[] {
  const edge = arc(ship, BEAM.length, ship.heading - BEAM.spread, ship.heading + BEAM.spread, 10);
  return [
    polygon([ship, ...edge], {
      fill: 'liar',
      fillAlpha: 0.2,
      stroke: 'liar',
      alpha: 0.7,
      width: 1.5,
    }),
  ];
}

function addTraffic(
  shapes: BodyShapes,
  { pulses, progress }: NonNullable<Picture['traffic']>,
  poses: Pose[],
): void {
  pulses.forEach(({ from, to, isLie }, i) => {
    const [a, b] = [poses[from], poses[to]];
    if (!a || !b || from === to) return;
    const tone = isLie ? 'liar' : 'robot';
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

/** The graphics' captions are placed here too, since they must keep off the bodies. */
export function drawBodies(
  { robots, liars, traffic, play, labelScale = 1 }: Picture,
  poses: Pose[],
  lens: Lens,
  radius: number,
  room: Room,
  captions: readonly Label[],
): BodyShapes {
  const shapes: BodyShapes = { under: [], figures: [], over: [] };
  const count = poses.length;
  const isFlying = play === 'flying';
  if (count <= MOST_NAMED)
    poses.forEach((pose, index) => room.block(pose, radius * (index < robots.length ? 1.05 : 1.5)));
  const crowd: Crowd = { shapes, radius, count, isFlying, room, names: [] };
  if (isFlying) shapes.under.push(...beamOf(poses[robots.length]));
  liars.forEach((liar, index) => {
    const pose = poses[robots.length + index];
    const alpha = liar.isDriven || liars.length === 1 ? 0.9 : 0.4;
    for (const robot of count <= MOST_LINKED && !isFlying ? (liar.audience ?? []) : []) {
      shapes.under.push(
        line([pose, poses[robot]], { stroke: 'liar', alpha, dash: [3, 7], width: 2.5 }),
      );
    }
  });
  if (traffic) addTraffic(shapes, traffic, poses);
  robots.forEach((robot, index) => addRobot(crowd, robot, poses[index], lens.toArena(robot.at)));
  liars.forEach((liar, index) =>
    addLiar(crowd, liar, poses[robots.length + index], lens.toArena(liar.at)),
  );
  const labels = [...crowd.names, ...captions].map((each) => ({
    ...each,
    size: each.size * labelScale,
  }));
  shapes.over.push(...room.place(labels));
  return shapes;
}
