import { signal, type Signal } from '@preact/signals';
import {
  formatSaved,
  parseSaved,
  savedDefaults,
  type Saved,
  type SavedName,
} from '../../src/formats/saved.js';
import { words } from '../../src/wording/app.js';
import { platform } from '../platform/index.js';
import { messageOf, notify } from './notices.js';

/** Something kept between launches. It is written only once whatever was there is known to be safe. */
class SavedDocument<Name extends SavedName> {
  private readonly content: Signal<Saved[Name]>;
  private isWritable = false;

  constructor(readonly name: Name) {
    this.content = signal(savedDefaults(name));
  }

  get value(): Saved[Name] {
    return this.content.value;
  }

  async load(): Promise<void> {
    try {
      const text = await platform.readSaved(this.name);
      const saved = text === null ? savedDefaults(this.name) : parseSaved(this.name, text);
      if (saved === 'newer') notify(words.notices.newer(this.title), true);
      else if (saved === 'damaged') await this.setAside();
      else this.content.value = saved;
      this.isWritable = saved !== 'newer';
    } catch (error) {
      this.report(error);
    }
  }

  async setAside(): Promise<void> {
    notify(words.notices.damaged(this.title, await platform.setAside(this.name)), true);
  }

  update(change: (current: Saved[Name]) => Partial<Saved[Name]>): void {
    const current = this.content.peek();
    const next = (this.content.value = { ...current, ...change(current) });
    if (this.isWritable)
      platform.writeSaved(this.name, formatSaved(next)).catch((error) => this.report(error));
  }

  private get title(): string {
    return words.notices.documents[this.name];
  }

  private report(error: unknown): void {
    notify(words.notices.unreachable(this.title, messageOf(error)), true);
  }
}

export const progress = new SavedDocument('progress');
export const settings = new SavedDocument('settings');
export const savedSandbox = new SavedDocument('sandbox');
export const savedRules = new SavedDocument('rules');
export const savedPlaylists = new SavedDocument('playlists');
export const savedHomework = new SavedDocument('homework');

export async function loadSaved(): Promise<void> {
  const all = [progress, settings, savedSandbox, savedRules, savedPlaylists, savedHomework];
  await Promise.all(all.map((document) => document.load()));
  // Otherwise this tab would write over stars that were won in another, or work that was done there.
  addEventListener(
    'storage',
    ({ key }) => void all.find(({ name }) => key?.endsWith(`.${name}`))?.load(),
  );
}
