// The robots and liars where their bodies stand, and all that is attached to them.
import { groupByPlace } from '../../src/geometry/huddles.js';
import { smallestBall } from '../../src/geometry/smallest-ball.js';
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
import { BULK } from '../../src/physics/spacing.js';
import { ART_RADIUS, type Figure } from './art.js';
import { placeDiamonds, type PlacedDiamond } from './diamonds.js';
import type { Room } from './labels.js';
import type { LiarLook, Picture, RobotLook } from './picture.js';
import { arrow, tag } from './pointers.js';
import {
  arc,
  circle,
  diamond,
  labelBeside,
  line,
  polygon,
  type Label,
  type Paint,
  type Shape,
} from './shapes.js';

export type Reaction = 'fooled' | 'bumped' | 'arrived';

export interface Pose extends ScreenPoint {
  heading: number;
  speed: number;
  /** How a robot takes what has just happened to it. `share` goes from 0 to 1 while it lasts. */
  reaction?: { kind: Reaction; share: number };
}

export interface BodyShapes {
  under: Shape[];
  figures: Figure[];
  over: Shape[];
  diamonds: PlacedDiamond[];
}

/** Detail thins out as the crowd grows. */
export const MOST_NAMED = 30;
const MOST_LINKED = 40;
const MOST_FACES = 150;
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

/** A fooled robot starts and shakes its head, a bumped one flinches, and one that arrives bounces. */
function posture({ reaction }: Pose): { face?: Figure['art']; swell: number; turn: number } {
  if (!reaction) return { swell: 1, turn: 0 };
  const { kind, share } = reaction;
  const wave = (times: number) => Math.sin(times * Math.PI * share) * (1 - share);
  if (kind === 'fooled') return { face: 'startled', swell: 1 + 0.3 * wave(1), turn: 0.6 * wave(5) };
  if (kind === 'bumped') return { face: 'wincing', swell: 1 - 0.25 * wave(3), turn: 0.3 * wave(2) };
  return { face: 'glad', swell: 1 + 0.22 * Math.abs(wave(3)), turn: 0 };
}

