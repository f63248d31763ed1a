import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { SAVED_NAMES, type SavedName } from '../src/formats/stored/saved.js';
import { codeOf } from '../src/node/files.js';
import { words } from '../src/wording/app.js';

/** write-file-atomic adds digits to the name of the file that it is writing. */
const HALF_WRITTEN = new RegExp(`^(?:folder|${SAVED_NAMES.join('|')})\\.json\\.\\d+$`);

/** The saved documents, and the dialogs' last folder. Writes are synchronous, so a quit cannot overtake one. */
export class Store {
  /** It only has to outlast a reload or a crash of the page, so it is never written to disk. */
  private session: string | null = null;

  constructor(private readonly folder: string) {}

  /** Deletes the half-written files of saves that were killed. The files that they were to replace are whole. */
  tidy(): void {
    try {
      for (const name of readdirSync(this.folder))
        if (HALF_WRITTEN.test(name)) rmSync(join(this.folder, name), { force: true });
    } catch {
      // Litter does no harm, and the first save reports a folder that cannot be used.
    }
  }

  read(name: SavedName | 'folder'): string | null {
    if (name === 'session') return this.session;
    try {
      return readFileSync(this.pathOf(name), 'utf8');
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return null;
      throw this.failure(error);
    }
  }

  write(name: SavedName | 'folder', text: string): void {
    if (name === 'session') this.session = text;
    else this.writeFile(name, text);
  }

  setAside(name: SavedName): string {
    const aside = `${name}.damaged-${Date.now()}`;
    if (name === 'session') this.writeFile(aside, this.session ?? '');
    else renameSync(this.pathOf(name), this.pathOf(aside));
    return this.pathOf(aside);
  }

  /** To a new file that then takes the old one's place, so that a kill leaves one or the other. */
  private writeFile(name: string, text: string): void {
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileAtomic.sync(this.pathOf(name), text);
    } catch (error) {
      throw this.failure(error);
    }
  }

  /** It reads the same for every document, so that the page can say it once for all of them. */
  private failure(cause: unknown): Error {
    return new Error(words.notices.storage.folder(this.folder, codeOf(cause)), { cause });
  }

  private pathOf(name: string): string {
    return join(this.folder, `${name}.json`);
  }
}
