import { readFileSync } from 'node:fs';
import { asset, expect, test } from './support/fixtures.js';

const AXE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8');

const SCREENS = {
  play: ['?screen=play', ['e']],
  title: ['?screen=title'],
  door: ['?screen=door'],
  playlists: ['?screen=playlists'],
  campaign: ['?screen=campaign'],
  level: ['?level=corners'],
  result: ['?level=two-liars', ['Enter'], '.rivals'],
  prediction: ['?level=leave-one-out', ['x']],
  target: ['?level=thin-slice', [], '.sketch svg', ['Enter']],
  blend: ['?level=blend', [], '.sketch svg'],
  lab: ['?screen=lab', [], '.cm-content'],
  arcade: ['?screen=arcade'],
  wave: ['?screen=arcade&seed=1', [], '.lobby', ['Enter', 'Space']],
  lessons: ['?screen=lessons'],
  lesson: ['?lesson=why', Array(5).fill('PageDown'), '.choices'],
  pseudocode: ['?lesson=gather', [], '.pseudocode'],
  stepper: ['?stepper=common-core', [], '.tallies', ['Enter']],
  playlist: ['?playlist=15-minutes', [], '.story'],
  homework: [
    `#assignment=${JSON.stringify({ kind: 'assignment', seed: 1, levels: ['corners'] })}`,
    [],
    '.tile',
  ],
  sandbox: ['?screen=sandbox', ['e', 'k'], '[role=alert]'],
  compare: ['?screen=compare', [], 'table'],
  class: ['?screen=class', [], 'table'],
  assignment: ['?screen=class&assign', [], 'dialog'],
  help: ['?screen=play&help', ['F1'], 'dialog'],
  export: ['?screen=play&export', ['ControlOrMeta+e'], 'dialog'],
};

// The system's looks share one visit, since they change with no reload.
for (const themes of [['dark', 'light'], ['projector']]) {
  test(`axe finds nothing serious, and nothing overflows, in the look ${themes.join(' and ')}`, async ({
    blank: game,
  }) => {
    const { page } = game;
    await page.setViewportSize({ width: 1024, height: 768 });
    for (const [name, [options, keys = [], awaited = 'main', later = []]] of Object.entries(
      SCREENS,
    )) {
      await game.open(themes.length > 1 ? options : `${options}&theme=${themes[0]}`);
      if (keys.length > 0) await game.rest();
      if (name === 'class') await game.drop({ a: asset('solutions/corners'), b: '1' });
      if (name === 'assignment') await game.button('Set homework').click();
      await game.press(...keys);
      await page.locator(awaited).first().waitFor();
      await game.press(...later);
      await page.evaluate(AXE);
      for (const theme of themes) {
        if (themes.length > 1) await page.emulateMedia({ colorScheme: theme });
        await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
        // Describing all that passes, and sending that here, would take longer than the checks.
        const violations = await page.evaluate(
          async (only) =>
            (await window.axe.run({ preload: false, resultTypes: ['violations'], ...only }))
              .violations,
          theme === themes[0] ? {} : { runOnly: ['color-contrast'] },
        );
        const serious = violations.filter(
          ({ impact }) => impact === 'serious' || impact === 'critical',
        );
        expect
          .soft(
            serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
            `${name}, ${theme}`,
          )
          .toEqual([]);
      }
      const overflowing = await page
        .locator('html, .panel, .transport, .top nav, .page')
        .evaluateAll((boxes) =>
          boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.className),
        );
      expect.soft(overflowing, name).toEqual([]);
    }
  });
}

test('the keyboard alone reaches a level, with its focus in sight', async ({ game }) => {
  const { page } = game;
  const tabTo = async (name) => {
    while (
      !(await page.evaluate(() => document.activeElement.textContent)).includes(name) ||
      (await page.locator('body:focus, :focus').count()) === 0
    )
      await game.press('Tab');
    await expect(page.locator(':focus')).toHaveCSS('outline-style', 'solid');
    await game.press('Enter');
  };
  await tabTo('Play');
  await tabTo('A first lie');
  await game.rest();
  await game.press('e');
  await expect(page.getByTestId('announcement')).toHaveText('Robot 1, does not hear your liar.');
});

test('mute makes no sound, and an idle screen draws no frames @motion', async ({ blank: game }) => {
  const { page } = game;
  await page.addInitScript(() => {
    window.counts = { tones: 0, frames: 0 };
    const count = (owner, method, counter) => {
      const original = owner[method];
      owner[method] = function (...args) {
        window.counts[counter]++;
        return original.apply(this, args);
      };
    };
    count(OscillatorNode.prototype, 'start', 'tones');
    count(window, 'requestAnimationFrame', 'frames');
  });
  await game.open('?screen=play');
  const counts = () => page.evaluate(() => window.counts);
  await game.press('n');
  expect((await counts()).tones).toBe(1);
  await game.button('Settings').click();
  await page.getByLabel('Mute sound').check();
  await game.press('Escape');
  await game.page.locator('.arena').focus();
  await game.playRound();
  await expect(async () => {
    const { frames } = await counts();
    await page.waitForTimeout(1000);
    expect(await counts()).toEqual({ tones: 1, frames });
  }).toPass({ timeout: 40_000 });
});

test('reduced motion puts robots where they are going at once', async ({ blank: game }) => {
  await game.page.emulateMedia({ reducedMotion: 'reduce' });
  await game.open('?screen=play');
  const start = await game.robot(0);
  await game.playRound();
  const frames = await game.page.evaluate(async () => {
    let count = 0;
    for (; document.querySelector('.arena').dataset.atRest === 'false'; count++)
      await new Promise(requestAnimationFrame);
    return count;
  });
  expect(frames).toBeLessThan(5);
  expect(await game.robot(0)).not.toEqual(start);
});
