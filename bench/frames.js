import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { centerOf, launchChromium, serve } from '../scripts/browser.js';
import { report } from './measure.js';

/** @import { Page } from '@playwright/test' */

const SECONDS = 3;
const TURNS = 3;

/**
 * Frames a second while the pointer is dragged in circles.
 * @param {Page} page
 * @param {[number, number]} grip
 * @param {[number, number]} middle
 */
async function frameRate(page, grip, [x, y]) {
  await page.mouse.move(...grip);
  await page.mouse.down();
  const counting = page.evaluate(async (seconds) => {
    let frames = 0;
    for (const end = performance.now() + 1000 * seconds; performance.now() < end; frames++)
      await new Promise(requestAnimationFrame);
    return frames / seconds;
  }, SECONDS);
  for (const end = Date.now() + 1000 * SECONDS; Date.now() < end;) {
    await page.mouse.move(
      x + 220 * Math.cos(Date.now() / 400),
      y + 220 * Math.sin(Date.now() / 400),
    );
  }
  await page.mouse.up();
  return counting;
}

const outDir = mkdtempSync(join(tmpdir(), 'ballmidpoint-'));
await build({
  root: join(import.meta.dirname, 'bare'),
  base: './',
  configFile: false,
  logLevel: 'error',
  build: { outDir },
});
const [site, bareSite, browser] = await Promise.all([serve(), serve(outDir), launchChromium()]);
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });

const ours = [];
const bare = [];
for (let turn = 0; turn < TURNS; turn++) {
  await page.goto(`${site}?scenario=crowd&turn=${turn}`);
  const middle = await centerOf(page, '.arena');
  // Everyone hears the liar, so that each move of it changes the forecast.
  await page.keyboard.press('v');
  ours.push(await frameRate(page, await centerOf(page, '[data-liar="0"]'), middle));
  const { size, renderer } = await page
    .locator('.surface')
    .evaluate((host) => ({ size: host.clientWidth, renderer: host.dataset.renderer }));
  await page.goto(`${bareSite}?size=${size}&renderer=${renderer}&sprites=100`);
  await page.waitForSelector('canvas');
  bare.push(await frameRate(page, [20, 20], [size / 2, size / 2]));
}
report(
  'Frame rate dragging a liar among 100 / a bare Pixi scene',
  Math.max(...ours) / Math.max(...bare),
  { least: 0.8 },
);
await browser.close();
rmSync(outDir, { recursive: true });
