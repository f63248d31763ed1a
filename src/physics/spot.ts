/** A place on screen, in arena units: the centre is the origin and y points down. */
export interface Spot {
  x: number;
  y: number;
}

/** The arena's radius. */
export const RIM = 400;

export const ORIGIN: Spot = { x: 0, y: 0 };

export const gapBetween = (a: Spot, b: Spot): number => Math.hypot(a.x - b.x, a.y - b.y);
export const angleFrom = (a: Spot, b: Spot): number => Math.atan2(b.y - a.y, b.x - a.x);

export const stepFrom = ({ x, y }: Spot, angle: number, length: number): Spot => ({
  x: x + Math.cos(angle) * length,
  y: y + Math.sin(angle) * length,
});

export const between = (a: Spot, b: Spot, share: number): Spot => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

/** The same direction, and no longer than `most`. */
export const limited = (spot: Spot, most: number): Spot =>
  between(ORIGIN, spot, Math.min(1, most / (gapBetween(spot, ORIGIN) || 1)));
