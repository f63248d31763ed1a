import { describe, expect, test } from 'vitest';
import { paletteOf } from '../../src/app/act-looks.js';
import { PALETTES, type Tone } from '../../src/app/palette.js';
import { range } from '../../src/basics/lists.js';
import { CAMPAIGN, findLevel, LAST_ACT } from '../../src/game/campaign/campaign.js';
import { DOOR_LEVELS } from '../../src/game/campaign/door.js';
import { isNewAct, levelToContinue, mainLevels } from '../../src/game/campaign/progress.js';
import { words } from '../../src/wording/app.js';

const ACTS = range(LAST_ACT).map((index) => index + 1);
const MAIN = mainLevels(CAMPAIGN).map(({ id }) => id);
const won = (ids: readonly string[]) =>
  Object.fromEntries(ids.map((id) => [id, { rate: 0.5, stars: 1 }]));

describe('Continue', () => {
  const after = (ids: readonly string[]) => levelToContinue(CAMPAIGN, won(ids))?.id;

  test('goes past a skipped level, and comes back to it at the end', () => {
    expect(after([])).toBe(MAIN[0]);
    expect(after([MAIN[0], MAIN[2]])).toBe(MAIN[3]);
    expect(after(MAIN.toSpliced(1, 1))).toBe(MAIN[1]);
    expect(after(MAIN)).toBeUndefined();
  });

  test('is not moved by levels that were won behind the door', () => {
    expect(after([MAIN[0], ...DOOR_LEVELS])).toBe(MAIN[1]);
  });
});

test('an act is new until its card is seen or it is played in turn, and the first never is', () => {
  const newActs = (ids: readonly string[], actsSeen?: number[]) =>
    ACTS.filter((act) => isNewAct(CAMPAIGN, { bests: won(ids), actsSeen }, act));
  expect(newActs(DOOR_LEVELS)).toEqual(ACTS.slice(1));
  expect(newActs(['come-to-me'], [3])).toEqual(ACTS.slice(3));
});

test('every level behind the door exists, and every act has its story', () => {
  expect(DOOR_LEVELS.filter((id) => !findLevel(id))).toEqual([]);
  expect(words.campaign.story).toHaveLength(LAST_ACT);
});

/** As WCAG 2 defines it. */
function contrast(...colors: [string, string]): number {
  const [darker, lighter] = colors
    .map((color) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => {
        const part = parseInt(color.slice(1 + 2 * i, 3 + 2 * i), 16) / 255;
        return sum + weight * (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
      }, 0.05),
    )
    .toSorted((a, b) => a - b);
  return lighter / darker;
}

describe.each(['dark', 'light'] as const)('the acts in the %s theme', (theme) => {
  const GROUNDS: Tone[] = ['page', 'panel', 'raised', 'arena', 'band'];
  const usual = PALETTES[theme].colors;

  test('each have their own page', () => {
    expect(new Set(ACTS.map((act) => paletteOf(theme, act).colors.page)).size).toBe(LAST_ACT);
  });

  test.each(ACTS)('act %i keeps its pieces and its text easy to see', (act) => {
    const { colors } = paletteOf(theme, act);
    for (const ground of GROUNDS) {
      for (const piece of ['robot', 'liar', 'star', 'good', 'wall'] as const) {
        expect(colors[piece]).toBe(usual[piece]);
        expect(contrast(colors[piece], colors[ground])).toBeGreaterThan(
          0.95 * contrast(usual[piece], usual[ground]),
        );
      }
      for (const ink of ['text', 'muted', 'accent'] as const)
        expect(contrast(colors[ink], colors[ground])).toBeGreaterThan(4.5);
    }
    expect(contrast(colors.onAccent, colors.accent)).toBeGreaterThan(4.5);
    expect(paletteOf('projector', act)).toBe(PALETTES.projector);
  });
});
