import font from '@fontsource-variable/nunito/files/nunito-latin-wght-normal.woff2?inline';
import { renderToString } from 'preact-render-to-string';
import { FONT_FAMILY, type Palette } from '../../src/app/palette.js';
import type { Drawing } from '../scene/shapes.js';
import { SvgDrawing } from '../scene/svg.js';
import rootSign from '../styles/root-sign.otf?inline';

/** Sharp on a full-HD slide, at any height. */
const PIXELS_WIDE = 2160;

const face = (source: string, more = '') =>
  `@font-face { font-family: '${FONT_FAMILY}'; font-weight: 200 1000; src: url(${source}); ${more}}`;

/** It stands alone, with its own background and typeface. */
export const svgOf = (drawing: Drawing, palette: Palette): string =>
  renderToString(
    <SvgDrawing drawing={drawing} palette={palette} width={PIXELS_WIDE}>
      <style>{face(font) + face(rootSign, 'unicode-range: U+221A; ')}</style>
      <rect {...drawing.box} fill={palette.colors[palette.isDark ? 'page' : 'arena']} />
    </SvgDrawing>,
  );

export async function imageOf(drawing: Drawing, palette: Palette): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgOf(drawing, palette))}`;
  await image.decode();
  return image;
}

export async function pngOf(drawing: Drawing, palette: Palette): Promise<Blob> {
  const image = await imageOf(drawing, palette);
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext('2d')!.drawImage(image, 0, 0);
  return canvas.convertToBlob({ type: 'image/png' });
}
