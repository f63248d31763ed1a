import type { SavedName } from '../formats/stored/saved.js';

/** A file that the user chose, or why it could not be read. */
export type OpenedFile = { name: string; bytes: Uint8Array } | { name: string; problem: string };

export type MenuCommand =
  'open' | 'save' | 'export' | 'hidePanels' | 'settings' | 'help' | 'undo' | 'redo' | 'fullScreen';

/** All that the app asks of the desktop or the browser. */
export interface Platform {
  chooseFiles(): Promise<OpenedFile[]>;
  /** The name that it was saved under, or null if the user thought better of it. */
  saveFile(name: string, bytes: Uint8Array<ArrayBuffer>): Promise<string | null>;
  /** The session lasts as long as its tab or window, and the other documents for good. */
  readSaved(name: SavedName): Promise<string | null>;
  writeSaved(name: SavedName, text: string): Promise<void>;
  /** Moves a damaged document out of the way, and says where to. */
  setAside(name: SavedName): Promise<string>;
  /** Files that the system has asked the app to open since the last call. */
  takeLaunchFiles(): Promise<OpenedFile[]>;
}

/** What the desktop's preload puts on `window`. */
export interface Desktop extends Platform {
  onMenu(listener: (command: MenuCommand) => void): void;
  onLaunchFiles(listener: () => void): void;
}
