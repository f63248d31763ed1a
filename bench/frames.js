// The board on a cheap laptop, beside a bare Pixi scene on the same one.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { centerOf, launchChromium, serve } from '../scripts/browser.js';
import { report } from './measure.js';

const SLOWDOWN = 4;
const SECONDS = 3;
const TURNS = 3;
/** Nine robots and four liars. */
const BODIES = 13;

/**
 * Runs in the page before the app does. It counts frames, and notes on each how many have passed
 * since the forecast on show was asked for.
 */
function watchFrames() {
  const watch = { frame: 0, ages: /** @type {number[]} */ ([]) };
  Object.assign(window, { watch });
  const askedIn = new Map();
  let shownFrom = 0;
  window.Worker = class extends Worker {
    /** @param {ConstructorParameters<typeof Worker>} given */
    constructor(...given) {
      super(...given);
      this.addEventListener(
        'message',
        ({ data }) => (shownFrom = askedIn.get(data.id) ?? shownFrom),
      );
    }

    /**
     * @override
     * @param {any} message
     */
    postMessage(message) {
      if (message.path?.[0] === 'forecast') askedIn.set(message.id, watch.frame);
      // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a worker has none
      super.postMessage(message);
    }
  };
  requestAnimationFrame(function count() {
    watch.ages.push(++watch.frame - shownFrom);
    requestAnimationFrame(count);
  });
}

/**
 * Opens a page with nothing cached, and returns it with the milliseconds until `ready` matched.
 * @param {string} url
 * @param {string} ready
 */
async function open(url, ready) {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
  });
  const devtools = await page.context().newCDPSession(page);
  await page.addInitScript(watchFrames);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  await page.goto(url, { waitUntil: 'commit' });
  const time = await page.waitForFunction(
    (selector) => document.querySelector(selector) && performance.now(),
    ready,
  );
  return { page, devtools, startTime: Number(await time.jsonValue()) };
}

/**
 * Drags the pointer in circles, with sixty moves a second however slow the page is.
 * @param {Awaited<ReturnType<typeof open>>} opened
 * @param {[number, number]} grip
 * @param {[number, number]} middle
 */
async function drag({ page, devtools }, grip, [x, y]) {
  await page.mouse.move(...grip);
  await page.mouse.down();
  const moving = setInterval(() => {
    const angle = Date.now() / 400;
    void devtools.send('Input.dispatchMouseEvent', {
      type: 'mouseMoved',
      button: 'left',
      x: x + 220 * Math.cos(angle),
      y: y + 220 * Math.sin(angle),
    });
  }, 1000 / 60);
  /** @type {number[]} */
  const ages = await page.evaluate(async (seconds) => {
    const { watch } = /** @type {any} */ (window);
    await new Promise((done) => setTimeout(done, 1000));
    watch.ages = [];
    await new Promise((done) => setTimeout(done, 1000 * seconds));
    return watch.ages;
  }, SECONDS);
  clearInterval(moving);
  await page.mouse.up();
  await page.close();
  const age = ages.toSorted((a, b) => a - b)[Math.floor(0.95 * ages.length)];
  return { rate: ages.length / SECONDS, age };
}

/**
 * @param {string} link
 * @param {string[]} keys These make robots hear the liars, so that each move changes the forecast.
 * @param {number} sprites
 */
async function turn(link, keys, sprites) {
  const game = await open(site + link, '.surface[data-renderer] canvas');
  const { page } = game;
  const middle = await centerOf(page, '.arena');
  for (const key of keys) await page.keyboard.press(key);
  const { size, renderer } = await page
    .locator('.surface')
    .evaluate((host) => ({ size: host.clientWidth, renderer: host.dataset.renderer }));
  const ours = await drag(game, await centerOf(page, '[data-liar="0"]'), middle);
  const scene = await open(
    `${bareSite}?size=${size}&renderer=${renderer}&sprites=${sprites}`,
    'canvas',
  );
  const bare = await drag(scene, [20, 20], [size / 2, size / 2]);
  return { ...ours, start: game.startTime, bareRate: bare.rate, bareStart: scene.startTime };
}

const outDir = mkdtempSync(join(tmpdir(), 'ballmidpoint-'));
await build({
  root: join(import.meta.dirname, 'bare'),
  base: './',
  configFile: false,
  logLevel: 'error',
  build: { outDir },
});
const [site, bareSite, browser] = await Promise.all([serve(), serve(outDir), launchChromium()]);

/** @type {Awaited<ReturnType<typeof turn>>[]} */
const turns = [];
for (let left = TURNS; left > 0; left--)
  turns.push(await turn('?level=invest', ['m', 'e', 'x', 'e', 'x', 'e', 'x'], BODIES));
/** @param {keyof (typeof turns)[number]} key */
const all = (key) => turns.map((each) => each[key]);
const [rate, bareRate] = [Math.max(...all('rate')), Math.max(...all('bareRate'))];
const [start, bareStart] = [Math.min(...all('start')), Math.min(...all('bareStart'))];
report(
  `Frames a second, dragging on invest / a bare scene (${rate.toFixed(0)} / ${bareRate.toFixed(0)})`,
  rate / bareRate,
  { least: 0.8 },
);
report(
  'Age of the forecast on show, in 95% of those frames',
  Math.min(...all('age')),
  { most: 2 },
  ' frames',
);
report(
  `Time to the first playable frame / a bare scene (${start.toFixed(0)} / ${bareStart.toFixed(0)} ms)`,
  start / bareStart,
  { most: 1.5 },
);
await browser.close();
rmSync(outDir, { recursive: true });
