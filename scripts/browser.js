// The built web site in a real Chromium, for tests, benchmarks and screenshots.
import { chromium } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { findChromium, OFFLINE_FLAGS } from './runtimes.js';
import { root } from './tools.js';

/** @import { Page } from '@playwright/test' */

const SUBFOLDER = '/some/course/';

/** Serves a folder on loopback, and only under a sub-folder, as a static host might. */
export async function serve(folder = join(root, 'dist/web')) {
  const files = sirv(folder);
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(SUBFOLDER)) response.writeHead(404).end();
    else files(Object.assign(request, { url: request.url.slice(SUBFOLDER.length - 1) }), response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  server.unref();
  const address = server.address();
  if (typeof address !== 'object' || !address) throw new Error('The server has no port.');
  return `http://127.0.0.1:${address.port}${SUBFOLDER}`;
}

/** Each new window would spend a second on these pages of an address bar that nobody sees. */
const UNUSED_FEATURES = 'WebUIOmniboxPopup,WebUIOmniboxAimPopup';

export async function launchChromium() {
  const options = {
    executablePath: findChromium(),
    args: [...OFFLINE_FLAGS, '--enable-unsafe-swiftshader'],
  };
  // Chromium heeds only the last list of features to disable, and only a launch tells Playwright's.
  const probe = await chromium.launchServer({ ...options, host: '127.0.0.1' });
  const disabled = probe.process().spawnargs.find((arg) => arg.startsWith('--disable-features='));
  await probe.close();
  options.args.push(`${disabled ?? '--disable-features='},${UNUSED_FEATURES}`);
  return chromium.launch(options);
}

/** @param {Page} page */
export async function arenaAtRest(page) {
  const isAtRest = () =>
    document.querySelector('.arena') !== null &&
    document.querySelector('.arena[data-at-rest=false]') === null;
  // A change reaches the arena a frame or two after the input that caused it.
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
  await page.waitForFunction(isAtRest);
}

/**
 * The centre of an element, such as the anchor that marks a body at rest.
 * @param {Page} page
 * @param {string} selector
 * @returns {Promise<[number, number]>}
 */
export async function centerOf(page, selector) {
  await arenaAtRest(page);
  // Found and measured in one go: a forecast that arrives in between takes the anchors away for a frame.
  const center = await page.waitForFunction((wanted) => {
    const box = document.querySelector(wanted)?.getBoundingClientRect();
    return box ? [box.x + box.width / 2, box.y + box.height / 2] : null;
  }, selector);
  const [x, y] = (await center.jsonValue()) ?? [];
  return [x, y];
}
