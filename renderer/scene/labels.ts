// Finds room for labels and diamonds, clear of bodies, pins and each other, and off the lines where it can.
import { between, gapBetween, type ScreenPoint } from '../../src/physics/screen-point.js';
import { nearestFree } from '../../src/physics/spacing.js';
import { arc, type Beside, type Label, type Outline, type Shape } from './shapes.js';

/** A rectangle, by its centre and half sides. */
export interface Box extends ScreenPoint {
  halfWidth: number;
  halfHeight: number;
}

/** A box that is padded all round. A disc is all padding. */
interface Patch extends Box {
  padding: number;
}

const SIDES = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6].map((twelfths) => (twelfths * Math.PI) / 6);
const EXTRA_GAPS = [0, 14, 32];
/** A label reads well enough across a line of this alpha. */
const FAINT = 0.3;
const LINE_STEP = 12;
const SEARCH_STRIDE = 5;
const MOST_OUTLINES = 60;

/** In ems, and a little more than the typeface needs. */
export const widthOf = (text: string): number =>
  Array.from(text).reduce(
    (sum, letter) =>
      sum +
      (/[ .,:()|ijl₀-₉]/.test(letter)
        ? 0.34
        : /[G-Zmw√−=+≤%]/.test(letter)
          ? 0.8
          : /[A-F]/.test(letter)
            ? 0.72
            : 0.6),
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
  const apart = x > 0 && y > 0 ? Math.sqrt(x * x + y * y) : Math.max(x, y);
  return apart - a.padding - b.padding;
}

function spotsAlong(outline: Outline): ScreenPoint[] {
  if (!outline.stroke || (outline.alpha ?? 1) <= FAINT) return [];
  if (outline.kind === 'circle')
    return arc(
      outline,
      outline.radius,
      0,
      2 * Math.PI,
      Math.ceil((2 * Math.PI * outline.radius) / LINE_STEP) + 1,
    );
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
  /** The places that labels have been given. */
  readonly claimed: Box[] = [];
  private readonly taken: Patch[] = [];

  /** `reach` is half the width and half the height of the drawing, which is around the origin. */
  constructor(
    readonly typeScale: number,
    private readonly reach: ScreenPoint,
    private readonly lines: readonly ScreenPoint[] = [],
  ) {}

  /** The disc can be shrunk later, by its padding. */
  block(spot: ScreenPoint, radius: number): Patch {
    const disc = discAt(spot, radius);
    this.taken.push(disc);
    return disc;
  }

  /** Takes the free place that is nearest to `box`, looking first towards `angle`, if there is one. */
  settle(box: Box, angle: number, padding = 1): Box | null {
    const { halfWidth, halfHeight } = box;
    const patchAt = ({ x, y }: ScreenPoint) => ({ x, y, halfWidth, halfHeight, padding });
    const free = nearestFree(box, angle, SEARCH_STRIDE, (spot) => this.isFree(patchAt(spot)));
    if (free) this.taken.push(patchAt(free));
    return free && patchAt(free);
  }

  /** Takes the first of these places that is free, if any is. */
  firstFree(boxes: Box[]): Box | undefined {
    const patch = boxes.map((box) => ({ ...box, padding: 1 })).find((each) => this.isFree(each));
    if (!patch) return undefined;
    this.taken.push(patch);
    this.claimed.push(patch);
    return patch;
  }

  /** Takes the first free place from the usual side on, and off the lines if there is one. */
  claim(beside: Beside, halfWidth: number, halfHeight: number): ScreenPoint {
    const toEdge = (share: number) => Math.max(-1, Math.min(1, 1.5 * share));
    const placeAt = (extra: number, turn: number): Patch => {
      const [cos, sin] = [Math.cos(beside.angle + turn), Math.sin(beside.angle + turn)];
      const x = beside.x + cos * (beside.gap + extra) + halfWidth * toEdge(cos);
      const y = beside.y + sin * (beside.gap + extra) + halfHeight * toEdge(sin);
      return { x, y, halfWidth, halfHeight, padding: 1 };
    };
    let best: Patch | undefined;
    for (const extra of EXTRA_GAPS) {
      for (const turn of SIDES) {
        const place = placeAt(extra, turn);
        if (!this.isFree(place)) continue;
        const isClear = !this.isCrossed(place);
        if (isClear || !best) best = place;
        if (isClear) break;
      }
      if (best) break;
    }
    const wanted = best ?? placeAt(0, 0);
    const box = this.settle(wanted, beside.angle) ?? wanted;
    this.claimed.push(box);
    return { x: box.x, y: box.y };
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

  private isFree(place: Patch): boolean {
    return (
      Math.abs(place.x) + place.halfWidth <= this.reach.x &&
      Math.abs(place.y) + place.halfHeight <= this.reach.y &&
      this.taken.every((other) => clearance(other, place) >= 0)
    );
  }

  private isCrossed({ x, y, halfWidth, halfHeight }: Box): boolean {
    return this.lines.some(
      (spot) => Math.abs(spot.x - x) < halfWidth + 5 && Math.abs(spot.y - y) < halfHeight,
    );
  }
}

export const isLabel = (shape: Shape): shape is Label => shape.kind === 'text';
