import { readFileSync, writeFileSync } from 'node:fs';
import { simulate } from '../dist/node/index.js';
import { expect, test } from './support/fixtures.js';

const LONE = 'name;x;y\n<b>Ann</b>;0;0\nBo;4;0\nCy;2,0;1\n';

test('free play is live from the start, and its hints teach a round @motion', async ({ game }) => {
  await game.visit('Sandbox');
  const { page } = game;
  await expect(game.ratio).toHaveText(/^0\.[1-4]/);
  await expect(page.locator('.coach')).toContainText('Drag it');
  const before = await game.ratio.textContent();
  await game.dragLiar(0, await game.robot(2));
  await expect(game.ratio).not.toHaveText(before);
  await expect(page.locator('.coach')).toContainText('Click robots');
  await game.clickRobot(0);
  await expect(page.getByTestId('claim')).toHaveText('1 R from the centre, heard by 2 of 5');
  await expect(page.getByTestId('inspector')).toContainText('6 of 6 values');
  await expect(page.locator('.coach')).toContainText('play the round');
  const forecast = await game.ratio.textContent();
  await game.press('Enter');
  for (const phase of ['broadcast', 'compute', 'move', 'plan']) await game.phase(phase);
  await expect(page.getByTestId('rate')).toHaveText(forecast);
  await expect(page.getByTestId('announcement')).toContainText(
    `Round 1: 2 views, ratio ${forecast}`,
  );
});

test('silence lets the robots meet at once; one lie holds them at 1/2; undo and restart go back', async ({
  game,
}) => {
  const { page } = game;
  await game.drop({ 'lab.csv': LONE });
  await game.button('Open').click();
  await expect(game.ratio).toHaveText('0.0000');
  await game.playRound();
  await expect(page.getByTestId('ending')).toContainText('Gathered after 1 round');
  await expect(page.getByTestId('ending')).toContainText('nobody heard you');
  await game.press('z');
  await game.dragLiar(0, await game.robot(1));
  await game.clickRobot(0);
  await expect(page.getByTestId('inspector').getByRole('heading')).toHaveText('Robot <b>Ann</b>');
  for (let round = 0; round < 3; round++) {
    await expect(game.ratio).toHaveText('0.5000');
    await game.playRound();
    await game.press('r');
  }
  await expect(page.getByTestId('radius')).toHaveText('0.25');
  const replay = JSON.parse(await game.saved(() => game.press('ControlOrMeta+s')));
  expect(simulate(replay).rounds.map(({ ratio }) => ratio)).toEqual([null, 0.5, 0.5, 0.5]);
  await game.press('z');
  await expect(page.getByTestId('radius')).toHaveText('0.5');
  await game.press('Backspace');
  await expect(page.getByText('0 / 0')).toBeVisible();
  await expect(page.getByTestId('radius')).toHaveText('2');
});

test("the arrow keys drive a liar to the rim, and mirroring makes the paper's square @motion", async ({
  game,
}) => {
  const { page } = game;
  await game.open('?scenario=square');
  await game.press('m');
  await game.dragLiar(0, await game.place(0.3, 0));
  await page.keyboard.down('ArrowRight');
  await expect(page.getByTestId('claim')).toContainText('1000 R');
  await page.keyboard.up('ArrowRight');
  await game.drag(
    await game.place(0.25, 0.25),
    await game.place(0.55, 0.25),
    await game.place(0.55, 0.55),
    await game.place(0.25, 0.55),
  );
  await expect(game.ratio).toHaveText('0.7061');
  await game.playRound();
  await game.press('r');
  await game.playRound();
  await expect(page.getByTestId('rate')).toHaveText('0.7061');
});

test('the real-time clock plays by itself, and can be paused and stepped @motion', async ({
  game,
}) => {
  await game.open('?screen=play');
  await game.press('t', 'Equal', 'Equal', 'Equal');
  await expect(game.clock).not.toHaveAttribute('data-round', '0');
  await game.press('Backspace', 'Space');
  await expect(game.clock).toContainText('Paused');
  for (const phase of ['Broadcast', 'Compute', 'Plan']) {
    await game.press('Period');
    await expect(game.clock).toContainText(`${phase} · Paused`);
  }
  await expect(game.clock).toHaveAttribute('data-round', '1');
});

test('a second claim is let through by the controls and stopped by the echo step', async ({
  game,
}) => {
  await game.open('?screen=play');
  await game.button('Second claim').click();
  for (const robot of [0, 1, 3, 4]) await game.clickRobot(robot);
  await game.clickRobot(2, { button: 'right' });
  await expect(game.page.getByTestId('inspector')).toContainText('Lies acceptednone');
  await game.page.getByText('Messages received').click();
  await expect(game.page.getByText('send × 6')).toBeVisible();
  await expect(game.page.getByTestId('checks')).toContainText('keep every guarantee');
});

test('a replay opens, scrubs and forks; a bad file changes nothing', async ({ game }, info) => {
  const { page } = game;
  await game.choose(['test/vectors/scenarios/corners-async.json'], () =>
    game.button('Open a file').click(),
  );
  await expect(page.getByText('/ 12')).toBeVisible();
  await expect(page.getByTestId('checks')).toContainText('Common core: 17 of 21');
  await page.getByLabel('Timeline').press('End');
  await expect(page.getByTestId('rate')).toHaveText('0.7071');
  await page.getByLabel('Timeline').press('ArrowLeft');
  await game.button('Take over from here').click();
  await expect(game.clock).toHaveAttribute('data-round', '11');
  await expect(game.ratio).toHaveText('0.7071');
  for (const liar of '1234') await game.press(liar, 'v');
  await expect(game.ratio).toHaveText('0.0000');

  const bad = info.outputPath('bad.json');
  writeFileSync(
    bad,
    readFileSync('test/vectors/scenarios/lone-liar.json', 'utf8').replace('"t": 1', '"t": 2'),
  );
  await game.choose([bad], () => game.press('ControlOrMeta+o'));
  await expect(game.alert).toContainText('bad.json: n = 4 is too few for t = 2');
  await expect(game.clock).toHaveAttribute('data-round', '11');
});
