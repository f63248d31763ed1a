import { simulate } from '../dist/node/index.js';
import { centerOf } from '../scripts/browser.js';
import { expect, test } from './support/fixtures.js';

async function fill(game, label, text) {
  await game.page.getByLabel(label, { exact: true }).fill(text);
  await game.page.getByLabel(label, { exact: true }).blur();
}

test('the sandbox edits, explains what is impossible, and is back after a quit', async ({
  game,
}) => {
  let { page } = game;
  await game.visit('Sandbox');
  await game.button('Edit the start').click();
  await game.rest();
  await page.mouse.dblclick(...(await game.place(-0.2, -0.3)));
  await expect(page.getByLabel('Correct robots', { exact: true })).toHaveValue('6');
  await game.drag(await game.robot(5), await game.robot(0));
  await expect(page.getByLabel('x', { exact: true })).toHaveValue('-4');
  await game.press('k', 'Escape', 'e', 'k');
  await expect(game.alert).toContainText('n = 7 is too few for t = 3');
  await expect(game.button('Run')).toBeDisabled();
  await page.getByRole('button', { name: /on purpose/ }).click();
  await expect(page.getByLabel('Few enough liars')).toBeChecked();
  await game.press('z', 'z', 'z', 'y');
  await expect(page.getByLabel('Liars (f)')).toHaveValue('2');
  await fill(game, 'Most rounds', 'many');
  await expect(game.alert).toHaveText('maxRounds: must be a finite number, not "many".');
  await fill(game, 'Most rounds', '7');
  await game.button('Run').click();
  await game.press('f', 'e', 'x');
  await game.playRound();
  const radius = await page.getByTestId('radius').textContent();

  await game.restart();
  ({ page } = game);
  await game.visit('Sandbox');
  await game.button('Edit the start').click();
  await expect(page.getByLabel('Most rounds')).toHaveValue('7');
  await game.button('Run').click();
  await expect(page.getByTestId('radius')).toHaveText(radius);
});

test('a pasted sandbox is saved, reopened and exported, with its names as text', async ({
  game,
}, info) => {
  const { page } = game;
  const name = '=<i>&\\x_$';
  await game.visit('Sandbox');
  await game.button('Edit the start').click();
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    `Name\tY\tX\r\n${name}\t0\t0\r\nBo\t0\t4\r\nCy\t1,5\t2\r\n`,
  );
  await game.press('ControlOrMeta+v');
  await game.button('Open').click();
  await expect(page.getByLabel('Correct robots', { exact: true })).toHaveValue('3');
  await page.getByLabel('Adversary').selectOption('greedy');
  await fill(game, 'Most rounds', '2');
  const saved = await game.saved(() => game.press('ControlOrMeta+s'));
  const scenario = JSON.parse(saved);
  expect(scenario).toMatchObject({
    robots: [
      [0, 0],
      [4, 0],
      [2, 1.5],
    ],
    names: [name, 'Bo', 'Cy'],
    maxRounds: 2,
  });
  await page.getByLabel('Formation').selectOption('ring');
  await game.drop({ 'again.json': saved });
  await expect
    .poll(async () => String(await game.saved(() => game.press('ControlOrMeta+s'))))
    .toBe(String(saved));

  await game.button('Run').click();
  await expect(page.getByTestId('ending')).toBeVisible({ timeout: 120_000 });
  await game.press('z', 'z');
  await game.rest();
  await game.button('Save and export').click();
  const exported = (group, format) =>
    game.saved(() =>
      page.getByRole('group', { name: group }).getByRole('button', { name: format }).click(),
    );
  const textsOf = (svg) =>
    page.evaluate(
      (source) =>
        [
          ...new DOMParser()
            .parseFromString(source, 'image/svg+xml')
            .querySelectorAll('text, parsererror'),
        ].map((text) => text.textContent),
      String(svg).replace(/<style>.*<\/style>/, ''),
    );

  expect(await textsOf(await exported('The scene', 'SVG'))).toEqual(
    expect.arrayContaining([name, 'Bo', 'R']),
  );
  expect(await textsOf(await exported('The chart', 'SVG'))).toEqual(
    expect.arrayContaining(['1/√2', '1/2', 'Round']),
  );
  for (const [group, height] of [
    ['The scene', 2160],
    ['The chart', 1215],
  ]) {
    const png = await exported(group, 'PNG');
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      'PNG',
      2160,
      height,
    ]);
    expect(png.length).toBeGreaterThan(40_000);
    await info.attach(group, { body: png, contentType: 'image/png' });
  }
  expect(String(await exported('The scene', 'TikZ'))).toContain(
    String.raw`{=\textless{}i\textgreater{}\&\textbackslash{}x\_\$};`,
  );
  expect(JSON.parse(await exported('The run', 'JSON'))).toEqual(simulate(scenario));
  const csv = String(await exported('The run', 'CSV'))
    .trim()
    .split('\n');
  expect([csv.length, csv[1]]).toEqual([10, `0,0,"'${name}",0,0,2,4,,,,`]);
  await game.button('Copy link').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const video = await exported('The run', 'Video');
  const player = await page.context().newPage();
  const played = await player.evaluate(async (base64) => {
    const film = document.createElement('video');
    const next = (event) => new Promise((resolve) => film.addEventListener(event, resolve));
    film.src = URL.createObjectURL(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    await next('loadedmetadata');
    film.currentTime = 5;
    await next('seeked');
    return [film.videoWidth, film.videoHeight, film.duration.toFixed(1), film.currentTime];
  }, video.toString('base64'));
  await player.close();
  expect(played).toEqual([1280, 720, '6.6', 5]);
  const hasH264 = await page.evaluate(
    async () =>
      (await VideoEncoder.isConfigSupported({ codec: 'avc1.64001f', width: 1280, height: 720 }))
        .supported,
  );
  expect(video.toString('latin1', 4, 8) === 'ftyp').toBe(hasH264);

  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.getByTestId('rate')).toHaveText('0.5000');
});

