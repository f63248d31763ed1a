import { asset, expect, test } from './support/fixtures.js';

async function expectThreeStars(game, score) {
  await expect(game.result.getByRole('heading', { name: 'Three stars' })).toBeVisible();
  await expect(game.page.getByTestId('score')).toHaveText(score);
}

async function enter(game, id) {
  await game.visit('Campaign');
  await game.page.locator(`[data-level="${id}"]`).click();
  await game.rest();
}

/** Where a point of a level's plane is on screen, in its first round. */
function pointOn(game, id, point, robots = [0, 1]) {
  const { scenario } = JSON.parse(asset(`levels/${id}`));
  return game.pointAmong(
    robots.map((robot) => ({ robot, at: scenario.robots[robot] })),
    point,
  );
}

const starsOn = (game, id) => game.page.locator(`[data-level="${id}"] .stars`);

test('the first screen says what you want, its tutorial wins, and the stars outlast a restart @motion', async ({
  game,
}) => {
  const { page } = game;
  await expect(page.getByText('Keep them apart.')).toBeVisible();
  await game.playRound();
  await expect(game.result).toContainText('nobody heard you');
  await game.button('Try again').click();
  await expect(page.locator('.coach')).toContainText('Drag it');
  await game.dragLiar(0, await game.robot(1));
  await expect(page.locator('.coach')).toContainText('click the ringed robot');
  await game.clickRobot(0);
  await expect(game.gauge).toHaveText('–');
  await game.playRound(() => page.locator('.transport .primary').click());
  await expectThreeStars(game, '50%');
  await page.getByText('Save this run').click();
  await page.getByLabel('Your name').fill('Ada');
  const replay = JSON.parse(await game.saved(() => game.button('Save replay').click()));
  expect(replay).toMatchObject({ level: 'first-lie', player: 'Ada', rate: 0.5 });
  await game.button('Next level').click();
  await expect(page.getByRole('heading', { name: 'The meeting point' })).toBeVisible();

  await game.restart();
  await game.visit('Campaign');
  await expect(starsOn(game, 'first-lie')).toHaveAttribute('aria-label', '3 of 3 stars');
  await expect(game.page.locator('[data-level="far-lie"]')).toBeDisabled();
});

test('a level of each goal is won by hand', async ({ game }) => {
  const { page } = game;
  await game.visit('Campaign');
  await page.getByLabel('Unlock all levels').check();

  await test.step('a prediction, after building the safe area', async () => {
    await enter(game, 'leave-one-out');
    for (const robot of [0, 1, 2, 3]) await game.clickRobot(robot);
    await page.mouse.click(...(await game.liar(0)));
    const [answer] = JSON.parse(asset('solutions/leave-one-out')).guesses;
    await page.mouse.click(...(await pointOn(game, 'leave-one-out', answer)));
    await game.playRound();
    await expectThreeStars(game, /^(?:9\d|100)/);
  });

  await test.step('a beacon', async () => {
    await enter(game, 'come-to-me');
    await game.dragLiar(0, await pointOn(game, 'come-to-me', [1.8, -1]));
    await game.button('All or none').click();
    await game.playRound();
    await expectThreeStars(game, '100%');
  });

  await test.step('marks, by dragging a robot to where it can be sent', async () => {
    await enter(game, 'two-places');
    const flag = await pointOn(game, 'two-places', [2, 0.5]);
    await game.dragLiar(0, await game.robot(1));
    await game.drag(await game.robot(2), flag);
    await expect(game.gauge).toHaveText('2 of 3');
    await game.playRound();
    await game.press('v');
    await game.playRound();
    await expectThreeStars(game, '3 of 3');
  });

  await test.step('a formation', async () => {
    await enter(game, 'triangle');
    await game.dragLiar(0, await game.place(0, 1));
    for (const robot of [0, 1]) await game.clickRobot(robot);
    await game.dragLiar(1, await game.place(0.24, -0.97));
    for (const robot of [0, 1, 4]) await game.clickRobot(robot);
    await game.playRound();
    await expectThreeStars(game, /^9\d/);
  });

  await test.step('a rate, with the keyboard alone, beside the bots', async () => {
    await enter(game, 'corners');
    await game.press('m', 'n', 'e', 'c', 'Shift+E', 'c');
    for (let round = 0; round < 4; round++) {
      await game.press('r');
      await game.playRound();
    }
    await expectThreeStars(game, '70.7%');
    await expect(page.locator('.rivals li')).toHaveCount(6);
    await expect(page.locator('.rivals li').first()).toHaveText('You70.7%');
  });

  await test.step('a broken rule', async () => {
    await enter(game, 'no-common-core');
    await game.dragLiar(0, await game.robot(3));
    await game.clickRobot(3);
    await game.playRound();
    await expectThreeStars(game, '100%');
    await expect(game.result).toContainText('all robots hear enough of the same positions');
  });
});

