// Finds room for labels, clear of bodies, pins and each other, and off the lines where it can.
import { maxBy } from '../../src/basics/lists.js';
import { between, gapBetween, type ScreenPoint } from '../../src/physics/screen-point.js';
import { arc, type Beside, type Label, type Outline, type Shape } from './shapes.js';

/** A rectangle by its centre and half sides, padded all round. A disc is all padding. */
interface Patch extends ScreenPoint {
  halfWidth: number;
  halfHeight: number;
  padding: number;
}

const SIDES = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6].map((twelfths) => (twelfths * Math.PI) / 6);
const EXTRA_GAPS = [0, 14, 32];
/** A line across a label counts as much as this overlap with something solid. */
const LINE_COST = 1.5;
/** A label reads well enough across a line of this alpha. */
const FAINT = 0.3;
const LINE_STEP = 7;
const MOST_OUTLINES = 60;

/** In ems, and a little more than the typeface needs. */
const widthOf = (text: string): number =>
  Array.from(text).reduce(
    (sum, letter) =>
      sum + (/[ .,:()|ijl₀-₉]/.test(letter) ? 0.34 : /[A-Zmw√−=+≤%]/.test(letter) ? 0.8 : 0.6),
    0,
  );

function patchOf({ x, y, text, size, anchor }: Label, typeScale: number): Patch {
  const halfWidth = (widthOf(text) * size * typeScale) / 2;
  const shift = { start: halfWidth, middle: 0, end: -halfWidth }[anchor];
  return { x: x + shift, y, halfWidth, halfHeight: 0.56 * size * typeScale, padding: 1 };
}

const discAt = ({ x, y }: ScreenPoint, padding: number): Patch => ({
  x,
  y,
  halfWidth: 0,
  halfHeight: 0,
  padding,
});

/** Negative where they overlap. */
function clearance(a: Patch, b: Patch): number {
  const x = Math.abs(a.x - b.x) - a.halfWidth - b.halfWidth;
  const y = Math.abs(a.y - b.y) - a.halfHeight - b.halfHeight;
  const apart = x > 0 && y > 0 ? Math.hypot(x, y) : Math.max(x, y);
  return apart - a.padding - b.padding;
}

function spotsAlong(outline: Outline): ScreenPoint[] {
  if (!outline.stroke || (outline.alpha ?? 1) <= FAINT) return [];
  if (outline.kind === 'circle')
    return arc(outline, outline.radius, 0, 2 * Math.PI, Math.ceil(outline.radius / 2) + 1);
  const { spots, closed } = outline;
  return spots.slice(closed ? 0 : 1).flatMap((to, i) => {
    const from = spots.at(closed ? i - 1 : i)!;
    const steps = Math.ceil(gapBetween(from, to) / LINE_STEP);
    return Array.from({ length: steps }, (_, step) => between(from, to, step / steps));
  });
}

/** The places along the lines of a drawing, unless it is too busy for a label to avoid them. */
export function linesOf(shapes: readonly Shape[]): ScreenPoint[] {
  const outlines = shapes.filter((shape) => shape.kind !== 'text');
  return outlines.length > MOST_OUTLINES ? [] : outlines.flatMap(spotsAlong);
}

export class Room {
  private readonly taken: Patch[] = [];

  /** `reach` is half the width and half the height of the drawing, which is around the origin. */
  constructor(
    readonly typeScale: number,
    private readonly reach: ScreenPoint,
    private readonly lines: readonly ScreenPoint[] = [],
  ) {}

  block(spot: ScreenPoint, radius: number): void {
    this.taken.push(discAt(spot, radius));
  }

  /** The first free place from the usual side on, or else the freest. It is then taken. */
  claim(beside: Beside, halfWidth: number, halfHeight: number): ScreenPoint {
    const toEdge = (share: number) => Math.max(-1, Math.min(1, 1.5 * share));
    const range = beside.gap + 2 * halfWidth + 2 * halfHeight + EXTRA_GAPS.at(-1)!;
    const lines = this.lines.filter((spot) => gapBetween(spot, beside) < range);
    const places = EXTRA_GAPS.flatMap((extra) =>
      SIDES.map((turn) => {
        const [cos, sin] = [Math.cos(beside.angle + turn), Math.sin(beside.angle + turn)];
        const x = beside.x + cos * (beside.gap + extra) + halfWidth * toEdge(cos);
        const y = beside.y + sin * (beside.gap + extra) + halfHeight * toEdge(sin);
        return { x, y, halfWidth, halfHeight, padding: 1, extra };
      }),
    );
    const best = maxBy(places, (place) => {
      const isCrossed = lines.some(
        ({ x, y }) => Math.abs(x - place.x) < halfWidth + 5 && Math.abs(y - place.y) < halfHeight,
      );
      const overlap = Math.min(
        0,
        this.reach.x - halfWidth - Math.abs(place.x),
        this.reach.y - halfHeight - Math.abs(place.y),
        ...this.taken.map((other) => clearance(other, place)),
      );
      return 4 * overlap - (isCrossed ? LINE_COST : 0) - place.extra / 16;
    });
    this.taken.push(best);
    return { x: best.x, y: best.y };
  }

  /** Those that say what they are beside go round the others, which stay. */
  place(labels: readonly Label[]): Label[] {
    for (const label of labels)
      if (label.beside) this.block(label.beside, label.beside.gap - 3);
      else this.taken.push(patchOf(label, this.typeScale));
    return labels.map((label) => {
      if (!label.beside) return label;
      const { halfWidth, halfHeight } = patchOf(label, this.typeScale);
      return { ...label, anchor: 'middle', ...this.claim(label.beside, halfWidth, halfHeight) };
    });
  }
}

export const isLabel = (shape: Shape): shape is Label => shape.kind === 'text';
