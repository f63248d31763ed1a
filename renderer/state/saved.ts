import { signal, type Signal } from '@preact/signals';
import type { Stored } from '../../src/formats/stored/registry.js';
import {
  formatSaved,
  parseSaved,
  savedDefaults,
  type SavedName,
} from '../../src/formats/stored/saved.js';
import { words } from '../../src/wording/app.js';
import { platform } from '../platform/index.js';
import { dismiss, messageOf, notify } from './notices.js';

const say = words.notices;

/** The documents that have had each trouble, so that one notice can name them all. */
const troubles = new Map<string, { names: SavedName[]; text: string }>();

/** Says so once for each document. `textFor` words the notice, given all that have this trouble. */
function report(trouble: string, name: SavedName, textFor: (titles: string[]) => string): void {
  const before = troubles.get(trouble);
  if (before?.names.includes(name)) return;
  const names = [...(before?.names ?? []), name];
  const text = textFor(names.map((each) => say.documents[each]));
  troubles.set(trouble, { names, text });
  if (before) dismiss(before);
  notify(text, true);
}

/** Something that the app keeps. It is written only once whatever was there is known to be safe. */
class SavedDocument<Name extends SavedName> {
  private readonly content: Signal<Stored[Name]>;
  private isWritable = false;

  constructor(readonly name: Name) {
    this.content = signal(savedDefaults(name));
  }

  get value(): Stored[Name] {
    return this.content.value;
  }

  /** Never throws, so that the app starts whatever is stored. */
  async load(): Promise<void> {
    try {
      const text = await platform.readSaved(this.name);
      const saved = text === null ? savedDefaults(this.name) : parseSaved(this.name, text);
      this.isWritable = saved !== 'newer';
      if (saved === 'newer') report('newer', this.name, say.newer);
      else if (saved !== 'damaged') this.content.value = saved;
      else await this.setAside((place) => say.damaged(say.documents[this.name], place));
    } catch (error) {
      this.giveUp(error);
    }
  }

  /** Moves the stored text to a safe place, and says where. If that fails, nothing writes over it. */
  async setAside(textFor: (place: string) => string): Promise<void> {
    try {
      notify(textFor(await platform.setAside(this.name)), true);
    } catch (error) {
      this.giveUp(error);
    }
  }

  /** Keys that `change` does not return stay as they are, whether or not this build knows them. */
  update(change: (current: Stored[Name]) => Partial<Stored[Name]>): void {
    const current = this.content.peek();
    const next = (this.content.value = { ...current, ...change(current) });
    if (!this.isWritable) return;
    platform
      .writeSaved(this.name, formatSaved(this.name, next))
      .catch((error) => this.reportFailure(error));
  }

  private giveUp(error: unknown): void {
    this.isWritable = false;
    this.reportFailure(error);
  }

  private reportFailure(error: unknown): void {
    const cause = messageOf(error);
    report(cause, this.name, (titles) => say.unreachable(titles, cause));
  }
}

export const progress = new SavedDocument('progress');
export const settings = new SavedDocument('settings');
export const savedSandbox = new SavedDocument('sandbox');
export const savedRules = new SavedDocument('rules');
export const savedPlaylists = new SavedDocument('playlists');
export const savedHomework = new SavedDocument('homework');
export const savedSession = new SavedDocument('session');

export async function loadSaved(): Promise<void> {
  const shared = [progress, settings, savedSandbox, savedRules, savedPlaylists, savedHomework];
  await Promise.all([...shared, savedSession].map((document) => document.load()));
  // Otherwise this tab would write over stars that were won in another, or work that was done there.
  addEventListener(
    'storage',
    ({ key }) => void shared.find(({ name }) => key?.endsWith(`.${name}`))?.load(),
  );
}
