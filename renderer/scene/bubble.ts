// Where a hint goes beside the body that it points at.
import { maxBy } from '../../src/basics/lists.js';
import type { ScreenPoint } from '../../src/physics/screen-point.js';
import { REACH } from './backdrop.js';

export interface Bubble {
  side: 'above' | 'below';
  /** The share of its width that is to the left of its tip. */
  across: number;
}

/** In arena units, at most. The style sheet holds it to this width. */
const [WIDTH, HEIGHT, GAP] = [370, 95, 52];
const BODY = 25;
/** On a narrow stage, the clock and its text reach this far into the upper left corner. */
export const CLOCK = { right: 300 - REACH, bottom: 100 - REACH };

export function boxOf({ x, y }: ScreenPoint, { side, across }: Bubble) {
  const [left, top] = [x - across * WIDTH, side === 'above' ? y - GAP - HEIGHT : y + GAP];
  return { left, top, right: left + WIDTH, bottom: top + HEIGHT };
}

/** Inside the arena and off the clock, over as few bodies as can be, and otherwise on the outer side. */
export function bubbleAt(tip: ScreenPoint, bodies: readonly ScreenPoint[]): Bubble {
  const sides = tip.y > 0 ? (['below', 'above'] as const) : (['above', 'below'] as const);
  const choices = [0.5, 0.25, 0.75, 0.08, 0.92].flatMap((across) =>
    sides.map((side) => ({ side, across })),
  );
  return maxBy(choices, (bubble) => {
    const { left, top, right, bottom } = boxOf(tip, bubble);
    const isOutside = Math.max(-left, -top, right, bottom) > REACH;
    const isOnClock = left < CLOCK.right && top < CLOCK.bottom;
    const covered = bodies.filter(
      ({ x, y }) => x > left - BODY && x < right + BODY && y > top - BODY && y < bottom + BODY,
    );
    return -covered.length - (isOutside || isOnClock ? bodies.length + 1 : 0);
  });
}
