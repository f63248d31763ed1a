import { FAR } from '../adversary/situation.js';
import { distance, type Ball, type Point } from '../geometry/point.js';
import { gapBetween, ORIGIN, RIM, type ScreenPoint } from './screen-point.js';

/** How the arena is shared out, in its own units. */
export interface Framing {
  /** The radius of the ball that the camera follows. */
  ballSize: number;
  /** To scale up to here, and logarithmic from here to `FAR` at the rim. */
  bandStart: number;
}

export const FRAMINGS = {
  /** Nothing is far away, so the robots get the room. */
  close: { ballSize: 328, bandStart: RIM },
  /** A narrow band, for far claims and the circles of earlier rounds. */
  ringed: { ballSize: 268, bandStart: 340 },
  open: { ballSize: 225, bandStart: 320 },
  /** To scale, with space to drive around the robots. */
  roomy: { ballSize: 225, bandStart: RIM },
} satisfies Record<string, Framing>;

/** A figure that fills the square, with no rim and no band. */
export const flatFraming = (ballSize: number): Framing => ({ ballSize, bandStart: 1.6 * RIM });

const WIDE = [225, 170, 130, 100, 75, 55, 40].map((ballSize) => ({
  ballSize,
  bandStart: RIM - 20,
}));

/** The closest framing that shows so many radii to scale, if any does. */
export const framingFor = (radii: number): Framing =>
  WIDE.find(({ ballSize, bandStart }) => radii * ballSize <= bandStart) ?? WIDE.at(-1)!;

/** Whether the close framing can show a point, with room for a body. */
export const isClose = (camera: Ball, point: Point): boolean =>
  distance(point, camera.center) <= 1.17 * camera.radius;

/** Maps the plane, or a line, to the arena and back. */
export class Lens {
  /** In radii. */
  private readonly toScale: number;
  private readonly slope: number;

  constructor(
    readonly camera: Ball,
    readonly framing: Framing = FRAMINGS.open,
  ) {
    this.toScale = framing.bandStart / framing.ballSize;
    this.slope = Math.max(0, RIM - framing.bandStart) / Math.log(FAR / this.toScale);
  }

  /** How far from the centre a point so many radii away is drawn. */
  reachOf(radii: number): number {
    const { ballSize, bandStart } = this.framing;
    if (radii <= this.toScale) return radii * ballSize;
    return Math.min(
      Math.max(RIM, bandStart),
      bandStart + this.slope * Math.log(radii / this.toScale),
    );
  }

  toArena(point: Point): ScreenPoint {
    const { center, radius } = this.camera;
    const length = distance(point, center);
    if (length === 0 || !Number.isFinite(length)) return ORIGIN;
    const reach = this.reachOf(length / radius);
    return {
      x: ((point[0] - center[0]) / length) * reach,
      y: center.length === 1 ? 0 : ((center[1] - point[1]) / length) * reach,
    };
  }

  toWorld(given: ScreenPoint): Point {
    const { center, radius } = this.camera;
    const spot = center.length === 1 ? { x: given.x, y: 0 } : given;
    const { ballSize, bandStart } = this.framing;
    const reach = gapBetween(spot, ORIGIN);
    if (reach === 0) return center;
    const radii =
      reach <= bandStart || this.slope === 0
        ? Math.min(reach, RIM) / ballSize
        : Math.min(FAR, this.toScale * Math.exp((reach - bandStart) / this.slope));
    const length = radius * radii;
    return [center[0] + (spot.x / reach) * length, center[1] - (spot.y / reach) * length].slice(
      0,
      center.length,
    );
  }

  /** A length of the plane in arena units, where the picture is to scale. */
  sizeOf(length: number): number {
    return (length / this.camera.radius) * this.framing.ballSize;
  }
}
