import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from './support/fixtures.js';

const pick = (game, id) =>
  game.app.evaluate(
    ({ Menu }, item) => void Menu.getApplicationMenu().getMenuItemById(item).click(),
    id,
  );

/** Playwright's keys go straight to the page. These pass through the window, and so reach its menu. */
const sendKey = (game, keyCode, modifiers = []) =>
  game.app.evaluate(
    ({ BrowserWindow }, key) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      for (const type of ['keyDown', 'keyUp']) webContents.sendInputEvent({ type, ...key });
    },
    { keyCode, modifiers },
  );

test('Undo and Redo in the menu serve the sandbox, a field and the editor', async ({ game }) => {
  const { page } = game;
  const robots = page.getByLabel('Correct robots', { exact: true });
  await game.visit('Sandbox');
  await game.button('Edit the start').click();
  await game.press('i');
  await expect(robots).toHaveValue('6');
  await pick(game, 'undo');
  await expect(robots).toHaveValue('5');
  await pick(game, 'redo');
  await expect(robots).toHaveValue('6');
  await robots.pressSequentially('1');
  await pick(game, 'undo');
  await expect(robots).toHaveValue('6');

  await game.visit('Rule lab');
  await page.locator('.cm-content').click();
  await page.keyboard.type('zzz');
  await expect(page.locator('.cm-content')).toContainText('zzz');
  await pick(game, 'undo');
  await expect(page.locator('.cm-content')).not.toContainText('zzz');
});

test('one dialog takes the place of another', async ({ game }) => {
  await pick(game, 'help');
  await expect(game.page.getByRole('dialog')).toBeVisible();
  await pick(game, 'settings');
  await game.page
    .getByRole('dialog', { name: 'Settings' })
    .getByLabel('Look')
    .selectOption('light');
  await game.press('Escape');
  await expect(game.page.getByRole('dialog')).toHaveCount(0);
});

test('F11 and Escape leave the full screen of the menu, and Ctrl+= zooms', async ({ game }) => {
  const isFull = () => game.page.evaluate(() => document.fullscreenElement !== null);
  await game.visit('Sandbox');
  for (const key of ['F11', 'Escape']) {
    await pick(game, 'fullScreen');
    await expect.poll(isFull).toBe(true);
    await game.press(key);
    await expect.poll(isFull).toBe(false);
  }
  await sendKey(game, '=', [process.platform === 'darwin' ? 'meta' : 'control']);
  await expect
    .poll(() =>
      game.app.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows()[0].webContents.getZoomLevel(),
      ),
    )
    .toBeGreaterThan(0);
});

test('dialogs start in the last folder, after a restart too', async ({ game }, info) => {
  const path = info.outputPath('square.json');
  writeFileSync(path, '{"robots": [[0, 0], [1, 0], [0, 1], [1, 1]]}');
  await game.choose([path], () => pick(game, 'open'));
  await expect(game.page.getByTestId('setting')).toContainText('n = 5');
  await game.restart();
  await game.app.evaluate(({ dialog }) => {
    globalThis.starts = [];
    dialog.showOpenDialog = dialog.showSaveDialog = async (_, { defaultPath }) => {
      globalThis.starts.push(defaultPath);
      return { canceled: true, filePaths: [] };
    };
  });
  await game.page.evaluate(async () => {
    await window.desktop.chooseFiles();
    await window.desktop.saveFile('a.txt', new Uint8Array(1));
  });
  expect(await game.app.evaluate(() => globalThis.starts)).toEqual([
    dirname(path),
    join(dirname(path), 'a.txt'),
  ]);
});

test('letting go of Alt after a drag leaves the keyboard with the page', async ({ game }) => {
  test.skip(process.platform === 'darwin', 'Alt does not reach the menu bar on macOS.');
  const alt = (type) =>
    game.app.evaluate(
      ({ BrowserWindow }, each) =>
        BrowserWindow.getAllWindows()[0].webContents.sendInputEvent({ type: each, keyCode: 'Alt' }),
      type,
    );
  const pageHasKeyboard = () =>
    game.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.isFocused(),
    );
  await game.visit('Sandbox');
  await game.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].focus());
  await expect.poll(pageHasKeyboard).toBe(true);
  await alt('keyDown');
  await game.dragLiar(0, await game.place(-0.2, -0.3));
  await alt('keyUp');
  await game.rest();
  expect(await pageHasKeyboard()).toBe(true);

  // Alt alone still reaches the menu.
  for (const type of ['keyDown', 'keyUp']) await alt(type);
  await expect.poll(pageHasKeyboard).toBe(false);
});
