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
