// A stock Firefox, which Playwright reaches over WebDriver BiDi.
import { expect, firefox, test } from '@playwright/test';
import { serve } from '../scripts/browser.js';
import { Game } from './support/game.js';

test('Firefox plays a round, shows a lesson and a notice, and runs a rule', async () => {
  test.skip(!process.env.E2E_FIREFOX, 'FIREFOX is missing');
  const [site, browser] = await Promise.all([
    serve(),
    firefox.launch({ channel: 'moz-firefox', executablePath: process.env.E2E_FIREFOX }),
  ]);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const [game, errors] = [Object.assign(new Game(), { page }), []];
  page.on('pageerror', (error) => errors.push(error.message));

  await page.goto(`${site}?scenario=square`);
  await expect(game.ratio).toHaveText(/^0\.\d{4}$/);
  await game.rest();
  await game.press('m', 'f', 'e', 'x');
  await expect(game.ratio).toHaveText('0.7061');
  await game.playRound();
  await expect(page.getByTestId('rate')).toHaveText('0.7061');

  await page.goto(`${site}?lesson=why`);
  await game.press('PageDown');
  await expect(page.locator('.story .katex').first()).toBeVisible();
  await page.goto(`${site}?level=none`);
  await expect(game.alert).toContainText('none');
  const scenario = {
    robots: [
      [0, 0],
      [4, 0],
      [2, 1],
    ],
    ruleSource: 'export default ({ ball }) => ball.center',
    adversary: { strategy: 'greedy' },
  };
  await page.goto(`${site}?scenario=${encodeURIComponent(JSON.stringify(scenario))}`);
  await expect(game.ratio).toHaveText('0.5000');
  await browser.close();
  expect(errors).toEqual([]);
});
