// Playwright needs a Firefox of its own. Puppeteer drives the one that people have.
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { serve } from '../scripts/browser.js';

const OWN_RULE = {
  robots: [
    [0, 0],
    [4, 0],
    [2, 1],
  ],
  ruleSource: 'export default ({ ball }) => ball.center',
  adversary: { strategy: 'greedy' },
};

test('Firefox plays a round, shows a lesson and a notice, and runs a rule', async () => {
  test.skip(!process.env.E2E_FIREFOX, 'FIREFOX is missing');
  const site = await serve();
  const browser = await launch({
    browser: 'firefox',
    executablePath: process.env.E2E_FIREFOX,
    defaultViewport: { width: 1280, height: 720 },
  });
  try {
    const [page, errors] = [await browser.newPage(), []];
    page.on('pageerror', (error) => errors.push(error.message));
    const shows = (selector, text) =>
      expect
        .poll(() =>
          page.evaluate((each) => document.querySelector(each)?.textContent ?? '', selector),
        )
        .toContain(text);

    await page.goto(`${site}?scenario=square`);
    await page.waitForSelector('[data-at-rest=true] [data-liar]');
    for (const key of 'mfex') await page.keyboard.press(key);
    await shows('[data-testid=ratio]', '0.7061');
    await page.keyboard.press('Enter');
    await shows('[data-testid=rate]', '0.7061');
    await page.screenshot({ path: test.info().outputPath('round.png') });

    const open = async (options) => {
      // Firefox logs an error for a font that is still on its way when the page is left.
      await page.evaluate(() => document.fonts.ready.then(() => {}));
      await page.goto(site + options);
    };
    await open('?lesson=why');
    await page.waitForSelector('[data-step=pool] .katex-html', { visible: true });
    await open('?level=none');
    await shows('[role=alert]', 'none');
    await open(`?scenario=${encodeURIComponent(JSON.stringify(OWN_RULE))}`);
    await shows('[data-testid=ratio]', '0.5000');
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
