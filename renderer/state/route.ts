import { signal } from '@preact/signals';
import type { Playlist } from '../../src/teaching/lessons/playlist.js';

/** The screens that a link's `screen` option may name. */
export const LINKED_SCREENS = [
  'title',
  'campaign',
  'door',
  'arcade',
  'lessons',
  'stepper',
  // Both are the sandbox: `play` while its start is played, and `sandbox` while that is edited.
  'play',
  'sandbox',
  'lab',
  'compare',
  'playlists',
  'class',
] as const;

/** The other screens whose route is just their name. */
export const OTHER_SCREENS = ['finale', 'homework', 'homework-level', 'playlist-editor'] as const;

export type PlainScreen = (typeof LINKED_SCREENS | typeof OTHER_SCREENS)[number];

export interface PlaylistRoute {
  screen: 'playlist';
  playlist: Playlist;
  /** One past the last item is the closing slide. */
  index: number;
  startsAtEnd: boolean;
}

export type Route =
  | { screen: PlainScreen }
  | { screen: 'lesson'; id: string }
  /** A level that was entered from "Beat 1/√2" leads on to the next one there. */
  | { screen: 'level'; id: string; isFromDoor?: boolean }
  /** The card that opens an act. It leads to the level `id`, or without one back to the map. */
  | { screen: 'act-card'; act: number; id?: string }
  /** The map, at the moment when an act has been finished. */
  | { screen: 'act-end'; act: number }
  | PlaylistRoute;

export const route = signal<Route>({ screen: 'title' });

export function go(next: Route): void {
  route.value = next;
}

/** Whether the level on show was entered from "Beat 1/√2", which is then the way back. */
export const isFromDoor = (): boolean =>
  route.value.screen === 'level' && route.value.isFromDoor === true;
