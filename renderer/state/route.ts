import { signal } from '@preact/signals';
import type { Playlist } from '../../src/teaching/lessons/playlist.js';

export const TABS = [
  'campaign',
  'arcade',
  'play',
  'lessons',
  'stepper',
  'sandbox',
  'lab',
  'compare',
  'class',
] as const;
export type Tab = (typeof TABS)[number];

/** The other screens whose route is just their name. */
export const OTHER_SCREENS = ['finale', 'homework', 'homework-level', 'playlist-editor'] as const;

export interface PlaylistRoute {
  screen: 'playlist';
  playlist: Playlist;
  /** One past the last item is the closing slide. */
  index: number;
  startsAtEnd: boolean;
}

export type Route =
  | { screen: Tab | (typeof OTHER_SCREENS)[number] }
  | { screen: 'level' | 'lesson'; id: string }
  | PlaylistRoute;

export const route = signal<Route>({ screen: 'campaign' });

export function go(next: Route): void {
  route.value = next;
}

const isTab = (screen: string): screen is Tab => TABS.some((tab) => tab === screen);

export const tabOf = ({ screen }: Route): Tab =>
  isTab(screen) ? screen : /^(?:lesson|playlist)/.test(screen) ? 'lessons' : 'campaign';
