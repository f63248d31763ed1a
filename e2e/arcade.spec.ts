import { expect, test } from './support/fixtures.js';

/** Flies at the nearest robot until the beam splits them, and claims. It pauses to look. */
async function splitThem(game) {
  const { page } = game;
  const splits = page.locator('[data-splits=true]');
  await game.press('Space');
  do {
    const [x, y] = await game.liar(0);
    const robots = [await game.robot(0), await game.robot(1), await game.robot(2)];
    const gap = (robot) => Math.hypot(robot[0] - x, robot[1] - y);
    await page.mouse.move(...robots.toSorted((a, b) => gap(a) - gap(b))[0]);
    await page.mouse.down();
    await game.press('Space');
    await page.waitForFunction(() => document.querySelector('[data-splits=true]'));
    await game.press('Space');
    await page.mouse.up();
    await game.rest();
    await expect(game.clock.getByRole('progressbar')).toBeHidden();
  } while (!(await splits.isVisible()));
  await game.press('Enter');
}

test('a wave is won by flying, three are lost by idling, and the run is ranked and verifies @motion', async ({
  blank: game,
}) => {
  const { page } = game;
  await game.open('?screen=arcade&seed=3');
  await game.button('Start').click();
  for (let round = 0; round < 3; round++) {
    await page.waitForFunction(
      (wanted) => document.querySelector(`[data-round="${wanted}"]`),
      round,
    );
    await splitThem(game);
  }
  await expect(page.getByTestId('wave')).toHaveText('Wave 2');
  await expect(page.getByRole('img', { name: '3 lives' })).toBeVisible();
  const points = await page.getByTestId('points').textContent();
  await page.clock.install();
  await page.reload();
  await expect(page.getByTestId('points')).toHaveText(points);

  // The beam points out of the arena, and the clock does the rest.
  await page.mouse.move(...(await game.place(0, -1.05)));
  const score = page.getByTestId('score');
  // A frame counts for a tenth of a second at most, so time is skipped in steps of that size.
  while ((await score.count()) === 0) await page.clock.fastForward(100);
  await expect(score).toHaveText(`${points} points in 4 waves`);
  await page.getByLabel('Your name').fill('<i>Ada');
  const run = await game.saved(() => game.button('Save run').click());
  await game.restart();
  await game.button('Arcade').click();
  await expect(game.page.locator('tbody tr')).toContainText(`1<i>Ada${points}4`);
  await game.drop({ run });
  await expect(game.page.locator('tbody tr')).toContainText(`arcade<i>Ada${points}–valid`);
});

test('the ship has inertia: it coasts on after the key is let go @motion', async ({
  blank: game,
}) => {
  await game.open('?screen=arcade&seed=3');
  await game.press('Enter');
  await game.page.locator('.flight canvas').waitFor();
  const lookAfter = async (action) => {
    await action();
    await game.press('Space');
    const [x] = await game.liar(0);
    await game.press('Space');
    return x;
  };
  const start = await lookAfter(() => {});
  const pushed = await lookAfter(() => game.page.keyboard.press('ArrowLeft', { delay: 150 }));
  const coasted = await lookAfter(() => game.page.waitForTimeout(200));
  expect([pushed < start, coasted < pushed]).toEqual([true, true]);
});
