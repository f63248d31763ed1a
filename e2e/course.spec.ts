import { simulate } from '../dist/node/index.js';
import { asset, expect, test } from './support/fixtures.js';

/** What is on show: the item, and the lesson's step or the match's round and phase. */
const placeOn = (page) =>
  page.evaluate(() => {
    const { dataset: story } = document.querySelector('[data-step]') ?? {};
    const { dataset: clock } = document.querySelector('[data-testid=clock]') ?? {};
    const isReady =
      story ??
      (clock && document.querySelector('[data-at-rest=true]')) ??
      document.querySelector('.closing');
    return isReady && !document.querySelector('[aria-busy=true]')
      ? [
          document.querySelector('.playlist').dataset.item,
          story?.step,
          clock?.round,
          clock?.phase,
          document.querySelector('.slide')?.dataset.asks,
        ].join(' ')
      : null;
  });

/** Clicks until `isThere`, and returns the items on the way. */
async function clickThrough(game, key, isThere) {
  const items = [];
  for (let place = null; ; await game.press(key)) {
    const before = place;
    await expect
      .poll(async () => (place = await placeOn(game.page)) ?? before, { intervals: [20, 50] })
      .not.toBe(before);
    const item = Number.parseInt(place);
    if (item !== items.at(-1)) items.push(item);
    if (isThere(place)) return items;
  }
}

async function runBothWays(game, count) {
  const first = await expect
    .poll(() => placeOn(game.page))
    .not.toBeNull()
    .then(() => placeOn(game.page));
  const all = [...Array(count + 1).keys()];
  expect(await clickThrough(game, 'PageDown', (place) => place.startsWith(`${count} `))).toEqual(
    all,
  );
  await expect(game.page.getByTestId('playlist-end')).toBeVisible();
  expect(await clickThrough(game, 'PageUp', (place) => place === first)).toEqual(all.toReversed());
}

for (const id of ['15-minutes', '60-minutes']) {
  test(`a clicker alone runs the playlist ${id} to its end, and back`, async ({ blank: game }) => {
    await game.open(`?playlist=${id}`);
    await runBothWays(game, JSON.parse(asset(`playlists/${id}`)).items.length);
    await game.button('Leave the playlist').click();
    await game.visit('Campaign');
    await expect(game.page.locator('[data-level=first-lie] .stars')).toHaveAttribute(
      'aria-label',
      '0 of 3 stars',
    );
  });
}

test('a lecture that was left goes on at the start of its item', async ({ game }) => {
  const story = game.page.getByTestId('story');
  const items = [
    { lesson: 'safe-area', steps: ['view'] },
    { lesson: 'tight', steps: ['square', 'near', 'far'] },
  ];
  await game.drop({ 'week.json': JSON.stringify({ kind: 'playlist', name: 'Week 3', items }) });
  await clickThrough(game, 'PageDown', (place) => place.startsWith('2 '));
  await game.press('PageUp');
  await expect(story).toHaveAttribute('data-step', 'far');
  await game.button('Leave the playlist').click();
  await game.button('Go on at item 2').click();
  await expect(story).toHaveAttribute('data-step', 'square');
});

test('a lecturer makes a playlist, and its file and link open it', async ({ game }) => {
  const { page } = game;
  await game.visit('Lessons');
  await game.button('New playlist').click();
  await page.getByLabel('Add a scenario…').selectOption('sandbox');
  for (const id of ['leave-one-out', 'against-the-clock'])
    await page.getByLabel('Add a level…').selectOption(id);
  await page.getByLabel('Add a lesson…').selectOption('why');
  for (const steps of ['1', '2', '3', '4', '5', '8']) await game.button(steps).click();
  await expect(game.button('6–7')).toBeDisabled();
  await expect(game.button('3')).toHaveAttribute('title', /has centre m and radius …\. It holds/);
  await game.button('Move item 2 up').click();
  await page.getByLabel('Note for item 1').fill('<b>Guess</b>');
  await page.getByLabel('Name', { exact: true }).fill('Week 3');
  await game.press('Enter');
  const saved = JSON.parse(await game.saved(() => game.button('Save as a file').click()));
  expect(saved).toMatchObject({
    name: 'Week 3',
    items: [
      { level: 'leave-one-out', note: '<b>Guess</b>' },
      { scenario: { byzantine: 1 } },
      { level: 'against-the-clock' },
      { lesson: 'why', steps: ['ask', 'sum'] },
    ],
  });
  await game.button('Copy link').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.locator('.strip p')).toHaveText('<b>Guess</b>');
  await runBothWays(game, 4);

  await game.restart();
  await game.drop({
    'week.json': JSON.stringify({ ...saved, name: 'Week 4', items: [{ level: 'thin-slice' }] }),
  });
  await game.gauge.waitFor();
  await game.press('PageDown');
  await expect(game.result).toContainText('Three stars');
  await game.press('PageDown');
  await game.button('All lessons').click();
  await expect(game.page.getByRole('button', { name: /^Week/ })).toHaveText(['Week 3', 'Week 4']);
});

