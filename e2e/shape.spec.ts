// The way through the game: the title, the tabs, the acts and the door.
import { asset, expect, test } from './support/fixtures.js';

const heading = (game, name) => game.page.getByRole('heading', { name, exact: true });
const stop = (game, id) => game.page.locator(`[data-level="${id}"]`);
const pageColor = (game) =>
  game.page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);

/** Opens the app for a player who has a star on each of these levels. */
async function openAfter(game, ids, link = '') {
  const bests = Object.fromEntries(ids.map((id) => [id, { rate: 0.5, stars: 1 }]));
  await game.page.addInitScript(
    (text) => (localStorage['ballmidpoint.progress'] ??= text),
    JSON.stringify({ version: 1, bests, opened: [] }),
  );
  await game.open(link);
}

/** Leaves a level open at the end of its solution, as a reload would find it. */
function leaveWon(game, id) {
  const moves = JSON.parse(asset(`solutions/${id}`)).adversary.rounds;
  const session = {
    version: 2,
    address: game.site,
    route: { screen: 'level', id },
    levelMatch: { id, moves, shown: moves.length },
  };
  return game.page.addInitScript(
    (text) => (sessionStorage['ballmidpoint.session'] ??= text),
    JSON.stringify(session),
  );
}

test('an act ends on the map, and the next opens with its card, once, in its own look', async ({
  blank: game,
}) => {
  const { page } = game;
  await leaveWon(game, 'from-the-pads');
  await game.open();
  const before = await pageColor(game);
  await game.button('Finish the act').click();
  await expect(heading(game, 'Act 2 is done')).toBeVisible();
  await expect(stop(game, 'two-liars')).toHaveAttribute('aria-current', 'step');
  await game.button('On to act 3').click();
  await expect(page.locator('.act-card')).toContainText('The dunes');
  await page.reload();
  await expect(page.locator('.act-card')).toBeVisible();
  await game.press('Enter');
  await expect(heading(game, 'An accomplice')).toBeVisible();
  expect(await pageColor(game)).not.toBe(before);

  await game.restart();
  await game.button('Continue').click();
  await expect(game.page.getByRole('heading', { name: 'An accomplice' })).toBeVisible();
  await game.visit('Campaign');
  await game.page.getByTitle('See the card of act 3').click();
  await game.page.locator('.act-card').click({ position: { x: 20, y: 20 } });
  await expect(stop(game, 'two-liars')).toBeVisible();
});

test('the door opens locked levels, and leads on through its own list', async ({ blank: game }) => {
  await openAfter(game, ['two-liars']);
  await game.button('Map').click();
  await expect(stop(game, 'the-square')).toBeDisabled();
  await game.button('Ball Midpoint').click();
  await game.button('Beat 1/√2').click();
  await stop(game, 'two-liars').click();
  await game.button('Show me').click();
  await game.playRound();
  await expect(game.result).toBeVisible();
  await game.page.reload();
  await game.button('Next level').click();
  await expect(heading(game, 'The square')).toBeVisible();
});

test('the robots behind the title gather, wait while unseen, and then rest', async ({
  blank: game,
}) => {
  const { page } = game;
  await page.clock.install();
  await openAfter(game, ['first-lie']);
  const scene = page.locator('.gathering');
  const round = async () => Number(await scene.getAttribute('data-round'));
  /** The rounds that are played in so many of the page's own turns of three seconds. */
  const roundsIn = async (turns) => {
    const first = await round();
    for (let turn = 0; turn < turns; turn++) {
      await page.clock.runFor(100);
      await page.clock.fastForward(3000);
    }
    return (await round()) - first;
  };
  // A headless page is never hidden, so the browser's own signal is raised.
  const hide = (value) =>
    page.evaluate((hidden) => {
      Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  expect(await roundsIn(2), 'with reduced motion').toBe(0);
  await hide(true);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await expect(page.locator('html')).toHaveAttribute('data-motion', 'full');
  expect(await roundsIn(2)).toBe(0);
  await hide(false);
  expect(await roundsIn(10)).toBeGreaterThan(2);
  expect(await roundsIn(2)).toBe(0);
  await game.press('Enter');
  await expect(heading(game, 'The meeting point')).toBeVisible();
});

test('on a phone the header is one row of targets that a finger can hit', async ({
  blank: game,
}) => {
  const { page } = game;
  await game.open('?screen=title');
  for (const [width, height, row] of [
    [390, 844, 44],
    [667, 331, 36],
  ]) {
    await page.setViewportSize({ width, height });
    await game.visit('Class');
    await expect(heading(game, 'Homework and marks')).toBeVisible();
    await game.visit('Beat 1/√2');
    await expect(page.getByRole('navigation').getByRole('button')).toHaveCount(4);
    for (const button of await page.locator('.top button').all()) {
      const box = await button.boundingBox();
      expect([box.y, box.height, box.width >= 44, box.x + box.width <= width]).toEqual([
        0,
        row,
        true,
        true,
      ]);
    }
    await game.button('More').click();
    await game.button('Settings').click();
    await expect(page.getByRole('dialog', { name: 'Settings' })).toBeVisible();
    await game.press('Escape');
  }
});

test('a preset is edited and played in the sandbox, and looking at another loses nothing', async ({
  blank: game,
}) => {
  const count = () => game.page.getByLabel('Correct robots', { exact: true });
  const picker = () => game.page.getByLabel('Scenario', { exact: true });
  const { robots } = JSON.parse(asset('presets/two-liars'));
  await game.open('?scenario=two-liars');
  await game.button('Edit the start').click();
  await game.button('Add robot').click();
  await expect(picker()).toHaveValue('own');
  await game.button('Play it').click();
  await game.playRound();
  await picker().selectOption('one-liar');
  await expect(game.clock).toHaveAttribute('data-round', '0');

  await game.newTab();
  await game.open('?scenario=square');
  await picker().selectOption('own');
  await expect(game.clock).toHaveAttribute('data-round', '1');
  await game.button('Edit the start').click();
  await expect(count()).toHaveValue(String(robots.length + 1));
});

test('the ending keeps its mathematics behind "Tell me more"', async ({ blank: game }) => {
  await openAfter(game, ['compass'], '?screen=campaign');
  await game.button('The end').click();
  await expect(heading(game, 'They met in the end')).toBeVisible();
  await expect(game.page.locator('main')).not.toContainText('√');
  await game.button('Tell me more').click();
  await expect(game.page.getByRole('dialog')).toContainText('0.5946');
});