test('the wall is met and then explained', async ({ blank: game }) => {
  await game.open('?level=over-the-wall');
  await game.press('g', 'g', '4', 'g', 'g', '1', 'm');
  await game.dragLiar(0, await game.place(-1, 0));
  await game.clickRobot(3);
  await expect(game.gauge).toHaveText('70.6%');
  await game.playRound();
  for (const name of ['Show me why', 'Go on', 'Go on']) await game.button(name).click();
  await expect(game.result).toContainText('That is the wall');
});

test('the last broken rule leads to the other side', async ({ blank: game }) => {
  await game.open('?level=out-of-reach');
  await game.press('g', 'v');
  await game.dragLiar(0, await pointOn(game, 'out-of-reach', [5.2, 1]));
  for (let round = 0; round < 2; round++) {
    await game.clickRobot(4);
    await game.playRound();
  }
  for (const name of ['Finish the act', 'On to act 7', 'Begin']) await game.button(name).click();
  await expect(game.page.getByRole('heading', { name: 'Be the robot' })).toBeVisible();
});

test('"Show me" and "Suggest" win, and earn nothing', async ({ blank: game }) => {
  await game.open('?level=two-liars');
  await game.button('Hint').click();
  await expect(game.page.getByText('No robot hears you yet')).toBeVisible();
  await game.button('Show me').click();
  await game.playRound();
  await expect(game.page.getByTestId('score')).toHaveText('70.6%');
  await game.button('Try again').click();
  await expect(game.gauge).toHaveText('0%');
  await game.button('Suggest').click();
  await expect(game.gauge).toHaveText(/^70/);
  await game.playRound();
  await expect(game.result).toContainText('Played with help');
  await game.visit('Campaign');
  await expect(starsOn(game, 'two-liars')).toHaveAttribute('aria-label', '0 of 3 stars');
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
  const rows = game.page.getByRole('table', { name: 'Every replay' }).locator('tbody tr');
  await expect(rows).toHaveText([
    /Eve.*invalid: it claims a rate of 0\.9/,
    /^–Corners=Bo\(\)0\.707107valid.*comes with the game/,
    /Shove.*not verifiable/,
    /invalid: no positions/,
  ]);
  expect(String(await game.saved(() => game.button('Save as CSV').click()))).toContain(
    `\n,corners,"'=Bo()",0.70710678`,
  );
});

test('after "Show me", only a player who has stars on the level is offered the next', async ({
  blank: game,
}) => {
  await game.open('?level=two-liars');
  await game.button('Show me').click();
  await game.playRound();
  await expect(game.result).toContainText('Played with help');
  await expect(game.button('Next level')).toHaveCount(0);
  await game.page.evaluate(() => {
    const bests = { 'two-liars': { rate: 0.5, stars: 1 } };
    localStorage.setItem('ballmidpoint.progress', JSON.stringify({ version: 1, bests }));
  });
  await game.page.reload();
  await game.button('Next level').click();
  await expect(game.page.getByRole('heading', { name: 'Three ways' })).toBeVisible();
});
