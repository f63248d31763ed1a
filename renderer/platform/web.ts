import { LIMITS } from '../../src/simulation/limits.js';
import { problems } from '../../src/wording/problems.js';
import type { OpenedFile, Platform } from '../../src/app/platform.js';

const keyOf = (name: string) => `ballmidpoint.${name}`;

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

  readSaved: async (name) => localStorage.getItem(keyOf(name)),
  writeSaved: async (name, text) => localStorage.setItem(keyOf(name), text),

  async setAside(name) {
    const aside = keyOf(`${name}.damaged-${Date.now()}`);
    localStorage.setItem(aside, localStorage.getItem(keyOf(name)) ?? '');
    localStorage.removeItem(keyOf(name));
    return aside;
  },

  keepSession: async (text) => sessionStorage.setItem(keyOf('session'), text),
  keptSession: async () => sessionStorage.getItem(keyOf('session')),
  takeLaunchFiles: async () => [],
};

/** Browsers allow it over https and on this computer. Elsewhere the site just needs its network. */
export function keepForOffline(): void {
  navigator.serviceWorker?.register('service-worker.js').catch(() => {});
}
