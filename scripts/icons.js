// Draws the icon at the sizes that Linux desktops and browsers look for.
import { readFileSync } from 'node:fs';
import { launchChromium } from './browser.js';

const browser = await launchChromium();
const page = await browser.newPage();
await page.setContent(
  `<style>svg { position: fixed; inset: 0; width: 100%; height: 100% }</style>${readFileSync('assets/icons/icon.svg', 'utf8')}`,
);
for (const size of [16, 32, 48, 64, 128, 192, 256, 512]) {
  await page.setViewportSize({ width: size, height: size });
  await page.screenshot({ path: `assets/icons/sizes/${size}x${size}.png`, omitBackground: true });
}
await browser.close();