test('the three message puzzles are solved, and a run is forked, saved and replayed', async ({
  game,
}) => {
  const { page } = game;
  const pick = (row, name) =>
    page
      .getByRole('group', { name: row, exact: true })
      .getByRole('button', { name, exact: true })
      .click();
  const send = async (value, ...robots) => {
    await pick('Value', value);
    for (const robot of robots) await pick('To', String(robot));
    await game.button('Send').click();
  };
  const endStep = async () => {
    await game.button('Deliver all').click();
    await game.button('End the step').click();
  };
  const tally = (robot, node) =>
    page.locator(`.tallies [data-robot="${robot}"] [data-about="${node}"]`);

  await game.visit('Stepper');
  await game.button('Try a puzzle').click();
  await send('x', 0, 2);
  await send('y', 1);
  await endStep();
  await expect(page.locator('.pseudocode [aria-current]')).toContainText('count echoes');
  await send('x', 0);
  await endStep();
  await expect(page.getByText('Not yet.')).toBeVisible();
  await game.press('PageUp');
  await send('y', 1);
  await endStep();
  await expect(page.getByLabel('Branch')).toHaveValue('1');
  await expect(tally(1, 3)).toHaveText(/x2 of 3 echoes.*y2 of 3 echoes/);
  await game.button('Next part').click();
  for (let step = 0; step < 2; step++) {
    await send('x', 0);
    await send('y', 1);
    await endStep();
  }

  await game.button('Next puzzle').click();
  await send('x', 1);
  await endStep();
  await game.button('Next part').click();
  await send('x', 0, 3);
  await pick('From', 'B');
  await send('x', 0, 3);
  await endStep();

  await game.button('Next puzzle').click();
  await game.button('init v₁ from 1 to 2').click();
  await game.button('Deliver').click();
  await expect(tally(2, 1)).toHaveText('v₁1 of 4 echoes');
  await expect(page.locator('.pseudocode .handling')).toContainText('echo it');
  const diagram = page.getByRole('img', { name: '1 message delivered' });
  await game.button('Sequence diagram').click();
  await expect(page.locator('.picture').locator(diagram)).toBeVisible();
  await game.button('0: init v₀').click();
  await game.button('Hold back').click();
  await game.button('Deliver all').click();
  await page.reload();
  await expect(game.button('Release all')).toBeEnabled();
  await send('x', 0, 1, 2, 3);
  await game.button('Deliver all').click();
  await game.button('Release 3 held').click();
  await game.button('Deliver all').click();
  await expect(page.getByTestId('solved')).toBeVisible();
  await expect(page.getByRole('option', { name: /✓$/ })).toHaveCount(3);

  const saved = await game.saved(() => game.press('ControlOrMeta+s'));
  expect(simulate(JSON.parse(saved)).rounds[1].core).toEqual([1, 2, 3, 4]);
  await game.visit('Lessons');
  await game.drop({ 'run.json': saved });
  await expect(page.getByTestId('outcome')).toHaveCount(0);
  await page.getByRole('slider').press('End');
  await expect(page.getByTestId('outcome')).toContainText(
    'The common core, which is in every view: 1, 2, 3, A.',
  );
});

