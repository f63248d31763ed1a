// What only the web build meets: tabs, old browsers, and no network.
import { createServer } from 'node:http';
import { once } from 'node:events';
import sirv from 'sirv';
import { expect, test } from './support/fixtures.js';

test('installs, and works offline after one visit @service-workers', async ({ blank: game }) => {
  const { page } = game;
  const server = createServer(sirv('dist/web'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  game.site = `http://127.0.0.1:${server.address().port}/`;
  await game.open();
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  const session = await game.context.newCDPSession(page);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  // A test's window is a private one, from which nothing can be installed.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  expect(JSON.parse((await session.send('Page.getAppManifest')).data).display).toBe('standalone');

  server.close();
  server.closeAllConnections();
  await session.send('Network.clearBrowserCache');
  await game.restart();
  await game.open('?scenario=corner-attack');
  await expect(game.ratio).toHaveText('0.7071');
  await game.visit('Rule lab');
  await expect(game.page.locator('.cm-content')).toContainText('export default');
});

test('two tabs each keep their sandbox, and a third can reach both', async ({ blank: game }) => {
  const robotsIn = (page) => page.getByLabel('Correct robots', { exact: true });
  const openTab = async () => {
    game.watch(await game.context.newPage());
    await game.open('?screen=sandbox');
    return game.page;
  };
  const [first, second] = [await openTab(), await openTab()];
  for (const [page, count] of [
    [first, '9'],
    [second, '7'],
  ]) {
    await robotsIn(page).fill(count);
    await robotsIn(page).press('Enter');
    await expect(robotsIn(second)).toHaveValue(count);
  }
  await first.reload();
  await expect(robotsIn(first)).toHaveValue('9');
  await Promise.all([first.close(), second.close()]);
  const third = await openTab();
  await expect(robotsIn(third)).toHaveValue('7');
  await game.press('z');
  await expect(robotsIn(third)).toHaveValue('9');
});

test('a browser without popovers shows its notices', async ({ blank: game }) => {
  await game.page.addInitScript(() => {
    for (const name of ['showPopover', 'hidePopover']) delete HTMLElement.prototype[name];
    const [matches, setAttribute] = ['matches', 'setAttribute'].map(
      (name) => Element.prototype[name],
    );
    delete HTMLElement.prototype.popover;
    Element.prototype.setAttribute = function (name, value) {
      if (name !== 'popover') setAttribute.call(this, name, value);
    };
    Element.prototype.matches = function (selector) {
      return matches.call(this, selector.replace(':popover-open', ':unknown'));
    };
  });
  await game.open('?level=none');
  await expect(game.alert).toBeInViewport({ ratio: 1 });
});

test('an error while an error is reported ends there', async ({ game }) => {
  await game.page.evaluate(() => {
    window.tries = 0;
    HTMLElement.prototype.showPopover = () => {
      throw new Error(`broken ${++window.tries}`);
    };
    setTimeout(() => HTMLElement.prototype.showPopover());
  });
  await game.page.waitForFunction(() => window.tries >= 2);
  await game.visit('Sandbox');
  await game.playRound();
  expect(await game.page.evaluate(() => window.tries)).toBe(2);
  game.faults.length = 0;
});

test('a table is previewed, and replaces nothing until it is opened', async ({ game }, info) => {
  const { page } = game;
  const reading = page.getByTestId('reading');
  const table = {
    'survey.csv': 'id,lat,lon,depth,liar\n1,0,0,5,no\n2,1,4,6,no\n3,3,2,7,no\n4,2,2,8,yes\n',
  };
  await game.visit('Sandbox');
  await game.button('Edit the start').click();
  await game.drop(table);
  await expect(reading).toContainText(
    'Read 3 robots and 1 liar in 2 dimensions, from columns "lon" and "lat"',
  );
  await expect(reading).toContainText('Columns "id" and "depth" were left out.');
  await expect(page.locator('.plot circle')).toHaveCount(3);
  await game.press('Escape');
  await expect(page.getByLabel('Correct robots', { exact: true })).toHaveValue('5');

  await game.drop(table);
  await page.getByLabel('Use of column "depth"').selectOption('y');
  await expect(reading).toContainText('from columns "lon" and "depth"');
  await page.screenshot({ path: info.outputPath('preview.png') });
  await game.button('Open').click();
  expect(JSON.parse(await game.saved(() => game.press('ControlOrMeta+s')))).toMatchObject({
    robots: [
      [0, 5],
      [4, 6],
      [2, 7],
    ],
    corrupted: [{ at: [2, 8] }],
  });

  await game.drop({ 'wide.txt': '0.5 4 2 1\n0 1 3 2\n' });
  await game.button('Swap rows and columns').click();
  await expect(reading).toContainText(/Read 4 robots and 1 liar.*the liar was added/);
  await game.press('Escape');

  await game.choose(['test/cases/tables/two-sheets.xlsx'], () => game.press('ControlOrMeta+o'));
  await expect(page.getByRole('cell', { name: 'Ann & <Zoë>' })).toBeVisible();
  await game.press('Enter');
  await expect(page.getByLabel('Correct robots', { exact: true })).toHaveValue('5');
});
