import { samePoint } from '../../src/geometry/point.js';
import { gapBetween } from '../../src/physics/screen-point.js';
import type { World } from '../../src/physics/world.js';
import type { Pose, Reaction } from '../scene/bodies.js';
import type { RobotLook } from '../scene/picture.js';

const SECONDS: Record<Reaction, number> = { fooled: 0.7, bumped: 0.35, arrived: 0.8 };
/** In arena units: a body this near to its spot has arrived. */
const ARRIVAL = 8;

/** How the robots take being fooled, bumped, and getting there. It is for show, and no run reads it. */
export class Reactions {
  private readonly live = new Map<number, NonNullable<Pose['reaction']>>();
  private readonly travelling = new Set<number>();
  private readonly unheard = new Set<Reaction>();

  get isAtRest(): boolean {
    return this.live.size === 0;
  }

  of(robot: number): Pose['reaction'] {
    return this.live.get(robot);
  }

  /** Compares a picture's robots with the last one's. A round's first forecast fools nobody anew. */
  notice(before: RobotLook[], after: RobotLook[], isBroadcast = false): void {
    if (before.length !== after.length) {
      this.live.clear();
      this.travelling.clear();
      return;
    }
    after.forEach(({ at, mood }, robot) => {
      if (!samePoint(at, before[robot].at)) this.travelling.add(robot);
      else if (
        mood === 'fooled' &&
        before[robot].mood === 'calm' &&
        (before[robot].faces || isBroadcast)
      )
        this.begin(robot, 'fooled');
    });
  }

  /** Returns the kinds that have begun since the last call. With `isStill`, they are only heard. */
  advance(seconds: number, world: World, isStill: boolean): Reaction[] {
    for (const [robot, { kind, share }] of this.live) {
      const next = share + seconds / SECONDS[kind];
      if (next < 1) this.live.set(robot, { kind, share: next });
      else this.live.delete(robot);
    }
    for (const robot of world.bumped) if (!this.live.has(robot)) this.begin(robot, 'bumped');
    world.bumped.clear();
    for (const robot of this.travelling) {
      const { position, target } = world.bodies[robot];
      if (gapBetween(position, target) > ARRIVAL) continue;
      this.travelling.delete(robot);
      this.begin(robot, 'arrived');
    }
    if (isStill) this.live.clear();
    const begun = [...this.unheard];
    this.unheard.clear();
    return begun;
  }

  private begin(robot: number, kind: Reaction): void {
    // Robots that react together make one sound.
    if (![...this.live.values()].some((other) => other.kind === kind && other.share < 0.5))
      this.unheard.add(kind);
    this.live.set(robot, { kind, share: 0 });
  }
}
