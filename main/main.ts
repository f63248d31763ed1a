import { app, type BrowserWindow } from 'electron';
import { join, resolve } from 'node:path';
import { EVENTS } from './channels.js';
import { answerRequests } from './ipc.js';
import { filesAmong } from './launch.js';
import { installMenu } from './menu.js';
import { declareScheme, serveSite, SITE } from './site.js';
import { Store } from './store.js';
import { createWindow } from './window.js';

const launchPaths: string[] = [];
let window: BrowserWindow | undefined;

function open(paths: string[]): void {
  launchPaths.push(...paths);
  if (!window) return;
  if (window.isMinimized()) window.restore();
  window.focus();
  window.webContents.send(EVENTS.launchFiles);
}

async function start(): Promise<void> {
  declareScheme();
  open(filesAmong(process.argv, process.cwd()));
  app.on('second-instance', (_, args, folder) => open(filesAmong(args, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  app.on('window-all-closed', () => app.quit());
  await app.whenReady();
  serveSite(join(__dirname, '..', 'web'));
  window = createWindow();
  const store = new Store(app.getPath('userData'));
  store.tidy();
  answerRequests(window, store, launchPaths);
  installMenu(window);
  await window.loadURL(SITE);
}

if (process.env.BALLMIDPOINT_DATA) app.setPath('userData', resolve(process.env.BALLMIDPOINT_DATA));
if (app.requestSingleInstanceLock()) void start();
else app.quit();
