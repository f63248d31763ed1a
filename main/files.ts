// The only files that the app touches are those that the user picks in a dialog, or opens it with.
import { dialog, type BrowserWindow } from 'electron';
import { basename, extname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { OpenedFile } from '../src/app/platform.js';
import { readBytes } from '../src/node/files.js';
import { InputError } from '../src/simulation/input-error.js';
import { words } from '../src/wording/app.js';

export function openFile(path: string): OpenedFile {
  const name = basename(path);
  try {
    return { name, bytes: readBytes(path) };
  } catch (error) {
    if (error instanceof InputError) return { name, problem: error.message };
    throw error;
  }
}

export async function chooseFiles(window: BrowserWindow): Promise<OpenedFile[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    properties: ['openFile', 'multiSelections'],
    filters: [
      {
        name: words.menu.readable,
        extensions: ['ballmidpoint', 'json', 'csv', 'tsv', 'txt', 'dat', 'js', 'mjs'],
      },
      { name: words.menu.anyFile, extensions: ['*'] },
    ],
  });
  return filePaths.map(openFile);
}

export async function saveFile(
  window: BrowserWindow,
  name: string,
  bytes: Uint8Array,
): Promise<string | null> {
  const extension = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: basename(name),
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
  });
  if (canceled || !filePath) return null;
  await writeFileAtomic(filePath, Buffer.from(bytes));
  return basename(filePath);
}
