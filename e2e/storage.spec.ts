// Nothing that is stored gets lost: not by an upgrade, not by another tab, and not by bad storage.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures.js';

const FIXTURES = 'test/fixtures/storage';
const released = (name) => JSON.parse(readFileSync(`${FIXTURES}/${name}`, 'utf8'));
const asLink = (data) => encodeURIComponent(JSON.stringify(data));

/** Opens a link in a tab whose storage holds these texts, as if it were reloaded with them. */
async function openWith(game, { local = {}, session = {} }, link = '') {
  // A page of the same origin that runs none of the app, and so writes nothing.
  const body = '<link rel="icon" href="data:,">';
  await game.page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body }));
  await game.page.goto(`${game.site}blank`);
  await game.page.evaluate(
    ([kept, open]) => {
      for (const storage of [localStorage, sessionStorage]) storage.clear();
      Object.assign(localStorage, kept);
      Object.assign(sessionStorage, open);
    },
    [local, session],
  );
  await game.open(link);
}

const saved = (page, name) =>
  page.evaluate((key) => JSON.parse(localStorage.getItem(`ballmidpoint.${key}`)), name);

async function newTab(game, link) {
  game.watch(await game.context.newPage());
  await game.open(link);
  return game.page;
}

const afterRound = (title) => async (game) => {
  await expect(game.page.getByRole('heading', { name: title })).toBeVisible();
  await expect(game.clock).toHaveAttribute('data-round', '1');
};

/** What each tab of a release's fixture had on show. */
const ON_SHOW = {
  'won level': (game) => expect(game.result).toContainText('Three stars'),
  level: afterRound('Keep it up'),
  prediction: afterRound('Safety in numbers'),
  daily: afterRound('Daily level'),
  'first daily': afterRound('Daily level'),
  'free play': (game) => expect(game.clock).toHaveAttribute('data-round', '1'),
  watched: (game) => expect(game.ratio).toHaveText('0.7071'),
  lesson: (game) => expect(game.page.getByTestId('story')).toHaveAttribute('data-step', 'pool'),
  sandbox: (game) =>
    expect(game.page.getByLabel('Correct robots', { exact: true })).toHaveValue('9'),
  rule: (game) => expect(game.page.locator('.cm-content')).toContainText('My own rule'),
  playlist: (game) => expect(game.page.locator('.playlist')).toHaveAttribute('data-item', '1'),
  'playlist editor': (game) =>
    expect(game.page.getByLabel('Name', { exact: true })).toHaveValue('Week 3'),
  stepper: (game) => expect(game.page.getByTestId('outcome')).toBeVisible(),
  async homework(game) {
    await expect(game.page.getByText('Made for Ada.')).toBeVisible();
    await game.button('To the homework').click();
    await expect(game.page.getByText('1 of 2 levels played.')).toBeVisible();
  },
  arcade: (game) => expect(game.page.getByTestId('wave')).toHaveText('Wave 2'),
};

for (const file of readdirSync(FIXTURES)) {
  test(`every tab that was left open in ${file} reloads, and its profile opens`, async ({
    blank: game,
  }) => {
    const { site, local, tabs } = released(file);
    for (const [name, { link, session }] of Object.entries(tabs)) {
      await test.step(name, async () => {
        // Only the port of the address differs from what the release wrote.
        const moved = JSON.parse(JSON.stringify(session).replaceAll(site, game.site));
        await openWith(game, { local, session: moved }, link);
        await ON_SHOW[name](game);
        await expect(game.alert).toHaveCount(0);
      });
    }
    await game.open('?screen=campaign');
    const stop = (id) => game.page.locator(`[data-level="${id}"]`);
    await expect(stop('first-lie').locator('.stars')).toHaveAttribute('aria-label', '3 of 3 stars');
    if (file === '8d41eda.json') await expect(stop('keep-it-up')).toBeEnabled();
    await expect(stop('meeting-point')).toBeEnabled();
    await expect(stop('the-square')).toBeDisabled();
  });
}

test('a session that cannot be read is set aside, and the app starts', async ({ blank: game }) => {
  const { page } = game;
  const address = `${game.site}?screen=play`;
  const gone = { version: 2, address, route: { screen: 'lesson', id: 'gone' } };
  const play = { scenario: { robots: [[0], [1], [2]] }, moves: [[]], shown: 1 };
  for (const [text, notice] of [
    ['{"addr', 'open work could not be read'],
    [JSON.stringify({ address, route: 7, play: null }), 'open work could not be read'],
    [JSON.stringify({ version: 99, address }), 'open work came from a newer'],
    [JSON.stringify({ ...gone, play }), 'There is no lesson “gone”'],
  ]) {
    await openWith(game, { session: { 'ballmidpoint.session': text } }, '?screen=play');
    await expect(game.alert).toContainText(notice);
    await expect(game.clock).toBeVisible();
    const kept = await page.evaluate(() => Object.values({ ...localStorage, ...sessionStorage }));
    expect(kept).toContain(text);
  }
  // The part that could be read is back.
  await expect(game.clock).toHaveAttribute('data-round', '1');
});

