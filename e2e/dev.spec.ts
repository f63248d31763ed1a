// `npm run dev`, on a copy of the project that the test is free to edit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { root } from '../scripts/tools.js';
import { copyProject } from './support/copy-project.js';
import { asset, expect, test as base } from './support/fixtures.js';

const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async dev({}, use) {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ballmidpoint-')));
    const modules = realpathSync(join(root, 'node_modules'));
    copyProject(folder);
    symlinkSync(modules, join(folder, 'node_modules'), 'junction');
    // The dependencies are borrowed, so the copy must neither install over them nor cache among them.
    utimesSync(join(folder, 'package-lock.json'), 0, 0);
    const borrowing = {
      cacheDir: join(folder, '.vite'),
      server: { fs: { allow: [folder, modules] } },
    };
    writeFileSync(
      join(folder, 'borrowing.config.ts'),
      `import { mergeConfig } from 'vite';
      import config from './vite.dev.config.js';
      export default mergeConfig(config, ${JSON.stringify(borrowing)});`,
    );

    const server = spawn(
      process.execPath,
      ['scripts/dev.js', '--port', '0', '--config', 'borrowing.config.ts'],
      {
        cwd: folder,
        env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
        stdio: ['pipe', 'pipe', 'inherit'],
      },
    );
    const exit = once(server, 'exit');
    let site;
    for await (const line of createInterface(server.stdout))
      if ((site = /http:\S+/.exec(line)?.[0])) break;
    server.stdout.resume();
    await use({ site, pathOf: (file) => join(folder, file) });
    server.kill();
    await exit;
    rmSync(folder, { recursive: true });
  },
});

test('the development server runs the app, and shows edits with the run intact @service-workers', async ({
  dev: { site, pathOf },
  blank: game,
}) => {
  const { page } = game;
  expect(site).toMatch(/^http:\/\/127\.0\.0\.1:(?!5173\/)/);
  game.site = site;
  await game.open('?screen=lab');
  await expect(page.getByTestId('rule-status')).toContainText('It runs');
  await game.visit('Sandbox');
  await game.playRound();
  const radius = await page.getByTestId('radius').textContent();
  expect(
    await page.evaluate(async () => {
      const faces = await Promise.all(
        ['Nunito Variable', 'KaTeX_Main'].map((name) => document.fonts.load(`1em "${name}"`)),
      );
      return faces.map(([face]) => face.status);
    }),
  ).toEqual(['loaded', 'loaded']);

  await test.step('a style and a component change in place', async () => {
    await page.evaluate(() => (window.isFirstLoad = true));
    appendFileSync(pathOf('renderer/styles/layout.css'), 'h1 { order: 7; }');
    await expect(page.locator('h1')).toHaveCSS('order', '7');
    const app = pathOf('renderer/shell/header.tsx');
    writeFileSync(app, readFileSync(app, 'utf8').replace('</h1>', ' edited</h1>'));
    await expect(page.locator('h1')).toContainText('edited');
    await expect(page.getByTestId('radius')).toHaveText(radius);
    expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);
  });

  await test.step('a new level comes with a reload', async () => {
    const words = (id) => pathOf(`src/wording/levels/${id}.json`);
    const level = { ...JSON.parse(asset('levels/corners')), id: 'new', isAssignable: false };
    const reloaded = page.waitForEvent('load');
    cpSync(words('corners'), words('new'));
    writeFileSync(pathOf('assets/levels/new.json'), JSON.stringify(level));
    await reloaded;
    await expect(page.getByTestId('radius')).toHaveText(radius);
    await game.visit('Campaign');
    await expect(page.locator('[data-level=new]')).toBeVisible();
  });
  expect(game.context.serviceWorkers()).toEqual([]);
});
