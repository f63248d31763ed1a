// Uses a built site as a person would, and saves what the site stored as the fixture of a release.
// Usage: npm run capture -- NAME [FOLDER OF THE SITE]
import { mkdirSync, writeFileSync } from 'node:fs';
import { launchChromium, serve } from '../../scripts/browser.js';
import { Game } from './game.js';

const asLink = (data) => encodeURIComponent(JSON.stringify(data));
const ASSIGNMENT = {
  kind: 'assignment',
  name: 'Sheet 7',
  seed: 41,
  levels: ['two-liars', 'short-legs'],
};
const PLAYLIST = {
  kind: 'playlist',
  name: 'Week 3',
  items: [{ lesson: 'safe-area', steps: ['view'] }, { lesson: 'tight' }],
};

async function lieOnce(game) {
  await game.rest();
  await game.press('n', 'e', 'x');
  await game.playRound();
}

/** Each tab's link, and what is done there. The tabs share one profile, in this order. */
const TABS = {
  'won level': [
    '',
    async (game) => {
      await game.dragLiar(0, await game.robot(1));
      await game.clickRobot(0);
      await game.playRound();
      await game.page.getByText('Save this run').click();
      await game.page.getByLabel('Your name').fill('Zoë');
      await game.press('Tab');
    },
  ],
  level: ['?level=keep-it-up', lieOnce],
  prediction: [
    '?level=two-on-a-spot',
    async (game) => {
      await game.clickRobot(0);
      await game.playRound();
    },
  ],
  daily: ['?level=puzzle-2027-03-14', lieOnce],
  'first daily': ['?level=daily-2027-03-14', lieOnce],
  'free play': ['?screen=play', (game) => game.rest().then(() => game.playRound())],
  lesson: ['?lesson=why', (game) => game.page.getByTestId('story').waitFor()],
  sandbox: [
    '?screen=sandbox',
    async (game) => {
      await game.page.getByLabel('Correct robots', { exact: true }).fill('9');
      await game.press('Enter');
    },
  ],
  rule: [
    '?screen=lab',
    async (game) => {
      await game.page.locator('.cm-content').click();
      await game.press('ControlOrMeta+Home');
      await game.page.keyboard.type('// My own rule\n');
    },
  ],
  playlist: [
    `#playlist=${asLink(PLAYLIST)}`,
    (game) => game.rest().then(() => game.press('PageDown')),
  ],
  'playlist editor': ['?screen=lessons', (game) => game.button('Edit Week 3').click()],
  stepper: ['?stepper=async', (game) => game.button('Deliver all').click()],
  homework: [
    `#assignment=${asLink(ASSIGNMENT)}`,
    async (game) => {
      await game.page.getByLabel('Your name').fill('Ada');
      await game.press('Enter');
      await game.page.locator('[data-level=two-liars]').click();
      await lieOnce(game);
      await game.button('To the homework').first().click();
      await game.page.locator('[data-level=short-legs]').click();
      await game.rest();
    },
  ],
  arcade: [
    '?screen=arcade&seed=3',
    async (game) => {
      await game.button('Start').click();
      await game.page.getByTestId('wave').getByText('Wave 2').waitFor();
    },
  ],
};

const [name, folder] = process.argv.slice(2);
if (!name) throw new Error('Name the release, as in: npm run capture -- 0.2.0');
const [browser, site] = [await launchChromium(), await serve(folder)];
const context = await browser.newContext({ serviceWorkers: 'block' });
const fixture = { site, local: {}, tabs: {} };
for (const [tab, [link, work]] of Object.entries(TABS)) {
  const game = Object.assign(new Game(), { page: await context.newPage() });
  await game.page.goto(site + link);
  await work(game);
  await game.page.evaluate(() => new Promise(requestAnimationFrame));
  const [local, session] = await game.page.evaluate(() => [
    { ...localStorage },
    { ...sessionStorage },
  ]);
  fixture.local = local;
  fixture.tabs[tab] = { link, session };
  await game.page.close();
}
await browser.close();
mkdirSync('test/fixtures/storage', { recursive: true });
// The flag refuses to write over a fixture that is already released.
writeFileSync(`test/fixtures/storage/${name}.json`, `${JSON.stringify(fixture, null, 2)}\n`, {
  flag: 'wx',
});
