// The only files that the app touches are those that the user picks in a dialog, or opens it with.
import { dialog, type BrowserWindow } from 'electron';
import { basename, dirname, extname, join } from 'node:path';
import { existsSync } from 'node:fs';
import writeFileAtomic from 'write-file-atomic';
import type { OpenedFile } from '../src/app/platform.js';
import { readBytes } from '../src/node/files.js';
import { InputError } from '../src/simulation/input-error.js';
import { words } from '../src/wording/app.js';
import type { Store } from './store.js';

export function openFile(path: string): OpenedFile {
  const name = basename(path);
  try {
    return { name, bytes: readBytes(path) };
  } catch (error) {
    if (error instanceof InputError) return { name, problem: error.message };
    throw error;
  }
}

// From Electron 43 on, a dialog starts in Downloads unless it is told otherwise. Remembering is a
// convenience, and must not stand in the way of the file itself.
function lastFolder(store: Store): string | undefined {
  try {
    const folder: unknown = JSON.parse(store.read('folder') ?? 'null');
    return typeof folder === 'string' && existsSync(folder) ? folder : undefined;
  } catch {
    return undefined;
  }
}

function keepFolderOf(path: string, store: Store): void {
  try {
    store.write('folder', JSON.stringify(dirname(path)));
  } catch {}
}

export async function chooseFiles(window: BrowserWindow, store: Store): Promise<OpenedFile[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: lastFolder(store),
    properties: ['openFile', 'multiSelections'],
    filters: [
      {
        name: words.menu.readable,
        extensions: [
          'ballmidpoint',
          'json',
          'geojson',
          'csv',
          'tsv',
          'xlsx',
          'txt',
          'dat',
          'xyz',
          'tsp',
          'js',
          'mjs',
        ],
      },
      { name: words.menu.anyFile, extensions: ['*'] },
    ],
  });
  if (filePaths.length > 0) keepFolderOf(filePaths[0], store);
  return filePaths.map(openFile);
}

export async function saveFile(
  window: BrowserWindow,
  store: Store,
  name: string,
  bytes: Uint8Array,
): Promise<string | null> {
  const extension = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder(store) ?? '', basename(name)),
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
  });
  if (canceled || !filePath) return null;
  await writeFileAtomic(filePath, Buffer.from(bytes));
  keepFolderOf(filePath, store);
  return basename(filePath);
}
