// Other keyboards, fingers, and browsers that withhold things.
import { expect, test } from './support/fixtures.js';

/** Playwright's own keyboard has the US layout, so these keys go through the browser's debugger. */
async function pressAs(game, key, code) {
  const session = await game.context.newCDPSession(game.page);
  for (const type of ['keyDown', 'keyUp'])
    await session.send('Input.dispatchKeyEvent', { type, key, code });
}

test('the key with a button’s letter works it, on German, French and Russian keyboards', async ({
  blank: game,
}) => {
  await game.open('?scenario=two-liars');
  await game.rest();
  await pressAs(game, 'm', 'Semicolon');
  await expect(game.button('Mirror')).toHaveAttribute('aria-pressed', 'true');
  for (const [key, code] of [
    ['z', 'KeyY'],
    ['z', 'KeyW'],
    ['я', 'KeyZ'],
  ]) {
    await game.playRound();
    await pressAs(game, key, code);
    await expect(game.clock).toHaveAttribute('data-round', '0');
  }
});

test('a second finger neither stops a drag nor draws a loop', async ({ blank: game }) => {
  await game.open('?level=two-liars');
  const session = await game.context.newCDPSession(game.page);
  const touch = (type, ...spots) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: spots.map(([x, y], id) => ({ x, y, id })),
    });
  const [start, end] = [await game.liar(0), await game.place(-0.2, -0.3)];
  const loop = await Promise.all(
    [
      [-0.95, -0.95],
      [-0.95, 0.95],
      [0.95, 0.95],
      [0.95, -0.95],
    ].map((spot) => game.place(...spot)),
  );
  const dragWith = async (secondFinger) => {
    await touch('touchStart', start);
    await touch('touchMove', [start[0] - 30, start[1]]);
    if (secondFinger.length > 0)
      await touch('touchStart', [start[0] - 30, start[1]], secondFinger[0]);
    await touch('touchMove', end, ...secondFinger.slice(0, 1));
    for (const spot of secondFinger) await touch('touchMove', end, spot);
    await touch('touchEnd');
    return game.liar(0);
  };
  const alone = await dragWith([]);
  await game.page.reload();
  await game.rest();
  const [x, y] = await dragWith(loop);
  expect(Math.hypot(start[0] - alone[0], start[1] - alone[1])).toBeGreaterThan(100);
  expect(Math.hypot(x - alone[0], y - alone[1])).toBeLessThan(5);
  await expect(game.page.getByTestId('claim')).toHaveText('Heard by 0 of 5 robots');
});

test('the arcade’s keys work where gamepads are forbidden @motion', async ({ blank: game }) => {
  await game.page.addInitScript(() => {
    navigator.getGamepads = () => {
      throw new DOMException('Disallowed by permissions policy.', 'SecurityError');
    };
  });
  await game.open('?screen=arcade&seed=3');
  await game.press('Enter');
  await game.page.locator('.flight canvas').waitFor();
  await game.press('Space');
  const [start] = await game.liar(0);
  await game.press('Space');
  await game.page.keyboard.down('ArrowLeft');
  await game.page.evaluate(async () => {
    for (let frame = 0; frame < 8; frame++) await new Promise(requestAnimationFrame);
  });
  await game.press('Space');
  expect((await game.liar(0))[0]).toBeLessThan(start);
});

test('forced colours show the current tab, the chosen liar and the gauge', async ({
  blank: game,
}) => {
  const { page } = game;
  await page.emulateMedia({ forcedColors: 'active' });
  await game.open('?level=two-liars');
  await game.rest();
  const backgroundOf = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((element) => getComputedStyle(element).backgroundColor);
  const rgb = (colour) => colour.match(/[\d.]+/g).slice(0, 3);
  const plain = rgb(await backgroundOf('.card'));
  for (const selector of ['nav [aria-current]', '.chip[aria-pressed=true]', '.bar i'])
    expect(rgb(await backgroundOf(selector)), selector).not.toEqual(plain);
});
