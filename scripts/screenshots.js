// Retakes the pictures in docs/images by playing the built site.
import { arenaAtRest, launchChromium, serve } from './browser.js';

/** @type {Record<string, [options: string, keys: string[]]>} */
const SHOTS = {
  play: [
    'scenario=square&theme=dark',
    ['m', 'f', 'Shift+F', 'e', 'x', 'Enter', 'Enter', 'r', 'Enter', 'Enter', 'r', 'Escape'],
  ],
  challenge: ['level=corners&theme=light', ['m', 'n', 'e', 'c', 'Shift+E', 'c', 'o', 'Escape']],
  lesson: ['lesson=why&theme=projector', ['PageDown', 'PageDown', 'PageDown', '2', 'PageDown']],
  sandbox: ['screen=sandbox&theme=dark', ['e', 'k']],
  compare: ['screen=compare&theme=light', []],
};

const [site, browser] = await Promise.all([serve(), launchChromium()]);
const page = await browser.newPage({
  viewport: { width: 1280, height: 720 },
  reducedMotion: 'reduce',
});
for (const [name, [options, keys]] of Object.entries(SHOTS)) {
  await page.goto(`${site}?${options}`);
  await arenaAtRest(page);
  for (const key of keys) await page.keyboard.press(key, { delay: 150 });
  await page.waitForTimeout(500);
  await arenaAtRest(page);
  await page.screenshot({ path: `docs/images/${name}.png` });
}
await browser.close();
