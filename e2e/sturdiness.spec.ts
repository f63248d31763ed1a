import { Random } from '../src/adversary/random.js';
import { expect, test } from './support/fixtures.js';

async function playOneRound(game) {
  await game.rest();
  await game.playRound();
  return game.page.getByTestId('radius').textContent();
}

test('a lost WebGL context is replaced, with the run intact @motion', async ({ blank: game }) => {
  const { page } = game;
  await game.open('?screen=play&renderer=webgl');
  await expect(page.locator('.surface')).toHaveAttribute('data-renderer', 'webgl');
  const radius = await playOneRound(game);
  await page.evaluate(() =>
    document
      .querySelector('canvas')
      .getContext('webgl2')
      .getExtension('WEBGL_lose_context')
      .loseContext(),
  );
  await expect(page.locator('.surface')).toHaveAttribute('data-renderer', 'canvas');
  await game.rest();
  const colours = await page.evaluate(() => {
    const canvas = document.querySelector('canvas');
    return new Set(
      new Uint32Array(
        canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer,
      ),
    ).size;
  });
  expect(colours).toBeGreaterThan(200);
  await expect(page.getByTestId('radius')).toHaveText(radius);
});

test('dead workers are replaced, with the run intact', async ({ blank: game }) => {
  const { page } = game;
  await game.open('?screen=play');
  await playOneRound(game);
  await expect(game.ratio).toHaveText('0.5000');
  const workers = page.workers();
  expect(workers.length).toBeGreaterThan(1);
  await Promise.all(workers.map((worker) => worker.evaluate(() => self.close()).catch(() => {})));
  await game.playRound();
  await game.press('v');
  await expect(game.ratio).toHaveText('0.0000');
  await expect(page.getByText('2 / 2')).toBeVisible();
});

test('damaged progress is set aside, and progress from a newer version is left alone', async ({
  game,
}) => {
  const { page } = game;
  const stored = () => page.evaluate(() => ({ ...localStorage }));
  const newer = '{"version":99}';
  await page.evaluate(
    (text) =>
      Object.assign(localStorage, {
        'ballmidpoint.progress': '{"vers',
        'ballmidpoint.settings': text,
      }),
    newer,
  );
  await game.open('?screen=campaign');
  for (const hasText of ['progress could not be read', 'settings came from a newer'])
    await expect(game.alert.filter({ hasText })).toBeVisible();
  await page.getByLabel('Unlock all levels').check();
  expect(Object.values(await stored())).toEqual(expect.arrayContaining(['{"vers', newer]));
});

test('a thousand robots can be played @motion', async ({ game }) => {
  const random = new Random(1);
  await game.drop({
    'many.json': JSON.stringify({
      robots: Array.from({ length: 700 }, () => random.inBall(2)),
      byzantine: 300,
    }),
  });
  await expect(game.page.getByTestId('setting')).toContainText('n = 1000');
  await game.drag(
    await game.place(-0.1, -0.9),
    await game.place(0.75, -0.3),
    await game.place(0.1, 0.1),
  );
  await game.press('m', 'f', 'f', 'f');
  await expect(game.ratio).toHaveText(/^0\.(?!0000)/);
  await game.playRound();
  await expect(game.page.getByTestId('checks')).toContainText('keep every guarantee');
});
