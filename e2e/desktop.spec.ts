import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { OFFLINE_FLAGS, SANDBOX_FLAGS } from '../scripts/runtimes.js';
import { root } from '../scripts/tools.js';
import { expect, test } from './support/fixtures.js';

const REPLAY = join(root, 'test/vectors/scenarios/square-sync.json');

test('the page is sandboxed, and no request, navigation or pop-up leaves it', async ({ game }) => {
  const { page, app } = game;
  const heard = [];
  const server = createServer((request, response) => response.end(String(heard.push(request.url))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  await fetch(`${url}control`);

  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual([
    'undefined',
    'undefined',
  ]);
  const refused = (address) =>
    fetch(address).then(
      () => false,
      () => true,
    );
  await expect(game.gauge).toBeVisible();
  expect([
    await page.evaluate(refused, url),
    await page.workers()[0].evaluate(refused, url),
  ]).toEqual([true, true]);
  // Beneath the content security policy, the session refuses too.
  expect(
    await app.evaluate(
      ({ session }, address) =>
        session.defaultSession.fetch(address).then(
          () => false,
          () => true,
        ),
      url,
    ),
  ).toBe(true);
  expect(await page.evaluate((address) => window.open(address), url)).toBeNull();
  await page.evaluate((address) => void (location.href = address), url);
  await page.waitForTimeout(500);
  expect(
    await app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows().map((window) => window.webContents.getURL()),
    ),
  ).toEqual([game.site]);
  expect(heard).toEqual(['/control']);
  server.close();
  game.faults.length = 0;
});

test('app:// serves the bundle and nothing beside it', async ({ game }) => {
  const paths = [
    'licenses.md',
    '../main/main.cjs',
    '..%2fmain%2fmain.cjs',
    '%2e%2e/%2e%2e/package.json',
    'assets/..%5c..%5cmain/main.cjs',
    'assets',
  ];
  const statuses = await game.app.evaluate(
    ({ net }, urls) => Promise.all(urls.map(async (url) => (await net.fetch(url)).status)),
    paths.map((path) => game.site + path),
  );
  expect(statuses).toEqual([200, 404, 404, 404, 404, 404]);
});

test('IPC checks its arguments and its sender', async ({ game }) => {
  const outcomes = await game.page.evaluate(() => {
    const { desktop } = window;
    const calls = [
      desktop.readSaved('settings'),
      desktop.readSaved('../x'),
      desktop.writeSaved('progress', 7),
      desktop.setAside('x'),
      desktop.saveFile('../x.txt', new Uint8Array(1)),
    ];
    return Promise.allSettled(calls).then((results) => results.map(({ status }) => status));
  });
  expect(outcomes).toEqual(['fulfilled', 'rejected', 'rejected', 'rejected', 'rejected']);
  const stranger = await game.app.evaluate(
    async ({ BrowserWindow }, preload) => {
      const window = new BrowserWindow({ show: false, webPreferences: { preload } });
      await window.loadURL('data:text/html,other');
      return window.webContents.executeJavaScript('desktop.readSaved("settings").catch(String)');
    },
    join(root, 'dist/main/preload.cjs'),
  );
  expect(stranger).toContain("Only the app's own page");
});

test('the menu opens a file, and so do a launch and a second launch', async ({ game }) => {
  await game.choose([REPLAY], () =>
    game.app.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('open').click()),
  );
  await expect(game.ratio).toHaveText('0.7061');
  await game.restart(join(root, 'test/vectors/scenarios/corners-sync.json'));
  await expect(game.ratio).toHaveText('0.7071');
  expect(
    spawnSync(
      process.env.E2E_ELECTRON,
      [root, ...SANDBOX_FLAGS, ...OFFLINE_FLAGS, pathToFileURL(REPLAY).href],
      {
        env: game.env,
        timeout: 60_000,
      },
    ).status,
  ).toBe(0);
  await expect(game.ratio).toHaveText('0.7061');
});

test('pasting, pictures, video and full screen work on the desktop too', async ({ game }) => {
  const { page, app } = game;
  await app.evaluate(({ clipboard }) => clipboard.writeText('0\t0\n4\t0\n2\t1'));
  await game.visit('Sandbox');
  await game.press('ControlOrMeta+v');
  await game.button('Open').click();
  await expect(page.getByTestId('setting')).toContainText('n = 4');
  await game.playRound();
  await game.press('ControlOrMeta+e');
  const png = await game.saved(() => game.button('PNG').first().click());
  expect([png.toString('latin1', 1, 4), png.length > 40_000]).toEqual(['PNG', true]);
  expect((await game.saved(() => game.button('Video').click())).readUInt32BE(0)).toBe(0x1a45dfa3);

  await page.getByRole('dialog').getByLabel('Close').click();
  await game.button('Full screen').click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
});

test('a crashed page comes back with its run', async ({ game }) => {
  await game.visit('Sandbox');
  await game.playRound();
  await game.playRound();
  const radius = await game.page.getByTestId('radius').textContent();
  // Playwright cannot follow a page through a crash, so the new one is read from the main process.
  const read = (id) =>
    game.app.evaluate(({ BrowserWindow }, selector) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      return webContents.isCrashed() || webContents.isLoading()
        ? null
        : webContents.executeJavaScript(
            `window.doomed ? null : document.querySelector('${selector}')?.textContent`,
          );
    }, `[data-testid=${id}]`);
  await game.page.evaluate(() => (window.doomed = true));
  const crashed = game.page.waitForEvent('crash');
  await game.app.evaluate(({ BrowserWindow }) =>
    process.kill(BrowserWindow.getAllWindows()[0].webContents.getOSProcessId(), 'SIGKILL'),
  );
  await crashed;
  await expect.poll(() => read('radius')).toBe(radius);
  expect(await read('clock')).toContain('Round 3');
});

test('a damaged file is set aside with a message, and the sandbox outlives a kill', async ({
  game,
}) => {
  writeFileSync(join(game.folder, 'settings.json'), '{"version": 1, "the');
  await game.restart();
  await expect(game.alert).toContainText('set aside');
  const aside = readdirSync(game.folder).find((name) => name.startsWith('settings.damaged'));
  expect(readFileSync(join(game.folder, aside), 'utf8')).toBe('{"version": 1, "the');

  await game.visit('Sandbox');
  await game.button('Edit the start').click();
  await game.press('i', 'i');
  await expect
    .poll(() =>
      game.page.evaluate(
        async () => JSON.parse(await window.desktop.readSaved('sandbox')).draft.robots.length,
      ),
    )
    .toBe(7);
  const closed = game.app.waitForEvent('close');
  process.kill(await game.app.evaluate(() => process.pid), 'SIGKILL');
  await closed;
  await game.restart();
  await game.visit('Sandbox');
  await game.button('Edit the start').click();
  await expect(game.page.getByLabel('Correct robots', { exact: true })).toHaveValue('7');
});
