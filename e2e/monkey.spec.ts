import { Random } from '../src/adversary/random.js';
import { expect, test } from './support/fixtures.js';

const KEYS = [
  ...'nfeqxcvlmrhzytopikjg1234',
  'Enter',
  'Enter',
  'Enter',
  'Space',
  'Period',
  'Backspace',
  'Delete',
  'Escape',
  'Escape',
  'Tab',
  'Tab',
  'Equal',
  'Minus',
  'PageDown',
  'PageDown',
  'PageUp',
  'ArrowUp',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
  'Shift+E',
  'Shift+M',
  'F1',
  'ControlOrMeta+e',
];
const STARTS = [
  'scenario=square',
  'level=shove',
  'screen=sandbox',
  'lesson=why',
  'screen=compare',
  'level=scheduler',
  'scenario=estimation',
  'screen=arcade&seed=1',
  'level=no-echo',
  'level=short-legs',
  'level=leave-one-out',
  'scenario=one-liar',
  'stepper=async',
  'stepper=two-claims',
  'playlist=15-minutes',
  'level=thin-slice',
];

test('two thousand random keys and clicks raise no error @motion', async ({ blank: game }) => {
  test.slow();
  const { page } = game;
  const random = new Random(Number(process.env.MONKEY_SEED ?? 1));
  const anywhere = () => [random.below(1280), random.below(720)];

  for (const start of STARTS) {
    await game.open(`?${start}`);
    for (let action = 0; action < 125; action++) {
      const kind = random.fraction();
      if (kind < 0.66) await game.press(random.pick(KEYS));
      else if (kind < 0.7) await game.drag(anywhere(), anywhere());
      else if (kind < 0.78)
        await page.mouse.click(...anywhere(), { clickCount: 1 + random.below(2) });
      else {
        // Most of the window is empty, so these clicks go to something that reacts.
        const spot = await page.evaluate((share) => {
          const targets = [
            ...(
              document.querySelector('dialog') ?? document.querySelector('main')
            ).querySelectorAll('button, input, summary, .arena > i'),
          ];
          const box = targets[Math.floor(share * targets.length)]?.getBoundingClientRect();
          return box && [box.x + box.width / 2, box.y + box.height / 2];
        }, random.fraction());
        if (spot) await page.mouse.click(...spot);
      }
    }
    await expect(page.getByText(/Something went wrong|a bug in this program/)).toHaveCount(0);
    expect(game.faults, start).toEqual([]);
  }
});
