import Matter from 'matter-js';
import {
  angleFrom,
  between,
  gapBetween,
  limited,
  ORIGIN,
  RIM,
  stepFrom,
  type ScreenPoint,
} from './screen-point.js';

/** In arena units and seconds. */
interface Motor {
  topSpeed: number;
  thrust: number;
  /** How fast the last stretch is closed. */
  eagerness: number;
}

const MOTORS = {
  robot: { topSpeed: 900, thrust: 4200, eagerness: 8 },
  liar: { topSpeed: 2600, thrust: 60_000, eagerness: 28 },
  // In a shoving match robots are slow to recover, and the liar needs a run-up.
  bumpedRobot: { topSpeed: 190, thrust: 330, eagerness: 2.6 },
  rammer: { topSpeed: 640, thrust: 3600, eagerness: 9 },
} satisfies Record<string, Motor>;

/** Short enough that nothing passes through a robot at top speed. */
const STEP = 1 / 180;
/** matter-js counts velocities in units per sixtieth of a second. */
const TICKS_PER_SECOND = 60;
/** Collisions in a larger crowd cost more than a frame, and are too small to see. */
const MOST_COLLIDING = 120;
const RESTING_SPEED = 3;
/** In seconds. Robots that are still jostling after the first squeeze past each other to their slots. */
const PATIENCE = { jostling: 0.7, inAll: 5 };

export interface Body {
  readonly position: ScreenPoint;
  velocity: ScreenPoint;
  target: ScreenPoint;
  isLiar: boolean;
}

/** Bodies that chase their targets, in arena units and at a fixed step. */
export class World {
  readonly bodies: Body[];
  private readonly engine = Matter.Engine.create({
    gravity: { x: 0, y: 0 },
    positionIterations: 3,
  });
  /** The first bodies, in matter-js. The others pass through everything. */
  private readonly solids: Matter.Body[];
  private owed = 0;
  private busyFor = 0;

  /** In a shoving match the liars collide too, and the rim is a wall. */
  constructor(
    starts: readonly ScreenPoint[],
    robots: number,
    readonly radius: number,
    readonly isShoving = false,
  ) {
    const colliding = isShoving ? starts.length : robots <= MOST_COLLIDING ? robots : 0;
    this.solids = starts.slice(0, colliding).map(({ x, y }, index) =>
      Matter.Bodies.polygon(x, y, isShoving ? 24 : 10, radius * (index < robots ? 1 : 1.3), {
        density: index < robots ? 0.001 : 0.004,
        restitution: isShoving ? 0.7 : 0.2,
        friction: 0,
        frictionStatic: 0,
        frictionAir: 0,
        inertia: Infinity,
      }),
    );
    Matter.Composite.add(this.engine.world, this.solids);
    this.bodies = starts.map((start, index) => ({
      position: this.solids[index]?.position ?? { ...start },
      velocity: ORIGIN,
      target: start,
      isLiar: index >= robots,
    }));
  }

  get isAtRest(): boolean {
    return this.busyFor <= 0;
  }

  aim(targets: readonly ScreenPoint[]): void {
    this.bodies.forEach((body, index) => {
      if (gapBetween(body.target, targets[index]) > 0) this.busyFor = PATIENCE.inAll;
      body.target = targets[index];
    });
  }

  /** Puts a body somewhere without pushing it, as when the camera moves. */
  place(index: number, spot: ScreenPoint): void {
    if (index < this.solids.length) Matter.Body.setPosition(this.solids[index], spot);
    else Object.assign(this.bodies[index].position, spot);
  }

  /** Ends all movement at once, for those who ask for none. */
  arrive(): void {
    this.bodies.forEach((body, index) => {
      this.place(index, body.target);
      body.velocity = ORIGIN;
    });
    this.busyFor = 0;
  }

  advance(seconds: number): void {
    for (this.owed += seconds; this.owed >= STEP; this.owed -= STEP) {
      if (!this.isAtRest) this.step();
    }
  }

  private step(): void {
    let isQuiet = true;
    const squeezes = !this.isShoving && this.busyFor < PATIENCE.inAll - PATIENCE.jostling;
    for (const solid of this.solids) solid.isSensor = squeezes;
    this.bodies.forEach((body, index) => {
      const { position } = body;
      body.velocity = this.steer(body);
      const solid = this.solids[index];
      if (solid)
        Matter.Body.setVelocity(solid, between(ORIGIN, body.velocity, 1 / TICKS_PER_SECOND));
      else
        this.place(index, {
          x: position.x + body.velocity.x * STEP,
          y: position.y + body.velocity.y * STEP,
        });
      isQuiet &&=
        gapBetween(body.velocity, ORIGIN) < RESTING_SPEED && gapBetween(position, body.target) < 1;
    });
    if (
      this.solids.some(
        (_, index) => gapBetween(this.bodies[index].velocity, ORIGIN) > RESTING_SPEED / 10,
      ) ||
      this.isShoving
    ) {
      // A pair remembers whether it was solid when it first touched.
      if (squeezes) Matter.Pairs.clear(this.engine.pairs);
      Matter.Engine.update(this.engine, STEP * 1000);
      this.solids.forEach((solid, index) => {
        this.bodies[index].velocity = between(
          ORIGIN,
          Matter.Body.getVelocity(solid),
          TICKS_PER_SECOND,
        );
        if (this.isShoving) this.keepInside(index);
      });
    }
    this.busyFor = isQuiet ? 0 : this.busyFor - STEP;
  }

  private steer({ position, velocity, target, isLiar }: Body): ScreenPoint {
    const [robot, liar] = this.isShoving
      ? [MOTORS.bumpedRobot, MOTORS.rammer]
      : [MOTORS.robot, MOTORS.liar];
    const { topSpeed, thrust, eagerness } = isLiar ? liar : robot;
    const speed = Math.min(topSpeed, gapBetween(position, target) * eagerness);
    // Keeping a little to one side lets two robots that meet head on pass each other.
    const wanted = stepFrom(ORIGIN, angleFrom(position, target) + (isLiar ? 0 : 0.06), speed);
    const push = limited({ x: wanted.x - velocity.x, y: wanted.y - velocity.y }, thrust * STEP);
    return { x: velocity.x + push.x, y: velocity.y + push.y };
  }

  private keepInside(index: number): void {
    const body = this.bodies[index];
    if (gapBetween(body.position, ORIGIN) <= RIM) return;
    this.place(index, limited(body.position, RIM));
    body.velocity = between(ORIGIN, body.velocity, 0.5);
  }
}
