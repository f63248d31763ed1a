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

/** How the first liar takes part: not at all, ramming towards its target, or flown by thrust. */
export type Play = 'calm' | 'shoving' | 'flying';

/** In arena units and seconds. Drag is the share of its speed that the ship loses in a second. */
const SHIP = { thrust: 1500, drag: 2.1, bounce: 0.7 };
/** A change of speed below this is a graze. */
const LEAST_IMPACT = 70;

export interface Impact {
  at: ScreenPoint;
  speed: number;
}

export interface Body {
  readonly position: ScreenPoint;
  velocity: ScreenPoint;
  target: ScreenPoint;
  isLiar: boolean;
}

/** Bodies that chase their targets, in arena units and at a fixed step. */
export class World {
  readonly bodies: Body[];
  /** For a ship: the way that it is pushed, at most 1 long, and what it has hit since last asked. */
  thrust = ORIGIN;
  readonly impacts: Impact[] = [];
  /** The robots that have been knocked. Whoever reads it clears it. */
  readonly bumped = new Set<number>();
  private readonly engine = Matter.Engine.create({
    gravity: { x: 0, y: 0 },
    positionIterations: 3,
  });
  /** The first bodies, in matter-js. The others pass through everything. */
  private readonly solids: Matter.Body[];
  private owed = 0;
  private busyFor = 0;

  /** Unless the play is calm, liars collide too, and the rim is a wall. */
  constructor(
    starts: readonly ScreenPoint[],
    private readonly robots: number,
    readonly radius: number,
    readonly play: Play = 'calm',
  ) {
    const isRough = play !== 'calm';
    const colliding = {
      calm: robots <= MOST_COLLIDING ? robots : 0,
      shoving: starts.length,
      flying: robots + 1,
    }[play];
    this.solids = starts.slice(0, colliding).map(({ x, y }, index) =>
      Matter.Bodies.polygon(x, y, isRough ? 24 : 10, radius * (index < robots ? 1 : 1.3), {
        density: index < robots || play === 'flying' ? 0.001 : 0.004,
        restitution: isRough ? 0.7 : 0.2,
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
    return this.busyFor <= 0 && this.play !== 'flying';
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
    const squeezes = this.play === 'calm' && this.busyFor < PATIENCE.inAll - PATIENCE.jostling;
    for (const solid of this.solids) solid.isSensor = squeezes;
    this.bodies.forEach((body, index) => {
      const { position } = body;
      body.velocity = this.isShip(index) ? this.fly(body) : this.steer(body);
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
      this.play !== 'calm'
    ) {
      // A pair remembers whether it was solid when it first touched.
      if (squeezes) Matter.Pairs.clear(this.engine.pairs);
      Matter.Engine.update(this.engine, STEP * 1000);
      this.solids.forEach((solid, index) => {
        const before = this.bodies[index].velocity;
        this.bodies[index].velocity = between(
          ORIGIN,
          Matter.Body.getVelocity(solid),
          TICKS_PER_SECOND,
        );
        if (index < this.robots && gapBetween(before, this.bodies[index].velocity) > LEAST_IMPACT)
          this.bumped.add(index);
        if (this.play !== 'calm') this.keepInside(index);
        if (this.isShip(index)) this.noteImpact(before, this.bodies[index]);
      });
    }
    this.busyFor = isQuiet ? 0 : this.busyFor - STEP;
  }

  private isShip(index: number): boolean {
    return this.play === 'flying' && index === this.robots;
  }

  private fly({ velocity }: Body): ScreenPoint {
    const push = (axis: 'x' | 'y') =>
      velocity[axis] + (SHIP.thrust * this.thrust[axis] - SHIP.drag * velocity[axis]) * STEP;
    return { x: push('x'), y: push('y') };
  }

  private noteImpact(before: ScreenPoint, { position, velocity }: Body): void {
    const speed = gapBetween(before, velocity);
    if (speed > LEAST_IMPACT)
      this.impacts.push({
        at: stepFrom(position, angleFrom(velocity, before), 1.3 * this.radius),
        speed,
      });
  }

  private steer({ position, velocity, target, isLiar }: Body): ScreenPoint {
    const [robot, liar] =
      this.play === 'shoving' ? [MOTORS.bumpedRobot, MOTORS.rammer] : [MOTORS.robot, MOTORS.liar];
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
    const { position, velocity } = body;
    const outward = Math.max(0, (position.x * velocity.x + position.y * velocity.y) / RIM);
    body.velocity = this.isShip(index)
      ? stepFrom(velocity, angleFrom(position, ORIGIN), (1 + SHIP.bounce) * outward)
      : between(ORIGIN, velocity, 0.5);
  }
}
