// Levels are played by touch alone, on a phone held either way.
import { centerOf } from '../scripts/browser.js';
import { boardFaults } from './support/board.js';
import { expect, test } from './support/fixtures.js';
import { asPhone, SIDEWAYS, UPRIGHT } from './support/touch.js';

const apart = ([x, y], [u, v]) => Math.hypot(x - u, y - v);
const diamondAt = (game, label) =>
  centerOf(game.page, `[data-destination][aria-label*="“${label}”"]`);

/** The finger has to find the button where it is, with no scrolling. */
async function tapButton(game, fingers, name) {
  await expect(game.button(name)).toBeInViewport({ ratio: 1 });
  const { x, y, width, height } = await game.button(name).boundingBox();
  await fingers.tap([x + width / 2, y + height / 2]);
}

for (const size of [UPRIGHT, SIDEWAYS]) {
  test(`two levels are won by touch at ${size.width}×${size.height}`, async ({ blank: game }) => {
    const fingers = await asPhone(game.page, size);
    await game.open();
    await fingers.swipe(await game.liar(0), await game.robot(1));
    await expect(game.page.locator('.coach')).toContainText('tap the ringed robot');
    await fingers.tap(await game.robot(0));
    await expect(game.page.locator('.coach')).toContainText('play the round');
    await tapButton(game, fingers, 'Play round');
    await expect(game.result.getByRole('heading', { name: 'Three stars' })).toBeInViewport();
    await expect(game.button('Next level')).toBeInViewport({ ratio: 1 });

    await game.open('?level=two-liars');
    await fingers.swipe(await game.liar(0), await game.place(0, 1));
    await fingers.swipe(await game.liar(1), await game.place(0, -1));
    await fingers.swipe(await game.robot(0), await diamondAt(game, 'A'));
    await fingers.tap(await diamondAt(game, 'B'));
    await expect(game.page.getByTestId('caption')).toContainText('Tap robots to make them hear B');
    await fingers.tap(await game.robot(2));
    await expect(game.gauge).toHaveText('70.6%');
    await expect(game.gauge).toBeInViewport();
    expect(await boardFaults(game)).toEqual([]);
    await tapButton(game, fingers, 'Play round');
    await expect(game.result.getByRole('heading', { name: 'Three stars' })).toBeInViewport();
  });
}

test('a pinch zooms in, and tells no robot anything', async ({ blank: game }) => {
  const fingers = await asPhone(game.page);
  await game.open('?level=two-liars');
  const spread = async () => apart(await game.robot(4), await game.robot(0));
  const [before, [x, y]] = [await spread(), await game.robot(4)];
  await fingers.swipeTogether(
    ...[-1, 1].map((side) => [50, 60].map((reach) => [x + side * reach, y])),
  );
  await expect(game.button('Show the whole board')).toBeVisible();
  expect((await spread()) / before).toBeGreaterThan(1.03);
  await expect(game.page.getByRole('button', { name: 'Diamond “no lie' })).toHaveAccessibleName(
    /for 5 robots/,
  );
});
