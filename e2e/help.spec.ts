import { expect, test } from './support/fixtures.js';

const noteOf = (game) => game.page.getByTestId('note');

async function expectPanelToFit({ page }) {
  const panel = page.locator('.panel');
  await expect.poll(() => panel.evaluate((it) => it.scrollHeight - it.clientHeight)).toBe(0);
}

test.use({ viewport: { width: 1280, height: 720 } });

test('one move is repeated to the end, and a round of the result is then reopened', async ({
  blank: game,
}) => {
  await game.open('?level=corners');
  await game.press('m', 'n', 'e', 'c', 'Shift+E', 'c', 'Equal', 'Equal');
  await game.playRound();
  await game.button('Repeat to the end').click();
  await expect(game.result).toContainText('Three stars');
  await expect(game.page.locator('.rivals li')).toHaveCount(6);
  await expectPanelToFit(game);

  await expect(game.page.getByText('geometric mean')).toHaveCount(0);
  await game.button('Tell me more').click();
  await expect(game.page.getByRole('dialog')).toContainText(
    '70.7% × 70.7% × 70.7% × 70.7%, or 25%',
  );
  await game.press('Escape');

  await game.button('Reopen round 2: 70.7%').click();
  await expect(game.clock).toHaveAttribute('data-round', '1');
  await game.press('m', 'v');
  await game.playRound();
  await expectPanelToFit(game);
  await game.button('Back to round 2').click();
  await game.press('r');
  await game.playRound();
  await expect(noteOf(game)).toContainText('your earlier move, fitted to the new positions');
  await game.press('u');
  await expect(game.result).toContainText('Three stars');
});

test('a hint follows the board, and a lost level says so and offers the way back', async ({
  blank: game,
}) => {
  await game.open('?level=grand-tour');
  for (const text of [
    'No robot hears you yet',
    'Think about the lowest flag',
    'largest flag first',
  ]) {
    await game.button('Hint').click();
    await expect(noteOf(game)).toContainText(text);
  }
  await expect(noteOf(game).locator('p')).toHaveCount(1);
  await game.press('n', 'e', 'x');
  await game.playRound();
  await expect(noteOf(game)).toContainText(/out of reach since round 1: .*outside the ground/);
  await expectPanelToFit(game);
  await game.button('Back to round 1').click();
  await expect(game.clock).toHaveAttribute('data-round', '0');
});

test('Show me gives a reason for each move, and waits for the player', async ({ blank: game }) => {
  await game.open('?level=two-places');
  await game.button('Show me').click();
  await expect(noteOf(game)).toContainText(
    /round 1 of 2.*the leftmost flag and the rightmost flag/,
  );
  await expectPanelToFit(game);
  await game.playRound();
  await expect(noteOf(game)).toContainText(/round 2 of 2.*the last flag/);
  await game.playRound();
  await expect(game.result).toContainText('Played with help');
});

test('the answer to a prediction waits for Next question', async ({ blank: game }) => {
  await game.open('?level=two-on-a-spot');
  await game.page.mouse.click(...(await game.robot(0)));
  await game.press('Equal', 'Equal', 'Enter');
  await expect(noteOf(game)).toContainText('It heard you');
  await expect(game.clock).toHaveAttribute('data-phase', 'move');
  await game.button('Next question').click();
  await expect(game.clock).toHaveAttribute('data-round', '1');
});
