import { expect, test } from './support/fixtures.js';

/** No tool can plug one in, so the browser is given a pad whose state the test sets. */
async function openWithPad(game, options) {
  const { page } = game;
  await page.addInitScript(() => {
    window.pad = {
      mapping: 'standard',
      axes: [0, 0],
      buttons: Array.from({ length: 16 }, () => ({ pressed: false })),
    };
    navigator.getGamepads = () => [window.pad];
  });
  await game.open(options);
  await page.evaluate(() => dispatchEvent(new Event('gamepadconnected')));
  return {
    tilt: (...axes) => page.evaluate((each) => (window.pad.axes = each), axes),
    tap: (index) =>
      page.evaluate(async (button) => {
        for (const pressed of [true, true, false, false]) {
          window.pad.buttons[button].pressed = pressed;
          await new Promise(requestAnimationFrame);
        }
      }, index),
  };
}

/** The result ignores a press that comes right on the heels of the round. */
const pressUntil = (press, locator) =>
  expect(async () => {
    await press();
    await expect(locator).toBeVisible({ timeout: 1000 });
  }).toPass();

test('a gamepad wins a level, and goes on to the next @motion', async ({ blank: game }) => {
  const { page } = game;
  const { tap, tilt } = await openWithPad(game, '?level=two-liars');
  await game.rest();
  await tap(12);
  await tilt(1, 0);
  await expect(async () => {
    const [[x], [rim]] = [await game.liar(0), await game.place(1, 0)];
    expect(x).toBeGreaterThan(rim - 30);
  }).toPass();
  await tilt(0, 0);
  for (const button of [15, 15, 5, 0]) await tap(button);
  await expect(game.gauge).toHaveText('70.6%');
  await game.playRound(() => tap(7));
  await expect(game.result).toContainText('Three stars');
  await pressUntil(() => tap(7), page.getByRole('heading', { name: 'Three ways' }));
});

test('a gamepad flies the ship, and aims its beam @motion', async ({ blank: game }) => {
  const { tap, tilt } = await openWithPad(game, '?screen=arcade&seed=3');
  await game.button('Start').click();
  await tap(9);
  const [ship, robot] = [await game.liar(0), await game.robot(0)];
  const way = robot.map(
    (x, axis) => (x - ship[axis]) / Math.hypot(robot[0] - ship[0], robot[1] - ship[1]),
  );
  await tilt(...way.map((x) => x / 2), ...way);
  await tap(9);
  await game.page.waitForFunction(() => document.querySelector('[data-splits=true]'));
  await tap(9);
  expect(await game.liar(0)).not.toEqual(ship);
});

test('ramming robots with the mouse changes where they report from @motion', async ({
  blank: game,
}) => {
  await game.open('?level=shove');
  await game.page.getByLabel('Show all figures').check();
  const liar = await game.liar(0);
  await game.press('Enter');
  await game.phase('compute');
  const { mouse } = game.page;
  await mouse.move(...liar);
  await mouse.down();
  await game.phase('move');
  await expect(game.page.locator('.coach')).toHaveText('Ram them now!');
  for (let sweep = 0; (await game.clock.getAttribute('data-round')) === '0'; sweep++) {
    await mouse.move(...(await game.place(sweep % 2 ? -0.5 : 0.5, sweep % 2 ? 0.1 : -0.1)));
    await game.page.waitForTimeout(600);
  }
  await mouse.up();
  await game.press('Space');
  expect(Number(await game.page.getByTestId('rate').textContent())).toBeGreaterThan(0.3);
  const replay = JSON.parse(await game.saved(() => game.press('ControlOrMeta+s')));
  expect(replay.adversary.rounds[0].filter((action) => 'shoved' in action)).toHaveLength(4);
});

test('the search suggests a move, flies the liars, and can be cancelled', async ({
  blank: game,
}) => {
  const { page } = game;
  await game.open('?scenario=square');
  await game.press('h');
  await expect(game.ratio).toHaveText(/^0\.70/);
  await game.button('Autopilot').click();
  await expect(page.getByText('Searching')).toBeVisible();
  await game.button('Cancel').click();
  await expect(page.getByText('Searching')).toBeHidden();
  await expect(page.getByText('0 / 0')).toBeVisible();
  await game.press('Equal', 'Equal', 'Equal', 'u');
  await game.button('Autopilot').click();
  await expect(game.clock).toHaveAttribute('data-round', '8', { timeout: 120_000 });
  await expect(page.getByTestId('rate')).toHaveText(/^0\.70/);
});

test('the daily level depends on the date, and gives a line to share @motion', async ({
  blank: game,
}) => {
  const { page } = game;
  await page.clock.setFixedTime(new Date(2027, 2, 14));
  await game.open('?level=daily');
  await game.button('Show me').click();
  await game.press('Equal', 'Equal', 'Equal', 'u');
  await expect(page.getByTestId('score')).toHaveText('3 of 3');
  await game.press('Backspace');
  await game.playRound();
  await game.button('Copy result').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    'Ball Midpoint 2027-03-14 ☆☆☆ ⬜',
  );
  await page.getByText('Save this run').click();
  const replay = JSON.parse(await game.saved(() => game.button('Save replay').click()));
  expect(replay.level).toMatch(/^puzzle-2027-03-14-\d+$/);
});

test('a link to one of the first dailies still plays', async ({ blank: game }) => {
  await game.open('?level=daily-2027-03-14');
  await game.button('Show me').click();
  await game.press('Equal', 'Equal', 'Equal', 'u');
  await expect(game.page.getByTestId('score')).toHaveText(/^[3-6]\d/);
});

test('an unknown pad, and a key whose release ⌘ hides, do not drive the liar @motion', async ({
  blank: game,
}) => {
  const { page } = game;
  const { tilt } = await openWithPad(game, '?screen=play');
  const start = await game.liar(0);
  await page.evaluate(() => {
    const gamepad = Object.assign(window.pad, { mapping: '', id: 'Throttle' });
    dispatchEvent(Object.assign(new Event('gamepadconnected'), { gamepad }));
  });
  await tilt(-1, -1);
  await expect(page.getByText('“Throttle” has no standard layout')).toBeVisible();
  expect(await game.liar(0)).toEqual(start);

  for (const key of ['ArrowLeft', 'Meta']) await page.keyboard.down(key);
  await page.keyboard.up('Meta');
  const stopped = await game.liar(0);
  await page.waitForTimeout(400);
  expect([stopped[0] < start[0], await game.liar(0)]).toEqual([true, stopped]);
});
