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
  async newTab() {
    await this.page?.close();
    this.watch(await this.context.newPage());
    // Listening from the start, or a quick key could open the chooser before it is caught.
    this.page.on('filechooser', () => {});
  }

  async restart() {
    await this.newTab();
    await this.open();
  }

  async saved(action) {
    const [download] = await Promise.all([
      this.page.waitForEvent('download', { timeout: 120_000 }),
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
    await this.page.emulateMedia(motionFor(this.info));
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

const runtimeOf = ({ name }) => (name === 'electron' ? 'ELECTRON' : 'CHROMIUM');

/** Animations take time and are drawn in software, so only a test tagged `@motion` has them in full. */
const motionFor = ({ tags }) => ({
  reducedMotion: tags.includes('@motion') ? 'no-preference' : 'reduce',
});

export const test = base.extend({
  web: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use, { project }) => {
      const browser =
        runtimeOf(project) === 'CHROMIUM' && process.env.E2E_CHROMIUM
          ? await launchChromium()
          : null;
      await use(browser && { browser, site: await serve() });
      await browser?.close();
    },
    { scope: 'worker' },
  ],

  /** For a test that starts with `open`: its tab has not loaded the app. A desktop window always has. */
  async blank({ web }, use, info) {
    const name = runtimeOf(info.project);
    info.skip(!process.env[`E2E_${name}`], `${name} is missing`);
    const context = await web?.browser.newContext({
      viewport: { width: 1280, height: 720 },
      ...motionFor(info),
      // Or every test would fetch the whole site.
      serviceWorkers: info.tags.includes('@service-workers') ? 'allow' : 'block',
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const game = web ? new WebGame({ site: web.site, context }) : new DesktopGame(info);
    await (web ? game.newTab() : game.restart());
    await use(game);
    if (info.status !== info.expectedStatus)
      await game.page.screenshot({ path: info.outputPath('end.png') }).catch(() => {});
    await (context ?? game.app).close().catch(() => {});
    expect(game.faults).toEqual([]);
  },

  /** The app on its first screen. */
  async game({ blank, web }, use) {
    if (web) await blank.open();
    await use(blank);
  },
});

export { expect };
