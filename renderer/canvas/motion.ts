import { along, distance, subtract, type Ball } from '../../src/geometry/point.js';
import { bodyRadius, restingSpots } from '../../src/physics/huddle.js';
import { Lens } from '../../src/physics/lens.js';
import {
  angleFrom,
  gapBetween,
  ORIGIN,
  RIM,
  stepFrom,
  type ScreenPoint,
} from '../../src/physics/screen-point.js';
import { World } from '../../src/physics/world.js';
import type { Pose } from '../scene/bodies.js';
import type { Picture } from '../scene/picture.js';

/** Shares of the remaining way that are covered in a second, as exponents. */
const CAMERA_EAGERNESS = 9;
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
  if (share >= 1 || gap < 0.002 || !(gap < 1e4)) return to;
  return {
    center: along(from.center, subtract(to.center, from.center), share),
    radius: from.radius * (to.radius / from.radius) ** share,
  };
}

/** The camera and the bodies, which follow a picture over time. */
export class Motion {
  lens: Lens;
  world: World;
  private headings: number[] = [];
  private isTurning = false;

  constructor(private picture: Picture) {
    this.lens = new Lens(picture.camera, !picture.isToScale);
    // The robots fly in from the rim.
    this.world = this.worldFor((spot, index) =>
      index < picture.robots.length && !picture.isShoving
        ? stepFrom(ORIGIN, angleFrom(ORIGIN, spot) + 0.5 + index * 0.05, RIM)
        : spot,
    );
  }

  get isAtRest(): boolean {
    const isFrozen = this.world.isAtRest || this.picture.pace === 0;
    return isFrozen && !this.isTurning && this.lens.camera === this.picture.camera;
  }

  get poses(): Pose[] {
    return this.world.bodies.map(({ position, velocity }, index) => ({
      x: position.x,
      y: position.y,
      heading: this.headings[index] ?? 0,
      speed: gapBetween(velocity, ORIGIN),
    }));
  }

  follow(picture: Picture): void {
    const old = this.picture;
    this.picture = picture;
    const hasSameBodies =
      old.robots.length === picture.robots.length && old.liars.length === picture.liars.length;
    if (old.isToScale !== picture.isToScale)
      this.lens = new Lens(this.lens.camera, !picture.isToScale);
    if (!hasSameBodies || old.isShoving !== picture.isShoving) {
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
    if (this.lens.camera !== picture.camera) {
      this.moveCamera(easeCamera(this.lens.camera, picture.camera, share(CAMERA_EAGERNESS)));
    }
    if (isInstant && !picture.isShoving) world.arrive();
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
      const turn = Math.atan2(Math.sin(wanted - heading), Math.cos(wanted - heading));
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
      if (gap > Math.max(14, radius * 1.35) || gap >= nearest) return;
      nearest = gap;
      best = isLiar ? { kind: 'liar', index: index - robots } : { kind: 'robot', index };
    });
    return best;
  }

  private targets(): ScreenPoint[] {
    const { robots, liars, isShoving } = this.picture;
    const radius = bodyRadius(robots.length + liars.length);
    const waypoints = robots.map(({ at }) => at);
    // A rammer or a handle goes to its very spot, and does not wait beside a robot that is on it.
    if (isShoving || liars[0]?.kind === 'handle') {
      return [
        ...restingSpots(this.lens, waypoints, [], radius),
        ...liars.map(({ at }) => this.lens.toArena(at)),
      ];
    }
    return restingSpots(
      this.lens,
      waypoints,
      liars.map(({ at }) => at),
      radius,
    );
  }

  private worldFor(startOf: (target: ScreenPoint, index: number) => ScreenPoint): World {
    const targets = this.targets();
    const world = new World(
      targets.map(startOf),
      this.picture.robots.length,
      bodyRadius(targets.length),
      this.picture.isShoving,
    );
    world.aim(targets);
    return world;
  }

  /** The bodies ride along with their waypoints, so that a zoom is not felt as a push. */
  private moveCamera(camera: Ball): void {
    this.lens = new Lens(camera, this.lens.hasBand);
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
