import { asset, expect, test } from './support/fixtures.js';

async function expectThreeStars({ page }, rate) {
  await expect(page.getByRole('dialog', { name: 'Three stars' })).toBeVisible();
  await expect(page.getByTestId('score')).toHaveText(`Rate ${rate}`);
}

async function enter(game, id) {
  await game.button('Challenge').click();
  await game.page.locator(`[data-level="${id}"]`).click();
  await game.rest();
}

test('a level of each act, and the corners, are won by hand, and the stars outlast a restart', async ({
  game,
}) => {
  const { page } = game;
  await test.step('act 1, with the mouse', async () => {
    await game.button('Challenge').click();
    await expect(page.locator('[data-level="keep-it-up"]')).toBeDisabled();
    await enter(game, 'first-lie');
    await game.dragLiar(0, await game.robot(1));
    await game.clickRobot(0);
    await game.playRound(() => page.locator('.transport .primary').click());
    await expectThreeStars(game, '0.5000');
    await page.getByLabel('Your name').fill('Ada');
    const replay = JSON.parse(await game.saved(() => game.button('Save replay').click()));
    expect(replay).toMatchObject({ level: 'first-lie', player: 'Ada', rate: 0.5 });
    await game.button('Next level').click();
    await expect(page.getByRole('heading', { name: 'Keep it up' })).toBeVisible();
    await game.button('Challenge').click();
    await page.getByLabel('Unlock all levels').check();
  });

  await test.step('act 2, with the mouse', async () => {
    await enter(game, 'square-async');
    await game.button('Mirror').click();
    await game.dragLiar(0, await game.place(1, 0.02));
    await game.clickRobot(0, { clickCount: 2 });
    for (let round = 0; round < 4; round++) {
      if (round > 0) await game.button('Repeat').click();
      await game.playRound(() => page.locator('.transport .primary').click());
    }
    await expectThreeStars(game, '0.7061');
    await game.press('Escape');
  });

  await test.step('the corners, with the keyboard alone', async () => {
    await enter(game, 'corners');
    await game.press('m', 'n', 'e', 'c', 'Shift+E', 'c');
    for (let round = 0; round < 4; round++) {
      await game.press('r');
      await game.playRound();
    }
    await expectThreeStars(game, '0.7071');
    await game.press('Escape');
  });

  await test.step('act 3, with the keyboard alone', async () => {
    await enter(game, 'no-common-core');
    await game.press('n', 'n', 'q', 'x');
    await game.playRound();
    await expectThreeStars(game, '1.0000');
    await expect(page.getByRole('dialog')).toContainText(
      'paid for it: all views share a common core',
    );
  });

  await game.restart();
  await game.button('Challenge').click();
  for (const id of ['first-lie', 'square-async', 'corners', 'no-common-core']) {
    await expect(game.page.locator(`[data-level="${id}"] .stars`)).toHaveAttribute(
      'aria-label',
      '3 of 3 stars',
    );
  }
});

test('"show me" plays the solution and earns nothing', async ({ game }) => {
  await game.open('?level=two-liars');
  await game.button('Hint').click();
  await expect(game.page.getByText('Two liars make up to four views')).toBeVisible();
  await game.press('Equal', 'Equal');
  await game.button('Show me').click();
  await expect(game.page.getByTestId('score')).toHaveText('Rate 0.7061');
  await game.button('Try again').click();
  await expect(game.ratio).toHaveText('0.0000');
  await game.button('Challenge').click();
  await expect(game.page.locator('[data-level="two-liars"] .stars')).toHaveAttribute(
    'aria-label',
    '0 of 3 stars',
  );
});

test("a class's dropped replays are checked and ranked", async ({ game }) => {
  const honest = JSON.parse(asset('solutions/corners'));
  const as = (player, changes) => JSON.stringify({ ...honest, player, ...changes });
  await game.drop({
    a: as('Eve', { rate: 0.9 }),
    b: as('=Bo()'),
    c: asset('solutions/shove'),
    d: 'not a replay',
  });
  const rows = game.page.locator('tbody tr');
  await expect(rows).toHaveText([
    /^1Touch the wall=Bo\(\)0\.707107valid/,
    /Eve.*invalid: it claims a rate of 0\.9/,
    /Shove.*not verifiable/,
    /invalid: no positions/,
  ]);
  expect(String(await game.saved(() => game.button('Save as CSV').click()))).toContain(
    `1,corners,"'=Bo()",0.70710678`,
  );
});
