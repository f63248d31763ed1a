/** A place on screen, in arena units: the centre is the origin and y points down. */
export interface ScreenPoint {
  x: number;
  y: number;
}

/** The arena's radius. */
export const RIM = 400;

/** The room that a drawing leaves outside the rim, for a liar that stands on it. */
export const BEYOND_RIM = 38;

export const ORIGIN: ScreenPoint = { x: 0, y: 0 };

export const gapBetween = (a: ScreenPoint, b: ScreenPoint): number =>
  Math.hypot(a.x - b.x, a.y - b.y);
export const angleFrom = (a: ScreenPoint, b: ScreenPoint): number =>
  Math.atan2(b.y - a.y, b.x - a.x);

export const stepFrom = ({ x, y }: ScreenPoint, angle: number, length: number): ScreenPoint => ({
  x: x + Math.cos(angle) * length,
  y: y + Math.sin(angle) * length,
});

export const between = (a: ScreenPoint, b: ScreenPoint, share: number): ScreenPoint => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

/** The same direction, and no longer than `most`. */
export const limited = (spot: ScreenPoint, most: number): ScreenPoint =>
  between(ORIGIN, spot, Math.min(1, most / (gapBetween(spot, ORIGIN) || 1)));
