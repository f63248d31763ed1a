import { render } from 'preact';
import { words } from '../src/wording/app.js';
import { listenToGamepads } from './input/gamepad.js';
import { listenToKeyboard } from './input/keyboard.js';
import { FONT_FAMILY } from '../src/app/palette.js';
import { App } from './shell/app.js';
import { listenForInput } from './shell/intake.js';
import { applyDisplay, themeOverride } from './state/display.js';
import { draft } from './work/draft.js';
import { messageOf, notify } from './state/notices.js';
import { followLink, linkOptions } from './work/opening.js';
import { loadSaved } from './state/saved.js';
import { keepSession, resumeSession } from './work/matches.js';

const reportFailure = (cause: unknown) => notify(words.notices.failure(messageOf(cause)), true);

async function start(): Promise<void> {
  addEventListener('error', ({ error }) => error && reportFailure(error));
  addEventListener('unhandledrejection', ({ reason }) => reportFailure(reason));
  // Pixi draws text once, so the typeface has to be there first.
  await Promise.all([loadSaved(), document.fonts.load(`700 1em "${FONT_FAMILY}"`).catch(() => {})]);
  await draft.load();
  themeOverride.value =
    (['dark', 'light', 'projector'] as const).find((name) => name === linkOptions().get('theme')) ??
    null;
  applyDisplay();
  if (!(await resumeSession())) followLink();
  render(<App />, document.body);
  keepSession();
  listenToKeyboard();
  listenToGamepads();
  listenForInput();
}

void start();