test('what a newer build has stored survives our saves, and is named if it cannot open', async ({
  blank: game,
}) => {
  const { page } = game;
  const later = { version: 1, addedLater: 'kept' };
  const draft = { robots: [[0, 0]], network: 'added-later' };
  const playlist = { kind: 'playlist', name: '<b>Week 9', items: [{ lesson: 'added-later' }] };
  const documents = {
    progress: { ...later, bests: { 'first-lie': { rate: 0, stars: 0, addedLater: 'kept' } } },
    settings: later,
    sandbox: { ...later, draft, moves: [] },
    playlists: { ...later, playlists: [playlist] },
    homework: { ...later, assignment: { kind: 'assignment', seed: 1, levels: ['added-later'] } },
  };
  const local = Object.fromEntries(
    Object.entries(documents).map(([name, data]) => [`ballmidpoint.${name}`, JSON.stringify(data)]),
  );
  await openWith(game, { local }, '?screen=sandbox');
  await expect(game.alert).toContainText(/sandbox cannot be opened here: network.*stays saved/);
  await game.button('Close').click();
  await page.getByLabel('Correct robots', { exact: true }).fill('9');
  await game.press('Enter');

  await game.visit('Lessons');
  await game.button('New playlist').click();
  await game.visit('Lessons');
  await game.button('<b>Week 9 cannot be opened').click();
  await expect(page.locator('.problem')).toContainText('items[0].lesson');
  expect(JSON.parse(await game.saved(() => game.button('Save as a file').click()))).toEqual(
    playlist,
  );

  await game.visit('Campaign');
  await page.getByLabel('Unlock all levels').check();
  await game.button('Homework').click();
  await expect(page.locator('.problem')).toContainText('levels[0]');
  await game.visit('Campaign');
  await page.locator('[data-level=first-lie]').click();
  await game.dragLiar(0, await game.robot(1));
  await game.clickRobot(0);
  await game.playRound();

  await expect
    .poll(() => saved(page, 'progress'))
    .toMatchObject({ ...later, bests: { 'first-lie': { stars: 3, addedLater: 'kept' } } });
  expect(await saved(page, 'settings')).toMatchObject({ ...later, unlockAll: true });
  expect(await saved(page, 'sandbox')).toMatchObject({ ...later, earlier: [{ draft }] });
  expect(await saved(page, 'playlists')).toMatchObject({ ...later, playlists: [playlist, {}] });
});

test('each tab keeps the rule that it is editing', async ({ blank: game }) => {
  const ruleLink = (title) => `#rule=${encodeURIComponent(`// ${title}\nexport default () => 0;`)}`;
  const typeInto = async (page, text) => {
    await page.locator('.cm-content').press('ControlOrMeta+End');
    await page.keyboard.type(text);
  };
  const [first, second] = [
    await newTab(game, ruleLink('One')),
    await newTab(game, ruleLink('Two')),
  ];
  await typeInto(second, '//2');
  await expect(first.getByRole('option', { name: 'Two', exact: true })).toHaveCount(1);
  await typeInto(first, '//1');
  const sources = async () => (await saved(second, 'rules')).sources;
  await expect
    .poll(sources)
    .toEqual([expect.stringMatching(/One[^]*1$/), expect.stringMatching(/Two[^]*2$/)]);

  // Deleting the first rule moves the second up the list.
  await first.getByRole('button', { name: /^Delete/ }).click();
  await expect(second.getByRole('option', { name: 'One', exact: true })).toHaveCount(0);
  await typeInto(second, '3');
  await second.reload();
  await expect(second.locator('.cm-content')).toContainText(/Two.*\/\/23$/);
  expect(await sources()).toEqual([expect.stringMatching(/Two[^]*23$/)]);
});

test('each tab keeps its assignment and its student, after a reload too', async ({
  blank: game,
}) => {
  const tabs = [];
  for (const [name, student] of [
    ['Sheet 1', 'Ada'],
    ['Sheet 2', 'Bo'],
  ]) {
    const assignment = { kind: 'assignment', name, seed: tabs.length, levels: ['two-liars'] };
    const page = await newTab(game, `#assignment=${asLink(assignment)}`);
    await page.getByLabel('Your name').fill(student);
    await game.press('Enter');
    tabs.push({ page, name, student });
  }
  for (const { page, name, student } of tabs) {
    for (const isReloaded of [false, true]) {
      if (isReloaded) await page.reload();
      await expect(page.getByRole('heading', { name })).toBeVisible();
      await expect(page.getByLabel('Your name')).toHaveValue(student);
    }
  }
});

test('each tab keeps the playlist that it is editing', async ({ blank: game }) => {
  const playlists = ['A', 'B'].map((name) => ({ version: 1, kind: 'playlist', name, items: [] }));
  const local = { 'ballmidpoint.playlists': JSON.stringify({ version: 1, playlists }) };
  await openWith(game, { local }, '?screen=lessons');
  const first = game.page;
  await game.button('Edit B').click();
  await newTab(game, '?screen=lessons');
  for (const name of ['Edit A', 'Delete', 'Really delete']) await game.button(name).click();
  await expect.poll(async () => (await saved(first, 'playlists')).playlists).toHaveLength(1);
  await first.getByLabel('Add a lesson…').selectOption('why');
  expect((await saved(first, 'playlists')).playlists).toMatchObject([
    { name: 'B', items: [{ lesson: 'why' }] },
  ]);
});

test('with storage denied there is one plain notice, and the game plays', async ({
  blank: game,
}) => {
  await game.page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied for this document.', 'SecurityError');
        },
      });
    }
  });
  await game.open();
  await game.dragLiar(0, await game.robot(1));
  await game.clickRobot(0);
  await game.playRound();
  await expect(game.result).toContainText('Three stars');
  await expect(game.alert).toHaveText(/^Your progress, .* lets the page store nothing/);
});

test('a rule that fails in a later round gets its plain message', async ({ game }) => {
  await game.drop({ 'late-loop.json': readFileSync('test/cases/late-loop.json') });
  await expect(game.alert).toContainText(/loop|steps/);
  await expect(game.alert).not.toContainText('Something went wrong');
});
