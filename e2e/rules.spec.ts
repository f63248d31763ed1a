import { expect, test } from './support/fixtures.js';

const threeStars = (game) => game.result.getByRole('heading', { name: 'Three stars' });

async function playRepeating(game, rounds) {
  for (let round = 0; round < rounds; round++) {
    if (round > 0) await game.press('r');
    await game.playRound();
  }
}

test('the last act is won by hand, from the square to the ending', async ({ game }) => {
  const { page } = game;
  await game.visit('Campaign');
  await page.getByLabel('Unlock all levels').check();
  await page.locator('[data-level="square-again"]').click();
  const goOn = async () => {
    await expect(threeStars(game)).toBeVisible();
    await game.result.locator('.primary').click();
  };

  await test.step('the square again', async () => {
    await game.rest();
    await game.press('m', 'n', 'e', 'c', 'Shift+E', 'c');
    await playRepeating(game, 3);
    await goOn();
  });

  await test.step('tip to tip', async () => {
    await game.rest();
    for (const [liar, corner, other] of [
      [0, 0, 6],
      [1, 6, 0],
      [2, 2, 4],
      [3, 4, 2],
    ]) {
      await game.rest();
      await game.dragLiar(liar, await game.robot(corner));
      await game.rest();
      for (const robot of [corner, other]) await game.clickRobot(robot);
    }
    await game.playRound();
    await goOn();
  });

  await test.step('the hexagon', async () => {
    await game.rest();
    await game.press('m');
    await game.dragLiar(0, await game.robot(0));
    await game.press('f');
    await game.rest();
    for (const robot of [0, 1]) await game.clickRobot(robot);
    await playRepeating(game, 4);
    await goOn();
  });

  await test.step('the compass', async () => {
    await game.rest();
    await game.press('m', 'n', 'e', 'c', 'Shift+E', 'c');
    await game.playRound();
    await game.rest();
    await game.press('r');
    await game.playRound();
    await game.press('r');
    await game.playRound();
    await game.press('m');
    // Two liars on each of two opposite corners, heard by one robot there.
    for (const liar of [0, 1, 2, 3]) {
      await game.press(`Digit${liar + 1}`, 'v', 'v');
      await game.rest();
      await game.dragLiar(liar, await game.robot(liar < 2 ? 0 : 4));
      await game.rest();
      await game.clickRobot(liar < 2 ? 0 : 4);
    }
    await game.playRound();
    await goOn();
    await expect(page.getByRole('heading', { name: 'They met in the end' })).toBeVisible();
  });
});

const SOURCE = `// Halfway
export default ({ area, ball }) => ball.center.map((x, k) => (x + area[0][k]) / 2);`;

test('a rule is written, mended, attacked, saved, reopened and used', async ({ game }) => {
  let { page } = game;
  const write = async (source) => {
    await page.getByRole('textbox', { name: 'Your rule' }).click();
    await game.press('ControlOrMeta+a');
    await page.keyboard.type(source);
  };
  await game.visit('Rule lab');
  const status = page.getByTestId('rule-status');
  await write('export default () => { for (;;); };');
  await expect(status).toContainText('steps');
  await write(SOURCE.replace('area[0]', 'arena[0]'));
  await expect(status).toContainText(/line 2.*arena/);
  await expect(page.locator('.cm-lintRange-error').first()).toBeVisible();
  await expect(game.button('Attack it')).toBeDisabled();
  await write(SOURCE);
  await expect(status).toContainText('It runs');

  await game.button('Attack it').click();
  await expect(page.getByTestId('findings')).toContainText('not thereby proved', {
    timeout: 120_000,
  });
  await expect(page.locator('.ranking .own')).toHaveText(/^Yours: Halfway –0\.[789]/);
  const saved = await game.saved(() => game.button('Save as a file').click());
  expect(String(saved)).toBe(SOURCE);

  await game.restart();
  ({ page } = game);
  await game.visit('Rule lab');
  const editor = page.getByRole('textbox', { name: 'Your rule' });
  await expect(editor).toContainText('// Halfway');
  await game.button('Delete this rule').click();
  await expect(editor).not.toContainText('// Halfway');
  await game.visit('Campaign');
  await game.drop({ 'halfway.js': saved });
  await expect(editor).toContainText('// Halfway');

  await game.button('Use in sandbox').click();
  await game.button('Run').click();
  await game.playRound();
  expect(JSON.parse(await game.saved(() => game.press('ControlOrMeta+s'))).ruleSource).toBe(SOURCE);
  await game.visit('Compare');
  await page.getByLabel('Yours: Halfway').check();
  await expect(page.locator('[data-row=proved] td').last()).toHaveText('nothing is proved', {
    timeout: 120_000,
  });
});
