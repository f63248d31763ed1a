import { along, distance, subtract, type Ball } from '../../src/geometry/point.js';
import { turnBetween } from '../../src/physics/beam.js';
import { FRAMINGS, Lens, type Framing } from '../../src/physics/lens.js';
import { bodyRadius, restingSpots } from '../../src/physics/resting-spots.js';
import {
  angleFrom,
  gapBetween,
  ORIGIN,
  RIM,
  stepFrom,
  type ScreenPoint,
} from '../../src/physics/screen-point.js';
import { spaced } from '../../src/physics/spacing.js';
import { World } from '../../src/physics/world.js';
import type { Pose } from '../scene/bodies.js';
import type { Picture } from '../scene/picture.js';
import { Reactions } from './reactions.js';

/** Shares of the remaining way that are covered in a second, as exponents. */
const CAMERA_EAGERNESS = 7;
const TURN_EAGERNESS = 12;

export interface Hit {
  kind: 'robot' | 'liar';
  index: number;
}

function cameraGap(from: Ball, to: Ball): number {
  return Math.abs(Math.log(to.radius / from.radius)) + distance(from.center, to.center) / to.radius;
}

function easeCamera(from: Ball, to: Ball, share: number): Ball {
  const gap = cameraGap(from, to);
  // Another scenario altogether is cut to, not flown to.
  if (share >= 1 || gap < 0.002 || !(gap < 1e4) || from.center.length !== to.center.length)
    return to;
  return {
    center: along(from.center, subtract(to.center, from.center), share),
    radius: from.radius * (to.radius / from.radius) ** share,
  };
}

function easeFraming(from: Framing, to: Framing, share: number): Framing {
  const [ballSize, bandStart] = (['ballSize', 'bandStart'] as const).map(
    (key) => from[key] + (to[key] - from[key]) * share,
  );
  return Math.abs(ballSize - to.ballSize) + Math.abs(bandStart - to.bandStart) < 0.5
    ? to
    : { ballSize, bandStart };
}

const isCalm = ({ play = 'calm' }: Picture) => play === 'calm';

/** The camera and the bodies, which follow a picture over time. */
export class Motion {
  lens: Lens;
  world: World;
  readonly reactions = new Reactions();
  /** Enlarges the bodies on a small screen. */
  private boost = 1;
  private headings: number[] = [];
  private isTurning = false;

  constructor(private picture: Picture) {
    this.lens = new Lens(picture.camera, picture.framing);
    // The robots fly in from the rim.
    this.world = this.worldFor((spot, index) =>
      index < picture.robots.length && isCalm(picture)
        ? stepFrom(ORIGIN, angleFrom(ORIGIN, spot) + 0.5 + index * 0.05, RIM)
        : spot,
    );
  }

  get isAtRest(): boolean {
    const isFrozen = this.world.isAtRest || this.picture.pace === 0;
    return isFrozen && !this.isTurning && this.hasFramed;
  }

  private get hasFramed(): boolean {
    const { camera, framing = FRAMINGS.open } = this.picture;
    return this.lens.camera === camera && this.lens.framing === framing;
  }

  /** Where bodies decide a move, their size is part of the game and must not depend on the screen. */
  private get radius(): number {
    const { robots, liars, bodyScale = 1 } = this.picture;
    const boost = isCalm(this.picture) ? this.boost * bodyScale : 1;
    return boost * bodyRadius(robots.length + liars.length);
  }

  /** For a ship: pushes it, and turns its beam. */
  fly(thrust: ScreenPoint, heading: number): void {
    this.world.thrust = thrust;
    this.headings[this.picture.robots.length] = heading;
    this.world.aim(this.targets());
  }

  get poses(): Pose[] {
    return this.world.bodies.map(({ position, velocity }, index) => ({
      x: position.x,
      y: position.y,
      heading: this.headings[index] ?? 0,
      speed: gapBetween(velocity, ORIGIN),
      reaction: this.reactions.of(index),
    }));
  }

  follow(picture: Picture, boost = this.boost): void {
    const old = this.picture;
    [this.picture, this.boost] = [picture, boost];
    this.reactions.notice(
      picture.isMatch ? old.robots : [],
      picture.robots,
      Boolean(picture.traffic),
    );
    const hasSameBodies =
      old.robots.length === picture.robots.length && old.liars.length === picture.liars.length;
    if (!hasSameBodies || old.play !== picture.play || this.world.radius !== this.radius) {
      const { bodies } = this.world;
      this.world = this.worldFor((spot, index) => (hasSameBodies ? bodies[index].position : spot));
    }
    this.world.aim(this.targets());
  }

