import type { OpenedFile, Platform } from '../../src/app/platform.js';
import type { SavedName } from '../../src/formats/stored/saved.js';
import { LIMITS } from '../../src/simulation/limits.js';
import { words } from '../../src/wording/app.js';
import { problems } from '../../src/wording/problems.js';

const keyOf = (name: string) => `ballmidpoint.${name}`;

/** Browsers word these failures differently, and for programmers, so they are reworded here. */
function inStorage<Result>(name: SavedName, use: (storage: Storage) => Result): Result {
  try {
    return use(name === 'session' ? sessionStorage : localStorage);
  } catch (cause) {
    const isFull = cause instanceof DOMException && cause.name === 'QuotaExceededError';
    throw new Error(words.notices.storage[isFull ? 'full' : 'denied'], { cause });
  }
}

/** By content, since a page is not told a file's path. */
export async function readFile(file: File): Promise<OpenedFile> {
  const { name } = file;
  if (file.size > LIMITS.fileBytes)
    return { name, problem: problems.fileTooLarge(LIMITS.fileBytes) };
  try {
    return { name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    return { name, problem: problems.cannotRead(error instanceof Error ? error.name : '') };
  }
}

export const web: Platform = {
  chooseFiles: () =>
    new Promise((resolve) => {
      const input = Object.assign(document.createElement('input'), {
        type: 'file',
        multiple: true,
      });
      input.addEventListener('change', () =>
        resolve(Promise.all([...(input.files ?? [])].map(readFile))),
      );
      input.addEventListener('cancel', () => resolve([]));
      input.click();
    }),

  async saveFile(name, bytes) {
    const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    return name;
  },

  readSaved: async (name) => inStorage(name, (storage) => storage.getItem(keyOf(name))),
  writeSaved: async (name, text) =>
    inStorage(name, (storage) => storage.setItem(keyOf(name), text)),

  setAside: async (name) =>
    inStorage(name, (storage) => {
      const aside = keyOf(`${name}.damaged-${Date.now()}`);
      localStorage.setItem(aside, storage.getItem(keyOf(name)) ?? '');
      storage.removeItem(keyOf(name));
      return aside;
    }),

  takeLaunchFiles: async () => [],
};

/** Browsers allow it over https and on this computer. Elsewhere the site just needs its network. */
export function keepForOffline(): void {
  navigator.serviceWorker?.register('service-worker.js').catch(() => {});
}
