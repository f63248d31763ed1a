import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { svgOf } from '../../renderer/export/images.js';
import { label } from '../../renderer/scene/shapes.js';
import { PALETTES } from '../../src/app/palette.js';

test('an exported picture carries the root sign that the app draws', () => {
  const box = { x: 0, y: 0, width: 100, height: 40 };
  const shapes = [label({ x: 50, y: 20 }, '1/√2', 'text')];
  const glyph = readFileSync(new URL('../../renderer/styles/root-sign.otf', import.meta.url));
  expect(svgOf({ shapes, box, title: '' }, PALETTES.dark)).toContain(
    `${glyph.toString('base64')}); unicode-range: U+221A`,
  );
});
