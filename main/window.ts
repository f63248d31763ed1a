import { app, BrowserWindow, dialog, nativeTheme, type Session } from 'electron';
import { join } from 'node:path';
import { PALETTES } from '../src/app/palette.js';
import { words } from '../src/wording/app.js';
import { SITE } from './site.js';

/** So many crashes within a minute mean that reloading will not help. */
const MOST_CRASHES = 3;

function keepOffline(session: Session): void {
  session.setSpellCheckerLanguages([]);
  session.setPermissionRequestHandler((_, permission, answer) =>
    answer(permission === 'fullscreen'),
  );
  session.setPermissionCheckHandler(() => false);
  session.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !url.startsWith(SITE) && !/^(?:data|blob|devtools):/.test(url) }),
  );
}

function reloadAfterCrashes(window: BrowserWindow): void {
  let crashes: number[] = [];
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit') return;
    crashes = [...crashes.filter((time) => Date.now() - time < 60_000), Date.now()];
    if (crashes.length <= MOST_CRASHES) setImmediate(() => window.webContents.reload());
    else {
      dialog.showErrorBox(words.product, words.notices.keepsCrashing);
      app.quit();
    }
  });
}

/** The system too can make a window full screen, and then the page does not know of it. */
function leaveFullScreenByKey(window: BrowserWindow): void {
  let isThePages = false;
  window.on('enter-html-full-screen', () => (isThePages = true));
  window.on('leave-html-full-screen', () => (isThePages = false));
  window.webContents.on('before-input-event', (event, { type, key }) => {
    const isExit = type === 'keyDown' && (key === 'F11' || key === 'Escape');
    if (!isExit || isThePages || !window.isFullScreen()) return;
    if (key === 'F11') event.preventDefault();
    window.setFullScreen(false);
  });
}

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: words.product,
    icon: join(__dirname, 'icon.png'),
    width: 1280,
    height: 820,
    minWidth: 800,
    minHeight: 600,
    backgroundColor: PALETTES[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'].colors.page,
    webPreferences: {
      preload: join(__dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const { webContents } = window;
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  keepOffline(webContents.session);
  reloadAfterCrashes(window);
  leaveFullScreenByKey(window);
  return window;
}
