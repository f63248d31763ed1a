// Retakes the pictures in docs/images by playing the built site.
import { arenaAtRest, launchChromium, serve } from './browser.js';

/** @type {Record<string, [options: string, keys: string[]]>} */
const SHOTS = {
  lesson: ['lesson=why&theme=projector', ['PageDown', 'PageDown', 'PageDown', 'PageDown']],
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

await page.goto(`${site}?level=triangle&theme=light`);
await page.getByRole('button', { name: 'Show me' }).click();
await page.getByText('98.8%').first().waitFor();
await page.locator('[data-destination="1"]').hover();
await arenaAtRest(page);
await page.screenshot({ path: 'docs/images/level.png' });

await page.goto(`${site}?screen=title&theme=dark`);
await page.locator('.gathering').waitFor();
await page.screenshot({ path: 'docs/images/title.png' });

await page.goto(`${site}?screen=campaign&theme=dark`);
await page.getByLabel('Unlock all levels').check();
await page.screenshot({ path: 'docs/images/map.png' });

await page.goto(`${site}?stepper=async&theme=light`);
await page.locator('.tallies').waitFor();
for (let delivered = 0; delivered < 46; delivered++) await page.keyboard.press('PageDown');
await page.waitForTimeout(500);
await page.screenshot({ path: 'docs/images/stepper.png' });

await page.goto(`${site}?screen=sandbox&theme=dark`);
const [chooser] = await Promise.all([
  page.waitForEvent('filechooser'),
  page.getByRole('button', { name: /^Open/ }).click(),
]);
await chooser.setFiles('test/cases/tables/liar-yes-no.csv');
await page.getByRole('dialog').screenshot({ path: 'docs/images/preview.png' });

await page.goto(`${site}?screen=lab&theme=dark`);
await page.getByLabel('New rule').selectOption({ index: 2 });
await page.getByRole('button', { name: 'Attack it' }).click();
await page.getByTestId('findings').waitFor();
await page.screenshot({ path: 'docs/images/lab.png' });

await page.emulateMedia({ reducedMotion: 'no-preference' });
await page.goto(`${site}?screen=arcade&seed=8&theme=dark`);
await page.getByRole('button', { name: 'Start' }).click();
await page.getByRole('button', { name: 'Skip tutorial' }).click();
await page.waitForTimeout(1500);
await page.mouse.move(810, 414);
await page.keyboard.press('ArrowUp', { delay: 200 });
await page.waitForFunction(() => document.querySelector('[data-splits=true]'));
await page.waitForTimeout(400);
await page.screenshot({ path: 'docs/images/arcade.png' });
await browser.close();
