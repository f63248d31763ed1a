import { expect, test } from './support/fixtures.js';
import { asPhone, SIDEWAYS, UPRIGHT } from './support/touch.js';

/** Flies at the nearest robot until the beam splits them, and claims. It pauses to look. */
async function splitThem(game) {
  const { page } = game;
  const splits = page.locator('[data-splits=true]');
  await game.press('Space');
  do {
    const [x, y] = await game.liar(0);
    const robots = [await game.robot(0), await game.robot(1), await game.robot(2)];
    const gap = (robot) => Math.hypot(robot[0] - x, robot[1] - y);
    await page.mouse.move(...robots.toSorted((a, b) => gap(a) - gap(b))[0]);
    await page.mouse.down();
    await game.press('Space');
    await page.waitForFunction(() => document.querySelector('[data-splits=true]'));
    await game.press('Space');
    await page.mouse.up();
    await game.rest();
    await expect(game.clock).toHaveAttribute('aria-busy', 'false');
  } while (!(await splits.isVisible()));
  await game.press('Enter');
}

test('a wave is won by flying, three are lost by idling, and the run is ranked and verifies @motion', async ({
  blank: game,
}) => {
  const { page } = game;
  await game.open('?screen=arcade&seed=3');
  await game.button('Start').click();
  for (let round = 0; round < 3; round++) {
    await page.waitForFunction(
      (wanted) => document.querySelector(`[data-round="${wanted}"]`),
      round,
    );
    await splitThem(game);
  }
  await expect(page.getByTestId('wave')).toHaveText('Wave 2');
  await expect(page.getByRole('img', { name: '3 lives' })).toBeVisible();
  const points = await page.getByTestId('points').textContent();
  await page.clock.install();
  await page.reload();
  await expect(page.getByTestId('points')).toHaveText(points);

  // The beam points out of the arena, and the clock does the rest.
  await page.mouse.move(...(await game.place(0, -1.05)));
  const score = page.getByTestId('score');
  // A frame counts for a tenth of a second at most, so time is skipped in steps of that size.
  while ((await score.count()) === 0) await page.clock.fastForward(100);
  await expect(score).toHaveText(`${points} points in 4 waves`);
  await page.getByLabel('Your name').fill('<i>Ada');
  const run = await game.saved(() => game.button('Save run').click());
  await game.restart();
  await game.visit('Arcade');
  await expect(game.page.locator('tbody tr')).toContainText(`1<i>Ada${points}4`);
  await game.drop({ run });
  await expect(game.page.locator('tbody tr')).toContainText(`arcade<i>Ada${points}–valid`);
});

test('the ship has inertia: it coasts on after the key is let go @motion', async ({
  blank: game,
}) => {
  await game.open('?screen=arcade&seed=3');
  await game.press('Enter');
  await game.page.locator('.flight canvas').waitFor();
  const lookAfter = async (action) => {
    await action();
    await game.press('Space');
    const [x] = await game.liar(0);
    await game.press('Space');
    return x;
  };
  const start = await lookAfter(() => {});
  const pushed = await lookAfter(() => game.page.keyboard.press('ArrowLeft', { delay: 150 }));
  const coasted = await lookAfter(() => game.page.waitForTimeout(200));
  expect([pushed < start, coasted < pushed]).toEqual([true, true]);
});

