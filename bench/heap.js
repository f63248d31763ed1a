import { arenaAtRest, launchChromium, serve } from '../scripts/browser.js';
import { report } from './measure.js';

/** @typedef {'HeapProfiler.collectGarbage' | 'Runtime.getHeapUsage'} Question */

const ROUNDS_A_GAME = 5;

const [site, browser] = await Promise.all([serve(), launchChromium()]);
const page = await browser.newPage({ viewport: { width: 1024, height: 768 } });
await page.goto(`${site}?screen=play`);
const devtools = await page.context().newCDPSession(page);

/**
 * Asks a worker through the page's own debugging connection.
 * @param {string} sessionId
 * @param {Question} method
 */
async function askWorker(sessionId, method) {
  const reply = new Promise((resolve) =>
    devtools.once('Target.receivedMessageFromTarget', ({ message }) =>
      resolve(JSON.parse(message).result),
    ),
  );
  await devtools.send('Target.sendMessageToTarget', {
    sessionId,
    message: JSON.stringify({ id: 1, method }),
  });
  return reply;
}

/** The page's heap and its workers', after collecting garbage. */
async function heapSize() {
  /** @type {((method: Question) => Promise<object>)[]} */
  const askers = [(method) => devtools.send(method)];
  for (const { type, targetId } of (await devtools.send('Target.getTargets')).targetInfos) {
    if (type !== 'worker') continue;
    const { sessionId } = await devtools.send('Target.attachToTarget', { targetId });
    askers.push((method) => askWorker(sessionId, method));
  }
  let total = 0;
  for (const ask of askers) {
    await ask('HeapProfiler.collectGarbage');
    const usage = await ask('Runtime.getHeapUsage');
    total += 'usedSize' in usage ? Number(usage.usedSize) : NaN;
  }
  return total;
}

/**
 * @param {number} round
 * @param {boolean} isPlanning
 */
const clockShows = (round, isPlanning) =>
  page
    .waitForFunction(
      (wanted) => {
        const clock = document.querySelector('[data-testid=clock]');
        return (
          clock?.getAttribute('data-round') === String(wanted[0]) &&
          (clock.getAttribute('data-phase') === 'plan') === wanted[1]
        );
      },
      [round, isPlanning],
    )
    .then((handle) => handle.dispose());

/** @param {number} rounds */
async function play(rounds) {
  for (let round = 0; round < rounds; round++) {
    await clockShows(round % ROUNDS_A_GAME, true);
    await page.keyboard.press('Enter');
    await clockShows(round % ROUNDS_A_GAME, false);
    await page.keyboard.press('Enter');
    if ((round + 1) % ROUNDS_A_GAME === 0) await page.keyboard.press('Backspace');
  }
  await clockShows(0, true);
  await arenaAtRest(page);
}

await play(100);
const early = await heapSize();
await play(900);
report('Heap after 1,000 rounds with restarts / after the first 100', (await heapSize()) / early, {
  most: 1.1,
});
await browser.close();
