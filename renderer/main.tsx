import { render } from 'preact';
import { FONT_FAMILY } from '../src/app/palette.js';
import { CAMPAIGN } from '../src/game/campaign/campaign.js';
import { listenToGamepads } from './input/gamepad.js';
import { listenToKeyboard } from './input/keyboard.js';
import { desktop } from './platform/index.js';
import { keepForOffline } from './platform/web.js';
import { App } from './shell/app.js';
import { listenForInput } from './shell/intake.js';
import { applyDisplay, themeOverride } from './state/display.js';
import { complain, isInputError, reportFailure } from './state/notices.js';
import { go } from './state/route.js';
import { loadSaved, progress } from './state/saved.js';
import { draft } from './work/draft.js';
import { followLink, linkOptions } from './work/opening.js';
import { keepSession, resumeSession } from './work/session.js';

/** Someone who has finished nothing yet goes straight into the first level, and not to the title. */
function isNewcomer(): boolean {
  const { bests, lessons, puzzles = [], arcade = [] } = progress.value;
  return [Object.keys(bests), lessons, puzzles, arcade].every(({ length }) => length === 0);
}

async function start(): Promise<void> {
  addEventListener('error', ({ error }) => error && reportFailure(error));
  addEventListener('unhandledrejection', (event) => {
    if (!isInputError(event.reason)) return reportFailure(event.reason);
    // A worker refused some input, such as a rule that loops. That is no failure of the app.
    event.preventDefault();
    return complain(event.reason);
  });
  // Pixi draws text once, so the typeface has to be there first.
  await Promise.all([
    loadSaved(),
    document.fonts.load(`700 1em "${FONT_FAMILY}"`, ' √').catch(() => {}),
  ]);
  draft.load();
  themeOverride.value =
    (['dark', 'light', 'projector'] as const).find((name) => name === linkOptions().get('theme')) ??
    null;
  applyDisplay();
  if (isNewcomer()) go({ screen: 'level', id: CAMPAIGN[0].id });
  if (!(await resumeSession())) followLink();
  render(<App />, document.body);
  keepSession();
  listenToKeyboard();
  listenToGamepads();
  listenForInput();
  // Under `npm run dev`, a service worker would answer from its cache and so hide every edit.
  if (!desktop && import.meta.env.PROD) keepForOffline();
}

void start();
