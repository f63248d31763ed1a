import { mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { codeOf } from '../src/node/files.js';
import type { SavedName } from '../src/formats/saved.js';

/** The saved documents, and the dialogs' last folder. Writes are synchronous, so a quit cannot overtake one. */
export class Store {
  constructor(private readonly folder: string) {}

  read(name: SavedName | 'folder'): string | null {
    try {
      return readFileSync(this.pathOf(name), 'utf8');
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return null;
      throw error;
    }
  }

  /** To a new file that then takes the old one's place, so that a kill leaves one or the other. */
  write(name: SavedName | 'folder', text: string): void {
    mkdirSync(this.folder, { recursive: true });
    writeFileAtomic.sync(this.pathOf(name), text);
  }

  setAside(name: SavedName): string {
    const aside = this.pathOf(`${name}.damaged-${Date.now()}`);
    renameSync(this.pathOf(name), aside);
    return aside;
  }

  private pathOf(name: string): string {
    return join(this.folder, `${name}.json`);
  }
}