test('rules are compared in step, with what each kept', async ({ game }) => {
  const { page } = game;
  await game.visit('Compare');
  await page.getByLabel('Start', { exact: true }).selectOption('bow-tie');
  await page.getByLabel('Adversary').selectOption('greedy');
  await page.getByLabel('Mean').check();
  const row = (name) => page.locator(`[data-row=${name}] td`);
  await expect(row('ratio')).toHaveText(['0.5774', '0.8659', '0.5774', /^\d{3}/]);
  await expect(row('proved')).toHaveText([/^0\.7071/, /^0\.9354/, /^0\.5774.*†/, /nothing/]);
  await expect(row('worstRun')).toHaveText([/^0\.7071/, /^0\.7071/, /^0\.5771/, /^\d{3}/]);
  await expect(row('guarantees').last()).toContainText('Lost: moves stay in the hull');
  await game.press('PageDown');
  await expect(page.locator('.pane h2')).toHaveText([
    /ratio 0\.577/,
    /ratio 0\.866/,
    /ratio 0\.577/,
    /ratio \d{3}\./,
  ]);
  await expect(page.locator('.pane canvas')).toHaveCount(4);
  await page.getByLabel('Arenas show').selectOption('worst');
  await expect(row('rate')).toHaveText([/^0\.7071/, /^0\.7071/, /^0\.5771/, /^\d{3}/]);
});

test('presenting: hidden panels, help, full screen and the projector look', async ({ game }) => {
  const { page } = game;
  await game.press('p');
  await expect(page.getByRole('navigation')).toBeHidden();
  expect((await centerOf(page, '.arena'))[0]).toBe(640);
  await game.press('p', 'Shift+?');
  await expect(page.getByRole('dialog', { name: 'How to play' })).toBeVisible();
  await game.press('Escape');
  await game.button('Full screen').click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await game.button('Settings').click();
  await page.getByLabel('Look').selectOption('projector');
  await game.restart();
  await expect(game.page.locator('html')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await game.open('?level=nowhere');
  await expect(game.alert).toContainText('There is no level “nowhere”');
});
