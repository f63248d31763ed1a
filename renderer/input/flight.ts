// The arcade's controls, which are held and not pressed, and so are read on every frame.
import { turnBetween } from '../../src/physics/beam.js';
import {
  angleFrom,
  between,
  gapBetween,
  limited,
  ORIGIN,
  RIM,
  type ScreenPoint,
} from '../../src/physics/screen-point.js';
import type { Body } from '../../src/physics/world.js';
import { DEAD_ZONE, standardPads } from './gamepad.js';
import { directionOf, hidesReleases } from './keyboard.js';
import { spotIn } from './pointer.js';

/** In radians a second. */
const TURN = { aimed: 14, withThrust: 5, byKeys: 2.4 };
/** In arena units: the push fades this near the pointer, so that the ship settles there. */
const FULL_PUSH = 120;
/** The push aims from where the ship is about to be, which brakes it in time. */
const SECONDS_AHEAD = 0.2;
/** A thumb on glass feels no spring, so its stick is gentler, above all near the middle. */
const THUMB_PUSH = 0.6;
/** After the beam was last aimed, it waits this long before it follows the thrust again. */
const AIM_SECONDS = 2.5;

/** How far each stick on a touch screen is pushed: at most 1. */
export type Thumbs = Record<'fly' | 'aim', ScreenPoint>;

const isTilted = (tilt: ScreenPoint) => gapBetween(tilt, ORIGIN) > DEAD_ZONE;

function padStick(first: number): ScreenPoint | undefined {
  return standardPads()
    .map((pad) => ({ x: pad.axes[first] ?? 0, y: pad.axes[first + 1] ?? 0 }))
    .find(isTilted);
}

export class FlightControls {
  /** By position, so that the keys lie under one hand on any layout. */
  private readonly keys = new Set<string>();
  private pointer: ScreenPoint | null = null;
  private isPressed = false;
  private sinceAimed = Infinity;

  constructor(
    arena: HTMLElement,
    private readonly thumbs: Thumbs,
    signal: AbortSignal,
  ) {
    const options = { signal };
    const point = (event: PointerEvent) => {
      const [spot, isMouse] = [spotIn(arena, event), event.pointerType === 'mouse'];
      const isOnControl = event.target instanceof Element && event.target.closest('button, .stick');
      this.isPressed = isMouse && !isOnControl && (event.buttons & 1) > 0;
      // A finger in the arena only aims. Anywhere else it is meant for something else.
      if (isOnControl || (!isMouse && gapBetween(spot, ORIGIN) > RIM)) return;
      this.pointer = spot;
      this.sinceAimed = 0;
    };
    for (const name of ['pointermove', 'pointerdown', 'pointerup'] as const)
      addEventListener(name, point, options);
    const press = (event: KeyboardEvent) =>
      hidesReleases(event) ? this.keys.clear() : this.keys.add(event.code);
    addEventListener('keydown', press, options);
    addEventListener('keyup', ({ code }) => this.keys.delete(code), options);
    addEventListener('blur', () => this.keys.clear(), options);
  }

  /** The push on a ship, and where its beam points, `seconds` after it pointed at `heading`. */
  read(body: Body, heading: number, seconds: number) {
    const ship = body.position;
    const { keys, thumbs } = this;
    const thrust = limited(
      padStick(0) ?? this.thumbPush() ?? this.pull(body) ?? directionOf(keys),
      1,
    );
    const aim = isTilted(thumbs.aim) ? thumbs.aim : padStick(2);
    const spin = Number(keys.has('KeyE')) - Number(keys.has('KeyQ'));
    if (aim || spin) this.pointer = null;
    this.sinceAimed = aim || spin || this.isPressed ? 0 : this.sinceAimed + seconds;
    const isPushed = gapBetween(thrust, ORIGIN) > 0;
    if (isPushed && this.sinceAimed > AIM_SECONDS) this.pointer = null;

    const toward = (angle: number, speed: number) =>
      Math.max(-speed * seconds, Math.min(speed * seconds, turnBetween(heading, angle)));
    let turn = spin * TURN.byKeys * seconds;
    if (aim) turn = toward(angleFrom(ORIGIN, aim), TURN.aimed);
    else if (this.pointer) turn = toward(angleFrom(ship, this.pointer), TURN.aimed);
    else if (isPushed && this.sinceAimed > AIM_SECONDS)
      turn = toward(angleFrom(ORIGIN, thrust), TURN.withThrust);
    return { thrust, heading: heading + turn };
  }

  private thumbPush(): ScreenPoint | undefined {
    const tilt = this.thumbs.fly;
    return isTilted(tilt)
      ? between(ORIGIN, tilt, THUMB_PUSH * gapBetween(tilt, ORIGIN))
      : undefined;
  }

  private pull({ position, velocity }: Body): ScreenPoint | undefined {
    const { pointer } = this;
    if (!this.isPressed || !pointer) return undefined;
    const push = (axis: 'x' | 'y') =>
      (pointer[axis] - position[axis] - SECONDS_AHEAD * velocity[axis]) / FULL_PUSH;
    return { x: push('x'), y: push('y') };
  }
}
