// The second, closer view of the destinations. It is laid out in pixels, around its own centre.
import { span } from '../../src/geometry/extent.js';
import type { Ball, Point } from '../../src/geometry/point.js';
import { Lens } from '../../src/physics/lens.js';
import { LEAST_DIAMOND, placeDiamonds, type PlacedDiamond } from './diamonds.js';
import { isLabel, Room } from './labels.js';
import type { DiamondLook, Graphic } from './picture.js';
import { projectGraphics } from './project.js';
import type { Shape } from './shapes.js';

export interface CloseUp {
  /** The view is the square around this ball. */
  camera: Ball;
  /** The most useful come first, in case there is no room for all. */
  diamonds: DiamondLook[];
  graphics: Graphic[];
}

/** The share of the view that the places fill: at least, when it is fitted anew, and at most. */
const FILL = { least: 0.5, fitted: 0.76, most: 0.9 };
/** In the robots' radii, for places that all coincide. */
const LEAST_RADIUS = 0.04;
/** A diamond needs so many squares of its own height, with the room to find its place. */
const SQUARES_EACH = 2.5;
const MOST_DIAMONDS = 16;

/** Half the side of the square around `center` that holds the places. */
const reachFrom = (center: Point, places: Point[]) =>
  Math.max(...places.flatMap((place) => place.map((x, axis) => Math.abs(x - center[axis]))));

/** It stays as it was for as long as it can, or a diamond would not be seen to move. */
export function closeUpCamera(old: Ball | null, places: Point[], robots: Ball): Ball {
  const center = robots.center.map((_, axis) => {
    const [low, high] = span(places, axis);
    return (low + high) / 2;
  });
  const radius = Math.max(reachFrom(center, places), LEAST_RADIUS * robots.radius);
  const fits =
    old &&
    radius >= FILL.least * old.radius &&
    reachFrom(old.center, places) <= FILL.most * old.radius;
  return fits ? old : { center, radius: radius / FILL.fitted };
}

export function layOutCloseUp(
  { camera, diamonds, graphics }: CloseUp,
  width: number,
  height: number,
): { shapes: Shape[]; diamonds: PlacedDiamond[]; leftOut: number } {
  const side = Math.min(width, height);
  const lens = new Lens(camera, { ballSize: side / 2, bandStart: 100 * side });
  const size = Math.max(LEAST_DIAMOND, side / 10.5);
  const fitting = Math.min(MOST_DIAMONDS, (width * height) / (SQUARES_EACH * size * size));
  const shown = diamonds.filter(({ robots }, rank) => robots > 0 || rank + 1 <= fitting);
  const room = new Room(1, { x: width / 2 - 2, y: height / 2 - 2 });
  const { placed, shapes } = placeDiamonds({ diamonds: shown, graphics }, lens, room, size);
  const drawn = projectGraphics(lens, graphics);
  // Beside diamonds there is no room for other text.
  const captions = diamonds.length === 0 ? room.place(drawn.filter(isLabel)) : [];
  return {
    shapes: [...drawn.filter((shape) => !isLabel(shape)), ...shapes, ...captions],
    diamonds: placed,
    leftOut: diamonds.length - placed.length,
  };
}
