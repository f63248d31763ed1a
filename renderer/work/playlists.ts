// The lecturer's own playlists, and where a lecture had got to.
import { computed, effect, signal } from '@preact/signals';
import { InputError } from '../../src/simulation/input-error.js';
import { parsePlaylist, type Playlist } from '../../src/teaching/lessons/playlist.js';
import { go, route, type PlaylistRoute } from '../state/route.js';
import { savedPlaylists } from '../state/saved.js';

function readable(data: unknown): Playlist | null {
  try {
    return parsePlaylist(data);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** One that cannot be read is null, and stays in the saved file. */
export const ownPlaylists = computed(() => savedPlaylists.value.playlists.map(readable));

export const startPlaylist = (playlist: Playlist): void =>
  go({ screen: 'playlist', playlist, index: 0, startsAtEnd: false });

/** The lecturer may leave for the sandbox or the stepper, and come back to the item's start. */
export const lastPlace = signal<PlaylistRoute | null>(null);
effect(() => {
  const now = route.value;
  if (now.screen === 'playlist')
    lastPlace.value = now.index < now.playlist.items.length ? { ...now, startsAtEnd: false } : null;
});

/** One that is there already is not added twice. Returns its place. */
export function keepPlaylist(playlist: Playlist): number {
  const text = JSON.stringify(playlist);
  const place = ownPlaylists.value.findIndex((other) => JSON.stringify(other) === text);
  if (place >= 0) return place;
  savedPlaylists.update(({ playlists }) => ({ playlists: [...playlists, playlist] }));
  return ownPlaylists.value.length - 1;
}

export const editPlaylist = (playlist: Playlist): void =>
  go({ screen: 'playlist-editor', place: keepPlaylist(playlist) });

export const replacePlaylist = (place: number, playlist: Playlist): void =>
  savedPlaylists.update(({ playlists }) => ({ playlists: playlists.with(place, playlist) }));

export const removePlaylist = (place: number): void =>
  savedPlaylists.update(({ playlists }) => ({ playlists: playlists.toSpliced(place, 1) }));
