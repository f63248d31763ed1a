import type { GraphicsContext } from 'pixi.js';
import { between, gapBetween, type ScreenPoint } from '../../src/physics/screen-point.js';
import type { Palette } from '../../src/app/palette.js';
import { arc, DEFAULT_WIDTH, type Outline } from '../scene/shapes.js';

/** Pixi has no dashed strokes. */
function traceDashes(
  context: GraphicsContext,
  spots: ScreenPoint[],
  on: number,
  off: number,
): void {
  let left = on;
  let isDown = true;
  context.moveTo(spots[0].x, spots[0].y);
  for (let i = 1; i < spots.length; i++) {
    const length = gapBetween(spots[i - 1], spots[i]);
    let walked = 0;
    for (; length - walked > left; isDown = !isDown, left = isDown ? on : off) {
      const { x, y } = between(spots[i - 1], spots[i], (walked += left) / length);
      if (isDown) context.lineTo(x, y);
      else context.moveTo(x, y);
    }
    left -= length - walked;
    if (isDown) context.lineTo(spots[i].x, spots[i].y);
  }
}

function spotsAlong(outline: Outline): ScreenPoint[] {
  if (outline.kind === 'circle') return arc(outline, outline.radius, 0, 2 * Math.PI, 72);
  return outline.closed ? [...outline.spots, outline.spots[0]] : outline.spots;
}

export function paintOutline(
  context: GraphicsContext,
  outline: Outline,
  { colors, lineScale }: Palette,
): void {
  const { fill, fillAlpha = 1, stroke, alpha = 1, width = DEFAULT_WIDTH, dash } = outline;
  const trace = () =>
    outline.kind === 'circle'
      ? context.circle(outline.x, outline.y, outline.radius)
      : context.poly(outline.spots, outline.closed);
  if (fill && fillAlpha > 0) trace().fill({ color: colors[fill], alpha: fillAlpha });
  if (!stroke || alpha <= 0) return;
  context.beginPath();
  if (dash) traceDashes(context, spotsAlong(outline), dash[0] * lineScale, dash[1] * lineScale);
  else trace();
  context.stroke({ color: colors[stroke], alpha, width: width * lineScale, join: 'round' });
}
