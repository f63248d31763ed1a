// The lecturer's own playlists, and where a lecture had got to.
import { computed, effect, signal } from '@preact/signals';
import { isRecord } from '../../src/formats/schema.js';
import { attempt } from '../../src/simulation/input-error.js';
import { parsePlaylist, type Playlist } from '../../src/teaching/lessons/playlist.js';
import { words } from '../../src/wording/app.js';
import { go, route, type PlaylistRoute } from '../state/route.js';
import { savedPlaylists } from '../state/saved.js';
import { withHeld, type Held } from './held.js';

const readPlaylist = (data: unknown) => attempt(() => parsePlaylist(data));

/** One that cannot be read stays in the saved file, and is listed with the reason. */
export const ownPlaylists = computed(() =>
  savedPlaylists.value.playlists.map((data) => ({ data, playlist: readPlaylist(data) })),
);

export const startPlaylist = (playlist: Playlist): void =>
  go({ screen: 'playlist', playlist, index: 0, startsAtEnd: false });

/** The lecturer may leave for the sandbox or the stepper, and come back to the item's start. */
export const lastPlace = signal<PlaylistRoute | null>(null);
effect(() => {
  const now = route.value;
  if (now.screen === 'playlist')
    lastPlace.value = now.index < now.playlist.items.length ? { ...now, startsAtEnd: false } : null;
});

/** The playlist in this tab's editor, as it is saved. */
export const heldPlaylist = signal<Held<unknown> | null>(null);
export const editedPlaylist = computed(
  () => heldPlaylist.value && readPlaylist(heldPlaylist.value.value),
);

const savedWith = (held: Held<unknown>) => withHeld(savedPlaylists.value.playlists, held);

/** One that is there already is not added twice. Returns its place. */
export function keepPlaylist(data: unknown): number {
  const { list, place } = savedWith({ place: 0, value: data });
  savedPlaylists.update(() => ({ playlists: list }));
  return place;
}

export function editPlaylist(data: unknown): void {
  heldPlaylist.value = { place: keepPlaylist(data), value: data };
  go({ screen: 'playlist-editor' });
}

export function replaceEditedPlaylist(playlist: Playlist): void {
  const { list, place } = savedWith(heldPlaylist.value!);
  heldPlaylist.value = { place, value: playlist };
  savedPlaylists.update(() => ({ playlists: list.with(place, playlist) }));
}

export function removeEditedPlaylist(): void {
  const { list, place } = savedWith(heldPlaylist.value!);
  heldPlaylist.value = null;
  savedPlaylists.update(() => ({ playlists: list.toSpliced(place, 1) }));
}

/** The name of a saved playlist, even of one that cannot be read. */
export const savedName = (data: unknown): string =>
  (isRecord(data) && typeof data.name === 'string' && data.name) || words.playlists.untitled;
