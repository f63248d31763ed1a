import { expect, test } from './support/fixtures.js';

const threeStars = (game) => game.result.getByRole('heading', { name: 'Three stars' });
const worseWorld = (page) => page.locator('.world.worse');

/** The place on screen that is so far across and down the box around the patch. */
const inPatch = (page, [across, down]) =>
  page
    .locator('.touch polygon')
    .first()
    .evaluate((patch) => {
      const { x, y } = patch.ownerSVGElement.getBoundingClientRect();
      return [...patch.points].map((corner) => [x + corner.x, y + corner.y]);
    })
    .then((corners) => {
      const [xs, ys] = [0, 1].map((k) => corners.map((corner) => corner[k]));
      const share = (values, part) =>
        Math.min(...values) + part * (Math.max(...values) - Math.min(...values));
      return [share(xs, across), share(ys, down)];
    });

/** Real touches: the finger goes down at the first place, and up at the last. */
async function fingerOn(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  const send = (type, places) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: places.map(([x, y]) => ({ x, y })),
    });
  const touch = async (first, ...rest) => {
    await send('touchStart', [first]);
    for (const place of rest) await send('touchMove', [place]);
    await send('touchEnd', []);
  };
  const tap = async (locator, across = 0.5) => {
    await locator.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await locator.boundingBox();
    await touch([x + across * width, y + height / 2]);
  };
  return { touch, tap };
}

/** Text on the stage that is too small, cut short or on top of other text. */
const unreadable = (page) =>
  page.evaluate(() => {
    const texts = [
      ...document.querySelectorAll(
        '.worlds :is(b, span, small, strong, text, .pad > figcaption), .advice p',
      ),
    ].filter((text) => text.getBoundingClientRect().width > 0);
    const overlap = (a, b) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
    return texts
      .filter(
        (text, i) =>
          Number.parseFloat(getComputedStyle(text).fontSize) < 12 ||
          (text instanceof HTMLElement &&
            (text.scrollWidth > text.clientWidth + 1 ||
              (text.matches('p') && text.scrollHeight > text.clientHeight + 1))) ||
          texts
            .slice(i + 1)
            .some((other) => overlap(text.getBoundingClientRect(), other.getBoundingClientRect())),
      )
      .map((text) => text.textContent);
  });

test('the design levels are won by keys and mouse, by trading one world against the other', async ({
  blank: game,
}) => {
  const { page } = game;
  const advice = page.getByTestId('advice');
  const goOn = async () => {
    await expect(threeStars(game)).toBeVisible();
    await game.result.locator('.primary').click();
  };
  await game.open('?level=right-triangle');
  await expect(game.gauge).toHaveText('70.7%');
  await expect(worseWorld(page)).toHaveAttribute('data-world', 'A');
  await game.button('Hint').click();
  await expect(advice).toContainText('Move up');
  await game.drag(await inPatch(page, [0.5, 1]), await inPatch(page, [0.5, 0.7]));
  await expect(worseWorld(page)).toHaveAttribute('data-world', 'B');
  await expect(advice).toContainText('Move down');
  while (!(await advice.textContent()).includes('Go there')) await game.press('ArrowDown');
  await game.press('Enter');
  await expect(game.result.getByText(/is called its exposure/)).toBeHidden();
  await game.result.getByText('Tell me more').click();
  await expect(game.result.getByText(/is called its exposure/)).toBeVisible();
  await goOn();

  for (const [title, place] of [
    ['Thin slice', [0.54, 0.5]],
    ['The new wall', [0.5, 2 / 3]],
  ]) {
    await expect(page.getByRole('heading', { name: title })).toBeVisible();
    await page.mouse.click(...(await inPatch(page, place)));
    await game.press('Enter');
    await goOn();
  }

  await expect(worseWorld(page)).toContainText(/The square.*70\.7%/);
  await page.getByRole('slider', { name: 'Circle’s centre' }).press('Home');
  await expect(game.button('Attack it')).toBeDisabled();
  await page.getByRole('slider', { name: 'Centre of mass' }).press('End');
  await expect(worseWorld(page)).toContainText(/12 thin slices.*64\.3%/);
  await page.getByRole('slider', { name: 'Circle’s centre' }).press('End');
  await game.button('Attack it').press('Enter');
  await expect(game.result).toContainText(/Attacked up to: 58\.9%.*Proved at most68\.7%/);
  await expect(threeStars(game)).toBeVisible();
});

test('on a phone either way up, the design levels can be read, and won by a finger 6 px off', async ({
  blank: game,
}) => {
  const { page } = game;
  await page.setViewportSize({ width: 390, height: 844 });
  await game.open('?level=equilateral');
  const { touch, tap } = await fingerOn(page);
  const turn = async (width, height) => {
    await page.setViewportSize({ width, height });
    await expect.poll(() => unreadable(page)).toEqual([]);
  };

  await tap(game.button('Hint'));
  await turn(390, 844);
  const [from, [x, y]] = [await inPatch(page, [0.5, 1]), await inPatch(page, [0.5, 2 / 3])];
  await touch(from, [x, y + 20], [x + 4, y - 4.5]);
  await expect(game.gauge).toHaveText('57.7%');
  await touch(await inPatch(page, [0.5, 0.2]));
  await expect(worseWorld(page)).toHaveAttribute('data-world', 'B');

  await turn(667, 331);
  await page.locator('.touch').scrollIntoViewIfNeeded();
  const [wideX, wideY] = await inPatch(page, [0.5, 2 / 3]);
  await touch([wideX - 4.5, wideY + 4]);
  await tap(game.button('Go there'));
  await expect(threeStars(game)).toBeVisible();
  await tap(game.result.locator('.primary'));

  await tap(page.getByRole('slider', { name: 'Centre of mass' }), 0.95);
  await expect(game.gauge).toHaveText('58.9%');
  await turn(667, 331);
  await turn(390, 844);
  await tap(game.button('Attack it'));
  await expect(threeStars(game)).toBeVisible();
});

test('the lab never breaks a rule’s name, and small bold text keeps / and √ apart', async ({
  blank: game,
}) => {
  const { page } = game;
  await page.setViewportSize({ width: 800, height: 600 });
  await game.open('?screen=lab&theme=projector');
  const name = page.locator('.ranking').getByText('BallMidpoint');
  const lines = await name.evaluate((text) => {
    // So narrow that the name would be broken, if it could be.
    text.closest('section').style.width = '12rem';
    const range = document.createRange();
    range.selectNodeContents(text);
    return range.getClientRects().length;
  });
  expect(lines).toBe(1);

  // The blank between the two signs, in ems, and the share of the digit that the root's bar covers.
  const { hook, bar } = await page.evaluate(async () => {
    const font = `800 100px ${getComputedStyle(document.body).fontFamily}`;
    await document.fonts.load(font, '√');
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.font = font;
    const [slash, root] = ['/', '√'].map((sign) => context.measureText(sign));
    return {
      hook: (slash.width - slash.actualBoundingBoxRight - root.actualBoundingBoxLeft) / 100,
      bar: (root.actualBoundingBoxRight - root.width) / context.measureText('2').width,
    };
  });
  expect(hook).toBeGreaterThan(0.05);
  expect(bar).toBeCloseTo(1, 1);
});