function addRobot(crowd: Crowd, robot: RobotLook, pose: Pose, waypoint: ScreenPoint): void {
  const { shapes, radius, count } = crowd;
  const { x, y, speed } = pose;
  const { face = robot.mood, swell, turn } = posture(pose);
  const [angle, scale] = [pose.heading + turn, (swell * radius) / ART_RADIUS];
  if (count > MOST_FACES) shapes.figures.push({ art: 'speck', x, y, angle: 0, scale });
  else {
    if (speed > 70) shapes.figures.push({ art: 'flame', x, y, angle, scale });
    shapes.figures.push({ art: 'robotHull', x, y, angle, scale });
    shapes.figures.push({
      art: face,
      ...stepFrom(pose, angle, 2.2 * scale),
      angle: turn,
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
  if (robot.isCutOff) shapes.figures.push({ art: 'veil', x, y, angle: 0, scale });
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
  const isInHuddle = gapBetween(pose, waypoint) > radius / 2 && speed < 60;
  const side = isInHuddle ? angleFrom(waypoint, pose) : outwardFrom(pose, robot.at);
  if (robot.tag)
    shapes.over.push(
      ...tag(crowd.room, { x, y, gap: BULK.robot * radius, angle: side }, robot.tag),
    );
  const name = shortened(robot.name);
  if (name)
    crowd.names.push(
      labelBeside({ x, y, gap: BULK.robot * radius + 3, angle: side }, name, 'text', 18),
    );
}

function addLiar(crowd: Crowd, liar: LiarLook, pose: Pose, waypoint: ScreenPoint): void {
  const { shapes, radius, count } = crowd;
  const { x, y } = pose;
  const scale =
    ((liar.isDriven ? Math.max(radius, 13) : radius) / ART_RADIUS) * (liar.role ? 0.7 : 1);
  const size = ART_RADIUS * scale * 1.5;
  if (gapBetween(pose, waypoint) > radius / 2 && pose.speed < 200 && !crowd.isFlying)
    shapes.under.push(
      line([pose, waypoint], { stroke: 'liar', width: 4 }),
      circle(waypoint, 5, { fill: 'liar' }),
    );
  if (liar.role === 'asleep')
    shapes.under.push(circle(pose, size + 12, { stroke: 'good', width: 3, dash: [6, 6] }));
  else if (liar.isTethered)
    shapes.under.push(circle(pose, size + 9, { stroke: 'liar', width: 2, dash: [8, 6] }));
  if (liar.isDriven && !crowd.isFlying)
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
      { x, y, gap: size + (liar.isDriven || liar.isTethered ? 11 : 5), angle },
      shortened(liar.name),
      isHandle ? 'star' : 'liar',
      isHandle ? 19 : 24,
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

/** A plate under robots that share a point, so that they read as one place. */
function plates(robots: RobotLook[], poses: Pose[], radius: number): Shape[] {
  return groupByPlace(robots.map(({ at }) => at)).flatMap((huddle) => {
    if (huddle.length < 2 || huddle.some((robot) => poses[robot].speed > 60)) return [];
    const { center, radius: reach } = smallestBall(huddle.map((i) => [poses[i].x, poses[i].y]));
    const paint = { fill: 'robot', fillAlpha: 0.14 } as const;
    return circle({ x: center[0], y: center[1] }, reach + 1.3 * radius, paint);
  });
}

/** An arrow points at the robot's true destination, and stops short of a diamond that stands there. */
function arrows(robots: RobotLook[], { poses, lens, radius }: Stand, diamonds: PlacedDiamond[]) {
  return robots.flatMap(({ goesTo, mood, isFaded }, index) => {
    if (!goesTo) return [];
    const end = lens.toArena(goesTo);
    const drawn = diamonds.find((each) => gapBetween(each, end) < each.halfHeight);
    return arrow(
      [poses[index], end],
      [1.5 * radius, drawn ? drawn.halfWidth : 19],
      mood === 'fooled' ? 'liar' : 'robot',
      isFaded ? 0.25 : 0.8,
    );
  });
}

/** How the bodies stand in one frame. */
export interface Stand {
  poses: Pose[];
  lens: Lens;
  radius: number;
  /** In arena units. */
  diamondHeight: number;
}

/** Diamonds, flags and the graphics' captions are placed here too, since they must keep off the bodies. */
export function drawBodies(
  picture: Picture,
  stand: Stand,
  room: Room,
  captions: readonly Label[],
): BodyShapes {
  const { robots, liars, traffic, play, labelScale = 1 } = picture;
  const { poses, lens, radius } = stand;
  const count = poses.length;
  const isFlying = play === 'flying';
  if (count <= MOST_LINKED)
    poses.forEach((pose, i) =>
      room.block(pose, radius * BULK[i < robots.length ? 'robot' : 'liar']),
    );
  const { placed, shapes: under } = placeDiamonds(picture, lens, room, stand.diamondHeight);
  for (const { goesTo } of robots) if (goesTo) room.block(lens.toArena(goesTo), 12);
  const shapes: BodyShapes = { under, figures: [], over: [], diamonds: placed };
  const crowd: Crowd = { shapes, radius, count, isFlying, room, names: [] };
  if (picture.isMatch && !picture.bodyScale && count <= MOST_LINKED)
    shapes.under.push(...plates(robots, poses, radius));
  if (isFlying) shapes.under.push(...beamOf(poses[robots.length]));
  liars.forEach((liar, index) => {
    const pose = poses[robots.length + index];
    const alpha = liar.isDriven || liars.length === 1 ? 0.7 : 0.4;
    // A match has arrows as well, and these lines step back for them. Each dash would also cost a stroke.
    const paint: Paint = picture.isMatch
      ? { alpha: 0.7 * alpha, width: 1.2 }
      : { alpha, dash: [3, 7], width: 2.5 };
    for (const robot of count <= MOST_LINKED && !isFlying ? (liar.audience ?? []) : [])
      shapes.under.push(line([pose, poses[robot]], { stroke: 'liar', ...paint }));
  });
  shapes.under.push(...arrows(robots, stand, placed));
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