test('an assignment goes from making to gradebook, and a copied hand-in is caught', async ({
  game,
}) => {
  let { page } = game;
  await game.visit('Class');
  await game.button('Set homework').click();
  await page.getByLabel('Seed').fill('41');
  for (const title of ['Come to me', 'An accomplice']) await page.getByLabel(title).check();
  const assignment = await game.saved(() => game.button('Save as a file').click());
  await game.press('Escape');

  await game.visit('Lessons');
  const work = async (name) => {
    await game.drop({ 'assignment.ballmidpoint': assignment });
    await page.getByLabel('Your name').fill(name);
    await game.press('Enter');
    await page.locator('[data-level=two-liars]').click();
    await game.rest();
    await expect(page.getByRole('button', { name: /Suggest|Show me/ })).toHaveCount(0);
    await game.press('h', 'n', 'e', 'x');
    await expect(page.locator('.search')).toHaveCount(0);
    await game.playRound();
    await expect(game.result).toContainText('This run is kept for the hand-in.');
    await game.button('To the homework').first().click();
    return JSON.parse(await game.saved(() => game.button('Save the hand-in').click()));
  };
  const [ada, bo] = [await work('Ada'), await work('=Bo')];
  expect(ada.replays[0].robots).not.toEqual(bo.replays[0].robots);

  await game.restart();
  ({ page } = game);
  await game.visit('Campaign');
  await game.button('Homework').click();
  await expect(page.getByText('1 of 2 levels played.')).toBeVisible();
  await game.drop({
    'cy.json': JSON.stringify(ada).replace('"Ada"', '"Cy"'),
    'ada.json': JSON.stringify(ada),
    'bo.json': JSON.stringify(bo),
    'assignment.json': assignment,
  });
  await expect(page.getByRole('table', { name: 'Gradebook' }).locator('tbody tr')).toHaveText([
    /^=Bo–\d$/,
    /^Ada–\d$/,
    /^Cy––0.*made for Ada.*the same moves as ada\.json/,
  ]);
  const csv = String(await game.saved(() => game.button('Save the gradebook').click()));
  expect(csv).toMatch(
    /student,come-to-me,two-liars,total,flags\n"'=Bo",,\d,\d,\nAda,,\d,\d,\nCy,,,0,/,
  );
});

test('of a prediction that is homework, only the first attempt is handed in', async ({ game }) => {
  const { page } = game;
  const assignment = { kind: 'assignment', seed: 1, levels: ['leave-one-out'] };
  await game.drop({ 'assignment.json': JSON.stringify(assignment) });
  await page.getByLabel('Your name').fill('Ada');
  await game.press('Enter');
  await page.locator('[data-level=leave-one-out]').click();
  const guessAt = async (robot) => {
    await game.rest();
    for (const each of [0, 1, 2, 3]) await game.clickRobot(each);
    await page.mouse.click(...(await game.liar(0)));
    await game.clickRobot(robot);
    await game.playRound();
  };
  await guessAt(0);
  await expect(game.result).toContainText('This run is kept');
  await game.button('To the homework').first().click();
  const first = await game.saved(() => game.button('Save the hand-in').click());
  await page.locator('[data-level=leave-one-out]').click();
  await game.press('Backspace');
  await guessAt(2);
  await expect(game.result).toContainText('This attempt does not count');
  await game.button('To the homework').first().click();
  expect(await game.saved(() => game.button('Save the hand-in').click())).toEqual(first);
});

test('a field keeps what is typed before its first frame, as on a busy machine', async ({
  blank: game,
}) => {
  const { page } = game;
  await page.clock.install({ time: 0 });
  await game.open('?screen=lessons');
  await game.button('New playlist').waitFor();
  await page.clock.pauseAt(3_600_000);
  const assignment = { kind: 'assignment', seed: 1, levels: ['two-liars'] };
  await game.drop({ 'assignment.json': JSON.stringify(assignment) });
  await page.getByLabel('Your name').pressSequentially('Ada');
  await page.clock.resume();
  await game.press('Enter');
  await expect(page.getByLabel('Your name')).toHaveValue('Ada');
  await expect(page.locator('[data-level=two-liars]')).toBeEnabled();
});
