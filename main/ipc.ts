import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import * as z from 'zod';
import type { Platform } from '../src/app/platform.js';
import { SAVED_NAMES } from '../src/formats/stored/saved.js';
import { LIMITS } from '../src/simulation/limits.js';
import { REQUESTS } from './channels.js';
import { chooseFiles, openFile, saveFile } from './files.js';
import { SITE } from './site.js';
import type { Store } from './store.js';

const savedName = z.enum(SAVED_NAMES);
const text = z.string().max(LIMITS.fileBytes);
const fileName = z.string().regex(/^[\p{L}\p{N}-]{1,120}\.[a-z\d]{1,12}$/u);

type Handlers = { [Name in keyof Platform]: (...args: unknown[]) => ReturnType<Platform[Name]> };

/** `launchPaths` holds the files that the system has asked to open, until the page takes them. */
export function answerRequests(window: BrowserWindow, store: Store, launchPaths: string[]): void {
  const handlers: Handlers = {
    chooseFiles: () => chooseFiles(window, store),
    saveFile: (name, bytes) =>
      saveFile(window, store, fileName.parse(name), z.instanceof(Uint8Array).parse(bytes)),
    readSaved: async (name) => store.read(savedName.parse(name)),
    writeSaved: async (name, content) => store.write(savedName.parse(name), text.parse(content)),
    setAside: async (name) => store.setAside(savedName.parse(name)),
    takeLaunchFiles: async () => launchPaths.splice(0).map(openFile),
  };
  const isOurPage = ({ sender, senderFrame }: IpcMainInvokeEvent) =>
    sender === window.webContents &&
    senderFrame?.parent === null &&
    senderFrame.url.startsWith(SITE);
  for (const name of REQUESTS) {
    ipcMain.handle(name, (event, ...args: unknown[]) => {
      if (!isOurPage(event)) throw new Error("Only the app's own page may ask this.");
      return handlers[name](...args);
    });
  }
}
