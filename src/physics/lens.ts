import { FAR } from '../adversary/situation.js';
import { distance, type Ball, type Point } from '../geometry/point.js';
import { gapBetween, ORIGIN, RIM, type ScreenPoint } from './screen-point.js';

/** The size on screen of the ball that the camera follows. */
export const BALL_SIZE = 225;
/** In radii: to scale up to here, and logarithmic from here to `FAR` at the rim. */
const TO_SCALE = 1.42;
export const BAND_START = TO_SCALE * BALL_SIZE;
const BAND_SLOPE = (RIM - BAND_START) / Math.log(FAR / TO_SCALE);

export const radiiToArena = (radii: number): number =>
  radii <= TO_SCALE
    ? radii * BALL_SIZE
    : Math.min(RIM, BAND_START + BAND_SLOPE * Math.log(radii / TO_SCALE));

const arenaToRadii = (length: number) =>
  length <= BAND_START
    ? length / BALL_SIZE
    : Math.min(FAR, TO_SCALE * Math.exp((length - BAND_START) / BAND_SLOPE));

/** Maps the plane to the arena and back. */
export class Lens {
  /** Without the band, everything is to scale out to the rim. */
  constructor(
    readonly camera: Ball,
    readonly hasBand = true,
  ) {}

  /** How far from the centre the picture is to scale, in arena units. */
  get trueReach(): number {
    return this.hasBand ? BAND_START : RIM;
  }

  toArena(point: Point): ScreenPoint {
    const { center, radius } = this.camera;
    const length = distance(point, center);
    if (length === 0 || !Number.isFinite(length)) return ORIGIN;
    const reach = this.hasBand ? radiiToArena(length / radius) : Math.min(RIM, this.sizeOf(length));
    return {
      x: ((point[0] - center[0]) / length) * reach,
      y: ((center[1] - point[1]) / length) * reach,
    };
  }

  toWorld(spot: ScreenPoint): Point {
    const { center, radius } = this.camera;
    const reach = gapBetween(spot, ORIGIN);
    if (reach === 0) return center;
    const length = radius * (this.hasBand ? arenaToRadii(reach) : Math.min(reach, RIM) / BALL_SIZE);
    return [center[0] + (spot.x / reach) * length, center[1] - (spot.y / reach) * length];
  }

  /** A length of the plane in arena units, where the picture is to scale. */
  sizeOf(length: number): number {
    return (length / this.camera.radius) * BALL_SIZE;
  }
}