  /** With `isInstant`, everything is where it is going, except in a game that is about movement. */
  advance(seconds: number, isInstant: boolean): void {
    const { picture, world } = this;
    const pace = picture.pace ?? 1;
    const share = (eagerness: number) =>
      isInstant ? 1 : 1 - Math.exp(-eagerness * seconds * Math.max(1, pace));
    if (!this.hasFramed) {
      const eased = share(CAMERA_EAGERNESS);
      const { camera, framing } = this.lens;
      this.moveCamera(
        new Lens(
          easeCamera(camera, picture.camera, eased),
          easeFraming(framing, picture.framing ?? FRAMINGS.open, eased),
        ),
      );
    }
    if (isInstant && isCalm(picture)) world.arrive();
    else world.advance(seconds * pace);

    this.isTurning = false;
    picture.robots.forEach(({ faces }, index) => {
      const { position, velocity } = world.bodies[index];
      const heading = this.headings[index] ?? angleFrom(position, ORIGIN);
      const sight = faces ? this.lens.toArena(faces) : ORIGIN;
      const isMoving = !world.isAtRest && gapBetween(velocity, ORIGIN) > 40;
      const wanted = isMoving
        ? angleFrom(ORIGIN, velocity)
        : gapBetween(position, sight) > 3
          ? angleFrom(position, sight)
          : heading;
      const turn = turnBetween(heading, wanted);
      this.headings[index] = heading + turn * share(TURN_EAGERNESS);
      this.isTurning ||= Math.abs(turn) > 0.03;
    });
  }

  /** The body under a spot. Where they overlap, the nearest wins. */
  hitAt(spot: ScreenPoint): Hit | null {
    const { bodies, radius } = this.world;
    const robots = this.picture.robots.length;
    let best: Hit | null = null;
    let nearest = Infinity;
    bodies.forEach(({ position, isLiar }, index) => {
      const gap = gapBetween(position, spot) - (isLiar ? radius / 2 : 0);
      if (gap > Math.max(14, radius * 1.35 * this.boost) || gap >= nearest) return;
      nearest = gap;
      best = isLiar ? { kind: 'liar', index: index - robots } : { kind: 'robot', index };
    });
    return best;
  }

  /** Robots that share a point are drawn around it, and each of their bodies stands for that point. */
  placeMeantBy(spot: ScreenPoint): ScreenPoint {
    const { bodies, radius } = this.world;
    const { robots, play = 'calm' } = this.picture;
    const robot = robots.find((_, index) => gapBetween(bodies[index].position, spot) < radius);
    return robot && play === 'calm' ? this.lens.toArena(robot.at) : spot;
  }

  /** Where an accomplice trails the ship. */
  private inWake(place: number): ScreenPoint {
    const ship = this.picture.robots.length;
    return stepFrom(
      this.world.bodies[ship].position,
      (this.headings[ship] ?? 0) + Math.PI + (place % 2 ? 0.5 : -0.5),
      2.6 * this.world.radius,
    );
  }

  private targets(): ScreenPoint[] {
    const { robots, liars, play } = this.picture;
    const { radius } = this;
    const waypoints = robots.map(({ at }) => at);
    // A rammer or a handle goes to its very spot, and does not wait beside a robot that is on it.
    if (!isCalm(this.picture) || liars[0]?.kind === 'handle') {
      return [
        ...restingSpots(this.lens, waypoints, [], radius),
        ...liars.map(({ at, role }, index) =>
          play === 'flying' && role === 'crew' ? this.inWake(index) : this.lens.toArena(at),
        ),
      ];
    }
    const spots = restingSpots(
      this.lens,
      waypoints,
      liars.map(({ at }) => at),
      radius,
      // A player takes the middle of a huddle for its place.
      this.picture.wall ?? (this.picture.isMatch ? null : undefined),
    );
    if (!this.picture.isMatch) return spots;
    const goals = this.picture.graphics.flatMap((each) =>
      each.kind === 'pin' && (each.glyph === 'flag' || each.glyph === 'star')
        ? this.lens.toArena(each.at)
        : [],
    );
    return spaced(spots, robots.length, radius, goals);
  }

  private worldFor(startOf: (target: ScreenPoint, index: number) => ScreenPoint): World {
    const targets = this.targets();
    const world = new World(
      targets.map(startOf),
      this.picture.robots.length,
      this.radius,
      this.picture.play,
    );
    world.aim(targets);
    return world;
  }

  /** The bodies ride along with their waypoints, so that a zoom is not felt as a push. */
  private moveCamera(lens: Lens): void {
    this.lens = lens;
    const targets = this.targets();
    this.world.bodies.forEach(({ position, target, isLiar }, index) => {
      if (isLiar) return;
      this.world.place(index, {
        x: position.x + targets[index].x - target.x,
        y: position.y + targets[index].y - target.y,
      });
    });
    this.world.aim(targets);
  }
}
