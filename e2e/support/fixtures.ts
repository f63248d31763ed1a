import { _electron, expect, test as base } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';
import { launchChromium, serve } from '../../scripts/browser.js';
import { OFFLINE_FLAGS, SANDBOX_FLAGS } from '../../scripts/runtimes.js';
import { root } from '../../scripts/tools.js';
import { Game } from './game.js';

export const asset = (name) => readFileSync(`${root}/assets/${name}.json`, 'utf8');

/** Collects errors, and requests for anything but the app itself. Every test ends by finding none. */
class WatchedGame extends Game {
  faults = [];

  watch(page) {
    this.page = page;
    page.on('pageerror', (error) => this.faults.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && this.faults.push(message.text()));
    page.on('request', (request) => {
      if (!request.url().startsWith(this.site) && !/^(?:data|blob):/.test(request.url()))
        this.faults.push(request.url());
    });
  }

  async open(options = '') {
    await this.page.goto(this.site + options);
    await this.page.locator('main').waitFor();
  }
}

class WebGame extends WatchedGame {
  constructor({ site, context }) {
    super();
    Object.assign(this, { site, context });
  }

  /** A new tab shares what is saved, and nothing else. */
  async restart() {
    await this.page?.close();
    this.watch(await this.context.newPage());
    // Listening from the start, or a quick key could open the chooser before it is caught.
    this.page.on('filechooser', () => {});
    await this.open();
  }

  async saved(action) {
    const [download] = await Promise.all([
      this.page.waitForEvent('download', { timeout: 60_000 }),
      action(),
    ]);
    return readFileSync(await download.path());
  }

  async choose(paths, action) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), action()]);
    await chooser.setFiles(paths);
  }
}

class DesktopGame extends WatchedGame {
  site = 'app://ballmidpoint/';

  constructor(info) {
    super();
    this.info = info;
    this.folder = info.outputPath('data');
    this.env = { ...process.env, BALLMIDPOINT_DATA: this.folder };
  }

  async restart(...files) {
    await this.app?.close().catch(() => {});
    this.app = await _electron.launch({
      args: [root, ...SANDBOX_FLAGS, ...OFFLINE_FLAGS, ...files],
      env: this.env,
    });
    this.watch(await this.app.firstWindow());
    await this.page.locator('main').waitFor();
  }

  /** Native dialogs cannot be driven, so they are told what the user picks. */
  async saved(action) {
    const filePath = this.info.outputPath(`saved-${Date.now()}`);
    await this.app.evaluate(
      ({ dialog }, path) => void (dialog.showSaveDialog = async () => ({ filePath: path })),
      filePath,
    );
    await action();
    await expect.poll(() => existsSync(filePath)).toBe(true);
    return readFileSync(filePath);
  }

  async choose(paths, action) {
    await this.app.evaluate(
      ({ dialog }, filePaths) => void (dialog.showOpenDialog = async () => ({ filePaths })),
      paths,
    );
    await action();
  }
}

export const test = base.extend({
  web: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use, { project }) => {
      const browser =
        project.name === 'chromium' && process.env.E2E_CHROMIUM ? await launchChromium() : null;
      await use(browser && { browser, site: await serve() });
      await browser?.close();
    },
    { scope: 'worker' },
  ],

  async game({ web }, use, info) {
    const name = info.project.name.toUpperCase();
    info.skip(!process.env[`E2E_${name}`], `${name} is missing`);
    const context = await web?.browser.newContext({
      viewport: { width: 1280, height: 720 },
      // Or every test would fetch the whole site.
      serviceWorkers: info.tags.includes('@offline') ? 'allow' : 'block',
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const game = web ? new WebGame({ site: web.site, context }) : new DesktopGame(info);
    await game.restart();
    await use(game);
    if (info.status !== info.expectedStatus)
      await game.page.screenshot({ path: info.outputPath('end.png') }).catch(() => {});
    await (context ?? game.app).close().catch(() => {});
    expect(game.faults).toEqual([]);
  },
});

export { expect };
