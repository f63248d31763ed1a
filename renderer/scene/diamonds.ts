// Where the diamonds are drawn: each on its place, or as near to it as there is room.
import type { Lens } from '../../src/physics/lens.js';
import { angleFrom, gapBetween, ORIGIN } from '../../src/physics/screen-point.js';
import { widthOf, type Box, type Room } from './labels.js';
import type { DiamondLook, Picture } from './picture.js';
import { flag } from './pointers.js';
import { circle, line, type Shape } from './shapes.js';

export type PlacedDiamond = DiamondLook & Box;

/** In arena units. */
export const DIAMOND_HEIGHT = 46;
/** In pixels. A finger needs this much, and so do the letters. */
export const LEAST_DIAMOND = 28;
/** As shares of a diamond's height. The style sheet sets its letters to the same size. */
const [LETTERS, TIPS, MARGIN] = [0.44, 0.68, 0.04];
/** A diamond that no robot goes to is this much smaller. */
const UNUSED = 0.87;

/** As a share of a diamond's height: the ground round a flag's foot that is kept in sight. */
const FOOT = 0.2;

/**
 * Places the diamonds, and then the flags' cloths. A diamond gives way to a flag that it is not on,
 * and to those in use. It then keeps a line to its true place. An unused one that finds no room is left out.
 */
export function placeDiamonds(
  { diamonds = [], graphics }: Pick<Picture, 'diamonds' | 'graphics'>,
  lens: Lens,
  room: Room,
  height: number,
): { placed: PlacedDiamond[]; shapes: Shape[] } {
  const shapes: Shape[] = [];
  const place = (diamond: DiamondLook): PlacedDiamond[] => {
    const spot = lens.toArena(diamond.at);
    const halfHeight = (height / 2) * (diamond.robots > 0 ? 1 : UNUSED);
    const halfWidth = halfHeight * (LETTERS * widthOf(diamond.label) + TIPS);
    const wanted = { ...spot, halfWidth, halfHeight };
    const free = room.settle(wanted, angleFrom(ORIGIN, spot), MARGIN * height);
    if (!free && diamond.robots === 0) return [];
    const box = free ?? wanted;
    if (gapBetween(box, spot) > height / 4) {
      const [tone, width] =
        diamond.robots > 0 || diamond.isInHand ? (['text', 2] as const) : (['muted', 1] as const);
      shapes.push(
        line([spot, box], { stroke: tone, width: (width * height) / 36, alpha: 0.8 }),
        circle(spot, height / 11, { fill: tone }),
      );
    }
    return [{ ...diamond, ...box }];
  };
  const flags = graphics.flatMap((each) =>
    each.kind === 'pin' && each.glyph === 'flag'
      ? { ...lens.toArena(each.at), tone: each.tone, radius: lens.sizeOf(each.radius ?? 0) }
      : [],
  );
  const usedFirst = diamonds.toSorted(
    (a, b) => Math.sign(b.robots) - Math.sign(a.robots) || a.label.length - b.label.length,
  );
  const placed = usedFirst.filter(({ isOnFlag }) => isOnFlag).flatMap(place);
  // A diamond that overlapped a flag's ring would seem to be on it. A cloth may fly over its own ring.
  const rings = flags.map((foot) => room.block(foot, Math.max(foot.radius, FOOT * height)));
  placed.push(...usedFirst.filter(({ isOnFlag }) => !isOnFlag).flatMap(place));
  for (const ring of rings) ring.padding = FOOT * height;
  for (const foot of flags) shapes.push(...flag(room, foot, foot.tone, height));
  return { placed: placed.toSorted((a, b) => a.index - b.index), shapes };
}
