import { expect, test } from './support/fixtures.js';

test('a gamepad wins a level', async ({ game }) => {
  const { page } = game;
  // No tool can plug one in, so the browser is given a pad whose state the test sets.
  await page.addInitScript(() => {
    window.pad = { axes: [0, 0], buttons: Array.from({ length: 16 }, () => ({ pressed: false })) };
    navigator.getGamepads = () => [window.pad];
  });
  await game.open('?level=first-lie');
  await page.evaluate(() => dispatchEvent(new Event('gamepadconnected')));
  const tap = (index) =>
    page.evaluate(async (button) => {
      for (const pressed of [true, true, false, false]) {
        window.pad.buttons[button].pressed = pressed;
        await new Promise(requestAnimationFrame);
      }
    }, index);
  await page.evaluate(() => (window.pad.axes = [1, 0]));
  await expect(page.getByTestId('claim')).toContainText('1000 R');
  await page.evaluate(() => (window.pad.axes = [0, 0]));
  for (const button of [14, 4, 0]) await tap(button);
  await game.playRound(() => tap(7));
  await expect(page.getByTestId('score')).toHaveText('Rate 0.5000');
  await tap(0);
  await expect(page.getByRole('heading', { name: 'Keep it up' })).toBeVisible();
});

test('ramming robots with the mouse changes where they report from', async ({ game }) => {
  await game.open('?level=shove');
  await game.press('Enter');
  await game.phase('compute');
  const { mouse } = game.page;
  await mouse.move(...(await game.place(-0.32, 0.59)));
  await mouse.down();
  await game.phase('move');
  for (let sweep = 0; (await game.clock.getAttribute('data-round')) === '0'; sweep++) {
    await mouse.move(...(await game.place(sweep % 2 ? -0.5 : 0.5, sweep % 2 ? 0.1 : -0.1)));
    await game.page.waitForTimeout(600);
  }
  await mouse.up();
  await game.press('Space');
  expect(Number(await game.page.getByTestId('rate').textContent())).toBeGreaterThan(0.3);
  const replay = JSON.parse(await game.saved(() => game.press('Control+s')));
  expect(replay.adversary.rounds[0].filter((action) => 'shoved' in action)).toHaveLength(4);
});

test('the search suggests a move, flies the liars, and can be cancelled', async ({ game }) => {
  const { page } = game;
  await game.open('?scenario=square');
  await game.press('h');
  await expect(game.ratio).toHaveText(/^0\.70/);
  await game.button('Autopilot').click();
  await expect(page.getByText('Searching')).toBeVisible();
  await game.button('Cancel').click();
  await expect(page.getByText('Searching')).toBeHidden();
  await expect(page.getByText('0 / 0')).toBeVisible();
  await game.press('Equal', 'Equal', 'Equal');
  await game.button('Autopilot').click();
  await expect(game.clock).toHaveAttribute('data-round', '8', { timeout: 60_000 });
  await expect(page.getByTestId('rate')).toHaveText(/^0\.70/);
});

test('the daily challenge depends on the date, and its solution plays', async ({ game }) => {
  await game.page.clock.setFixedTime(new Date(2027, 2, 14));
  await game.open('?level=daily');
  await game.button('Show me').click();
  await game.press('Equal', 'Equal', 'Equal');
  await expect(game.page.getByTestId('score')).toHaveText(/Rate 0\.[3-6]/);
  const score = await game.page.getByTestId('score').textContent();
  await game.open('?level=daily-2027-03-14');
  await game.press('Escape');
  await game.button('Show me').click();
  await game.press('Equal', 'Equal', 'Equal');
  await expect(game.page.getByTestId('score')).toHaveText(score);
});
