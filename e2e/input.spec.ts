// Other keyboards, fingers, and browsers that withhold things.
import { expect, test } from './support/fixtures.js';
import { asPhone, SIDEWAYS, UPRIGHT } from './support/touch.js';

const CONTROL = 2;

/** Playwright's own keyboard has the US layout, so these keys go through the browser's debugger. */
async function pressAs(game, key, code, { types = ['keyDown', 'keyUp'], modifiers = 0 } = {}) {
  const session = await game.context.newCDPSession(game.page);
  for (const type of types)
    await session.send('Input.dispatchKeyEvent', { type, key, code, modifiers });
}

test('the key with a button’s letter works it, on German, French and Russian keyboards', async ({
  blank: game,
}) => {
  await game.open('?scenario=two-liars');
  await game.rest();
  await pressAs(game, 'm', 'Semicolon');
  await expect(game.button('Mirror')).toHaveAttribute('aria-pressed', 'true');
  for (const [key, code, modifiers] of [
    ['z', 'KeyY'],
    ['z', 'KeyW'],
    ['я', 'KeyZ'],
    ['я', 'KeyZ', CONTROL],
  ]) {
    await game.playRound();
    await pressAs(game, key, code, { modifiers });
    await expect(game.clock).toHaveAttribute('data-round', '0');
  }
});

test('a French keyboard flies with Z Q S D, and the tutorial says so', async ({ blank: game }) => {
  // As in Firefox and Safari, which do not tell the layout.
  await game.page.addInitScript(() => delete Navigator.prototype.keyboard);
  await game.open('?screen=arcade&seed=3');
  await game.press('Enter');
  const prompt = game.page.getByTestId('prompt');
  await expect(prompt).toContainText('W A S D');
  await game.press('Space');
  const [start] = await game.liar(0);
  await pressAs(game, 'z', 'KeyW');
  await pressAs(game, 'q', 'KeyA', { types: ['keyDown'] });
  await expect(prompt).toContainText('Z Q S D');
  await game.press('Space');
  await expect(prompt).toContainText('Aim with A and E');
  await game.press('Space');
  expect((await game.liar(0))[0]).toBeLessThan(start - 50);
});

test('a phone has large controls, dialogs that fit, and no key caps until a key is pressed', async ({
  blank: game,
}) => {
  const { page } = game;
  const fingers = await asPhone(page);
  await page.addInitScript(() => Object.defineProperty(navigator, 'platform', { value: 'iPhone' }));
  await game.open('?screen=arcade');
  const [cap, dialog] = [game.button('Start').locator('kbd'), page.getByRole('dialog')];
  const tap = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    await fingers.tap([x + width / 2, y + height / 2]);
  };
  for (const [name, text] of [
    ['Settings', 'Your name'],
    ['Help', 'Pinch'],
  ]) {
    await tap(game.button('More'));
    await tap(game.button(name));
    await expect(dialog).toContainText(text);
    await expect(dialog.locator('kbd')).toHaveCount(0);
    for (const [size, finger] of [
      [SIDEWAYS, 34],
      [UPRIGHT, 40],
    ]) {
      await page.setViewportSize(size);
      await expect(dialog).toBeInViewport({ ratio: 1 });
      expect(await dialog.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
      for (const control of await dialog.locator('button, select, .check').all())
        expect((await control.boundingBox()).height).toBeGreaterThanOrEqual(finger);
    }
    await tap(dialog.getByRole('button', { name: 'Close' }));
    await expect(dialog).toBeHidden();
  }
  await expect(cap).toHaveCount(0);

  await game.press('?');
  await expect(cap).toHaveAttribute('data-key', 'Return');
  for (const text of ['⌘Z', 'Option: no snapping']) await expect(dialog).toContainText(text);
  await expect(dialog).not.toContainText('Ctrl');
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
  await expect(game.page.getByTestId('claim')).toHaveText('A is heard by 0 of 5 robots');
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
