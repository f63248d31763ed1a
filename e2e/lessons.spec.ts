import { readdirSync } from 'node:fs';
import { asset, expect, test } from './support/fixtures.js';

/** Runs in the page: the labels of an exported picture that overlap, or leave it, in the real typeface. */
function labelFaults(source) {
  const svg = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
  document.body.append(svg);
  const { x, y, width, height } = svg.viewBox.baseVal;
  const labels = [...svg.querySelectorAll('text')].map((text) => {
    const [box, size] = [text.getBBox(), Number(text.getAttribute('font-size'))];
    // From the top of a capital to the baseline.
    const bottom = Number(text.getAttribute('y'));
    return {
      text: text.textContent,
      left: box.x,
      right: box.x + box.width,
      top: bottom - 0.72 * size,
      bottom,
    };
  });
  svg.remove();
  return labels.flatMap((a, i) => [
    ...(a.left < x || a.top < y || a.right > x + width || a.bottom > y + height
      ? [`${a.text} is cut off`]
      : []),
    ...(a.text.endsWith('…') ? [`${a.text} is cut short`] : []),
    ...labels
      .slice(0, i)
      .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .map((b) => `${a.text} overlaps ${b.text}`),
  ]);
}

/** Runs in the page: numbers and formulas that are broken across lines, and text that does not fit. */
function textFaults() {
  const faults = [];
  const isBroken = (rectangles) =>
    Math.max(...[...rectangles].map(({ top }) => top)) >=
    Math.min(...[...rectangles].map(({ bottom }) => bottom));
  const walker = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    if (node.parentElement.closest('.katex, svg, option, .unseen')) continue;
    for (const { 0: number, index } of node.data.matchAll(/\d[\d.,/√e-]*\d%?/g)) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + number.length);
      const rectangles = range.getClientRects();
      if (rectangles.length > 1 && isBroken(rectangles)) faults.push(`${number} wraps`);
    }
  }
  for (const formula of document.querySelectorAll('.katex-html'))
    if (isBroken([...formula.children].map((part) => part.getBoundingClientRect())))
      faults.push(`${formula.textContent} wraps`);
  for (const box of document.querySelectorAll('.story, .lesson .panel, .lesson .row'))
    if (box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)
      faults.push(`${box.className} overflows`);
  return faults;
}

async function asProjector(game, options) {
  await game.page.setViewportSize({ width: 1024, height: 768 });
  await game.open(`${options}&theme=projector`);
}

test('on a projector, no lesson step has labels that overlap or numbers that wrap', async ({
  blank: game,
}) => {
  const { page } = game;
  await asProjector(game, '?screen=lessons');
  const ids = await page
    .locator('[data-lesson]')
    .evaluateAll((tiles) => tiles.map((tile) => tile.dataset.lesson));
  expect(ids).toHaveLength(readdirSync('assets/lessons').length);
  await page.locator('[data-lesson]').first().click();
  const story = page.getByTestId('story');
  for (const id of ids) {
    const { steps } = JSON.parse(asset(`lessons/${id}`));
    for (const [index, step] of steps.entries()) {
      await expect(story).toHaveAttribute('data-step', step.id);
      await expect(page.getByTestId('answer')).toHaveCount(steps[index - 1]?.ask ? 1 : 0);
      await page.locator('.drawing, [data-at-rest=true]').waitFor();
      const faults = await page.evaluate(textFaults);
      await game.press('ControlOrMeta+e');
      const svg = await game.saved(() => game.button('SVG').press('Enter'));
      await game.press('Escape');
      await page.locator('dialog').waitFor({ state: 'detached' });
      faults.push(
        ...(await page.evaluate(labelFaults, String(svg).replace(/<style>.*<\/style>/, ''))),
      );
      expect.soft(faults, `${id} ${step.id}`).toEqual([]);
      await game.press('PageDown');
    }
  }
  await expect(page.getByRole('img', { name: 'Finished' })).toHaveCount(ids.length);
});

test('those checks can fail, and the tables of figures pass them', async ({ blank: game }) => {
  const { page } = game;
  await asProjector(game, '?screen=compare');
  await page.getByLabel('Mean').check();
  await expect(page.locator('.pane canvas')).toHaveCount(4);
  expect((await page.locator('.arena').first().boundingBox()).width).toBeGreaterThan(190);
  expect(await page.evaluate(textFaults)).toEqual([]);

  await page
    .locator('[data-row=proved] strong')
    .first()
    .evaluate(({ style }) =>
      Object.assign(style, { display: 'block', width: '1em', overflowWrap: 'anywhere' }),
    );
  expect(await page.evaluate(textFaults)).toEqual(['0.7071 wraps']);
  const text = (x) => `<text x="${x}" y="30" font-size="20">word</text>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 99 99">${text(0)}${text(20)}</svg>`;
  expect(await page.evaluate(labelFaults, svg)).toEqual(['word overlaps word']);
});

test('a prediction is judged, q stays where the proof holds, and the scene goes to the sandbox', async ({
  blank: game,
}) => {
  const { page } = game;
  await game.open('?lesson=why');
  await game.rest();
  await game.press(...Array(5).fill('ArrowRight'));
  await page.getByRole('button', { name: 'All of R' }).click();
  await game.press('PageDown');
  await expect(page.getByTestId('answer')).toHaveText(
    'You said: All of R. The answer: About 0.71 of R.',
  );
  const readout = page.getByTestId('readout').locator('.katex-html');
  await expect(readout).toContainText('≤0.43');
  await game.rest();
  await game.dragLiar(0, await game.place(0.9, -0.3));
  await expect(readout).toContainText(/≤0\.(?:4[4-9]|50)/);
  await game.button('To the sandbox').click();
  await expect(page.getByLabel('Liars (f)')).toHaveValue('2');
});

test('robots on a line are played like any others', async ({ game }) => {
  await game.drop({ 'line.json': JSON.stringify({ robots: [[0], [8], [4]] }) });
  await expect(game.ratio).toHaveText('0.0000');
  await game.rest();
  await game.dragLiar(0, await game.robot(1));
  await game.clickRobot(0);
  await expect(game.ratio).toHaveText('0.2500');
  await game.playRound();
  await game.press('r', 'n', 'f', 'm');
  await game.playRound();
  const { adversary } = JSON.parse(await game.saved(() => game.press('ControlOrMeta+s')));
  expect(adversary.rounds.flat().map(({ at }) => at)).toEqual([[8], [expect.any(Number)]]);
});
