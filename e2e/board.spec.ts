import { readdirSync } from 'node:fs';
import { centerOf } from '../scripts/browser.js';
import { root } from '../scripts/tools.js';
import { boardFaults } from './support/board.js';
import { asset, expect, test } from './support/fixtures.js';

const SIZES = [
  { width: 1280, height: 720 },
  { width: 390, height: 844 },
];

/** The design levels have a picture of their own, which design.spec.ts checks. */
const LEVELS = readdirSync(`${root}/assets/levels`)
  .map((file) => JSON.parse(asset(`levels/${file.replace('.json', '')}`)))
  .filter(({ goal }) => !['target', 'blend'].includes(goal?.kind));

/** Opens a level at its first round, with its solution in the timeline. Returns the number of rounds. */
async function openSolved(game, id, options = '') {
  const { adversary, guesses } = JSON.parse(asset(`solutions/${id}`));
  const levelMatch = {
    id,
    moves: adversary.rounds,
    shown: 0,
    guesses,
    isAssisted: Boolean(guesses),
  };
  const address = `${game.site}?level=${id}${options}`;
  await game.page.addInitScript(
    (session) => {
      if (location.href === session.address)
        sessionStorage.setItem('ballmidpoint.session', JSON.stringify(session));
    },
    { version: 2, address, route: { screen: 'level', id }, levelMatch },
  );
  await game.open(`?level=${id}${options}`);
  return adversary.rounds.length;
}

const diamond = (game, label) => game.page.getByRole('button', { name: `Diamond “${label}”` });
const diamondAt = (game, label) =>
  centerOf(game.page, `[data-destination][aria-label*="“${label}”"]`);
const apart = ([x, y], [u, v]) => Math.hypot(x - u, y - v);

for (const act of new Set(LEVELS.map((level) => level.act))) {
  test(`in act ${act}, no round of any solution hides a piece or crowds the diamonds`, async ({
    blank: game,
  }) => {
    const faults = [];
    for (const { id, goal, guide, clock } of LEVELS.filter((level) => level.act === act)) {
      const rounds = await openSolved(game, id);
      for (const [turn, size] of SIZES.entries()) {
        await game.page.setViewportSize(size);
        // Forwards through the rounds at one size, and back again at the other.
        for (let step = 0; step <= rounds; step++) {
          const round = turn === 0 ? step : rounds - step;
          if (step > 0) await game.press(turn === 0 ? 'Control+y' : 'Control+z');
          await expect(game.clock).toHaveAttribute('data-round', String(round));
          const found = await boardFaults(game);
          const hasChoice = round < rounds && goal?.kind !== 'predict' && !guide && !clock;
          if (hasChoice && (await game.page.locator('[data-destination]').count()) === 0)
            found.push('there are no diamonds');
          faults.push(
            ...found.map((fault) => `${id}, round ${round}, ${size.width} wide: ${fault}`),
          );
        }
      }
    }
    expect(faults).toEqual([]);
  });
}

test('the check of the board finds a covered robot, a liar on a robot and a heap of diamonds', async ({
  blank: game,
}) => {
  await game.open('?level=build-a-square');
  expect(await boardFaults(game)).toEqual([]);
  const [x, y] = await game.robot(2);
  await game.page.evaluate(
    ([left, top]) => {
      const find = (selector) => document.querySelector<HTMLElement>(selector);
      Object.assign(document.body.appendChild(find('.coach').cloneNode(true)).style, {
        position: 'fixed',
        left: `${left}px`,
        top: `${top}px`,
        zIndex: 9,
      });
      find('[data-liar="0"]').style.cssText = find('[data-robot="0"]').style.cssText;
      for (const each of document.querySelectorAll<HTMLElement>('[data-destination]'))
        each.parentElement.style.translate = '0 0';
    },
    [x - 20, y - 20],
  );
  const faults = await boardFaults(game);
  expect(faults).toContainEqual(expect.stringMatching(/^robot 2 is under coach/));
  expect(faults).toContain('liar 0 overlaps robot 0');
  expect(faults).toContain('destination 1 is crowded by destination 0');
});

test('a diamond says who goes there and why, and robots are sent to it in the close-up', async ({
  blank: game,
}) => {
  const caption = game.page.getByTestId('caption');
  await game.open('?level=build-a-square');
  await expect(diamond(game, 'no lie')).toHaveAccessibleName(/for 9 robots/);
  await game.drag(await game.robot(0), await diamondAt(game, 'AB'));
  await expect(diamond(game, 'AB')).toHaveAccessibleName(/for 1 robot$/);
  await expect(caption).toContainText('If a robot hears A and B: Any 2 of 11 positions');
  await diamond(game, 'C').click();
  for (const robot of [1, 2]) await game.clickRobot(robot);
  await expect(diamond(game, 'C')).toHaveAccessibleName(/for 2 robots/);
  // Turning to a liar lets go of the diamond, so a click tells the robot again.
  await game.press('4');
  await game.clickRobot(1);
  await expect(diamond(game, 'CD')).toHaveAccessibleName(/for 1 robot$/);
});

test('the wheel zooms in on the pointer, and a button zooms out', async ({ blank: game }) => {
  await game.open('?level=two-liars');
  const [middle, corner] = [await game.robot(4), await game.robot(0)];
  await game.page.mouse.move(...corner);
  await game.page.mouse.wheel(0, -120);
  await expect
    .poll(async () => apart(await game.robot(4), await game.robot(0)))
    .toBeGreaterThan(1.2 * apart(middle, corner));
  expect(apart(await game.robot(0), corner)).toBeLessThan(3);
  await game.button('Show the whole board').click();
  await expect.poll(async () => apart(await game.robot(4), middle)).toBeLessThan(1);
});

test('a level ends with the whole run at true scale', async ({ blank: game }) => {
  const rounds = await openSolved(game, 'corners');
  const width = async () => {
    const spots = [];
    for (let robot = 0; robot < 9; robot++) spots.push(await game.robot(robot));
    return Math.max(...spots.flatMap((a) => spots.map((b) => apart(a, b))));
  };
  const first = await width();
  for (let round = 0; round < rounds; round++) await game.playRound();
  await expect(game.page.getByTestId('caption')).toContainText(/The last is 2(?:5|4\.9)% as wide/);
  expect(await width()).toBeLessThan(0.35 * first);
});

test('on a projector, “Repeat to the end” shares one row with the other buttons', async ({
  blank: game,
}) => {
  await game.page.setViewportSize({ width: 1024, height: 768 });
  await openSolved(game, 'hexagon', '&theme=projector');
  await game.playRound();
  const topOf = async (name) => (await game.button(name).boundingBox()).y;
  const row = await topOf('Repeat to the end');
  for (const name of ['Restart', 'Undo round', 'Play round'])
    expect(Math.abs((await topOf(name)) - row)).toBeLessThan(10);
});
