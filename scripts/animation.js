// Plays the level of the paper's square with the mouse and the keys, and films it for the README.
import sharp from 'sharp';
import { centerOf, launchChromium, serve } from './browser.js';

const FRAME_MILLISECONDS = 80;
const WIDTH = 960;

const [site, browser] = await Promise.all([serve(), launchChromium()]);
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
await page.clock.install();
await page.goto(`${site}?level=the-square&theme=dark`);
const [liar, robot, middle] = [
  await centerOf(page, '[data-liar="0"]'),
  await centerOf(page, '[data-robot="0"]'),
  await centerOf(page, '.arena'),
];
// The page's clock moves only between frames, so the film is smooth on any machine.
await page.clock.pauseAt(Date.now() + 5000);

// A screenshot leaves the pointer out.
await page.evaluate(() => {
  const { style } = document.body.appendChild(document.createElement('div'));
  style.cssText =
    'position: fixed; top: -30px; width: 20px; height: 26px; background: white; pointer-events: none; clip-path: polygon(0 0, 100% 66%, 45% 68%, 0 100%)';
  addEventListener(
    'pointermove',
    ({ x, y }) => Object.assign(style, { left: `${x}px`, top: `${y}px` }),
    true,
  );
});

/** @type {Buffer[]} */
const frames = [];

/** @param {number} count */
async function film(count) {
  for (let frame = 0; frame < count; frame++) {
    await page.clock.runFor(FRAME_MILLISECONDS);
    frames.push(
      await sharp(await page.screenshot())
        .resize(WIDTH)
        .toBuffer(),
    );
  }
}

let pointer = middle;

/** @param {[number, number]} to */
async function glide(to, count = 8) {
  const from = pointer;
  for (let step = 1; step <= count; step++) {
    const share = (1 - Math.cos((Math.PI * step) / count)) / 2;
    await page.mouse.move(from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1]));
    await film(1);
  }
  pointer = to;
}

await page.keyboard.press('m');
await film(6);
await glide(robot);
await page.mouse.click(...robot);
await film(6);
await glide(liar, 6);
await page.mouse.down();
const rim = (await page.locator('.arena').boundingBox())?.width ?? 0;
await glide([middle[0] - 0.49 * rim, middle[1]], 14);
await film(10);
await page.mouse.up();
await film(10);
for (let round = 1; round <= 2; round++) {
  await page.keyboard.press('Enter');
  while ((await page.getByTestId('clock').getAttribute('data-round')) !== String(round))
    await film(1);
  await film(4);
  await page.keyboard.press('r');
  await film(12);
}
console.log(
  `${frames.length} frames, at a rate of ${await page.getByTestId('gauge').textContent()}`,
);
await browser.close();

await sharp(frames, { join: { animated: true } })
  .gif({
    delay: frames.map(() => FRAME_MILLISECONDS),
    colours: 96,
    dither: 0,
    interFrameMaxError: 6,
  })
  .toFile('docs/images/play.gif');