/** Stops the page's time, so that a slow machine flies just as a fast one does. Returns a way to pass some. */
async function holdTime(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  // A frame counts for a tenth of a second at most.
  return async (tenths) => {
    for (let frame = 0; frame < tenths; frame++) await page.clock.fastForward(100);
  };
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** The parts of a wave's screen that leave the window, overlap, or have to scroll. */
const misplacedParts = (page) =>
  page.evaluate(() => {
    const parts = [
      ...document.querySelectorAll(
        '.flight :is(.arena, .remark, .standing, .worth > *, .base, button:not(.remark *))',
      ),
    ].map((part) => ({ name: part.className || part.tagName, box: part.getBoundingClientRect() }));
    const overlaps = (a, b) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [
      ...(scrollWidth > innerWidth || scrollHeight > innerHeight ? ['page'] : []),
      ...parts
        .filter(
          ({ box }) =>
            Math.min(box.left, box.top, innerWidth - box.right, innerHeight - box.bottom) < -1 ||
            parts.some((other) => other.box !== box && overlaps(box, other.box)),
        )
        .map(({ name }) => name),
    ];
  });

test('a newcomer is taught the first wave, and wins it with two thumbs on a phone', async ({
  blank: game,
}) => {
  const { page } = game;
  const fingers = await asPhone(page);
  await game.open('?screen=arcade&seed=3');
  const pass = await holdTime(page);
  const tap = async (name) => fingers.tap(await middleOf(game.button(name)));
  const passUntil = async (selector) => {
    while ((await page.locator(selector).count()) === 0) await pass(1);
  };
  const push = async (name, way) => {
    const [x, y] = await middleOf(page.getByRole('application', { name }));
    const length = Math.hypot(...way) / 50;
    await fingers.hold(name, [x + way[0] / length, y + way[1] / length]);
  };
  /** Bodies can be found only while they stand still. */
  const look = async (...bodies) => {
    await tap('Pause');
    let spots;
    while (!spots) {
      await pass(1);
      spots = await page.evaluate((selectors) => {
        const boxes = selectors.map((each) =>
          document.querySelector(each)?.getBoundingClientRect(),
        );
        return boxes.every(Boolean) && boxes.map(({ x, y }) => [x, y]);
      }, bodies);
    }
    await tap('Resume');
    return spots;
  };
  /** Flies at a robot with the beam on it, until the screen shows what is wanted. */
  const chase = async (robot, wanted) => {
    const { width } = await page.locator('.arena').boundingBox();
    while ((await page.locator(wanted).count()) === 0) {
      const [ship, goal] = await look('[data-liar="0"]', `[data-robot="${robot}"]`);
      const way = goal.map((x, axis) => x - ship[axis]);
      await push('Aim', way);
      if (Math.hypot(...way) > width / 4) await push('Fly', way);
      await pass(2);
      await fingers.lift('Fly');
      await pass(3);
    }
  };
  const expectPrompt = async (text) => {
    await expect(page.getByTestId('prompt')).toContainText(text);
    for (const size of [SIDEWAYS, UPRIGHT]) {
      await page.setViewportSize(size);
      expect(await misplacedParts(page), `${text} at ${size.width}`).toEqual([]);
    }
  };

  await tap('Start');
  await passUntil('.flight canvas');
  await expectPrompt('Push the left stick');
  await expect(page.locator('kbd:visible')).toHaveCount(0);
  // The clock waits, and a claim that would lose is refused.
  await tap('Claim');
  await pass(1);
  await expect(game.clock).toHaveAttribute('aria-label', 'The clock is waiting');
  await expect(game.clock).toHaveAttribute('data-phase', 'plan');

  // One thumb flies up while the other keeps the beam on nobody.
  await push('Aim', [0, 1]);
  await push('Fly', [0, -1]);
  await pass(4);
  await fingers.lift('Fly');
  await passUntil('[data-teaching=catch]');
  await expectPrompt('Aim with the right stick');
  await chase(0, '[data-teaching=claim]');
  await expectPrompt('Tap Claim');
  // The thumb is still on the aiming stick.
  await tap('Claim');
  await passUntil('[data-teaching=lure]');
  await expectPrompt('Catch the marked robot');
  await chase(0, '[data-teaching=onFlag]');
  await tap('Claim');
  await passUntil('[data-round="2"]');
  await chase(0, '[data-teaching=clock]');
  await expectPrompt('When the outer ring closes');
  await passUntil('h2:text-is("Wave 2")');
  await expect(page.getByRole('img', { name: '3 lives' })).toBeVisible();
  await expect(page.getByTestId('prompt')).toBeEmpty();
  // Surviving earns 200, and the flag 150.
  expect(Number(await page.getByTestId('points').textContent())).toBeGreaterThan(350);
});

test('the tutorial can be skipped for good, and asked for again', async ({ blank: game }) => {
  const prompt = game.page.getByTestId('prompt');
  const endRun = async () => {
    await game.press('Space');
    await game.button('End the run').click();
  };
  await game.open('?screen=arcade&seed=3');
  await holdTime(game.page);
  await game.button('Start').click();
  await expect(prompt).toContainText('Hold the mouse button');
  await game.button('Skip tutorial').click();
  await expect(game.clock).toHaveAttribute('aria-label', '7 s');
  await endRun();
  await game.button('Play again').click();
  await expect(game.clock).toHaveAttribute('aria-label', '7 s');
  await expect(prompt).toBeEmpty();
  await endRun();
  await game.button('Play the tutorial').click();
  await expect(prompt).toContainText('Hold the mouse button');
});
