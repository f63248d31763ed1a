// The header's tabs, and the screens under each.
import { keysOf } from '../../src/basics/keys.js';
import type { Route } from '../state/route.js';

/** A tab opens on its first screen. */
export const TABS = {
  play: ['campaign', 'door', 'arcade'],
  learn: ['lessons', 'stepper'],
  experiment: ['play', 'lab', 'compare'],
  teach: ['playlists', 'class'],
} as const;

export type Tab = keyof typeof TABS;
export type Entry = (typeof TABS)[Tab][number];

export const TAB_NAMES = keysOf(TABS);

/** The entry that the header marks for each screen that has no entry of its own. */
const BELONGS_TO: Record<Exclude<Route['screen'], Entry>, Entry | null> = {
  title: null,
  level: 'campaign',
  'act-card': 'campaign',
  'act-end': 'campaign',
  finale: 'campaign',
  homework: 'campaign',
  'homework-level': 'campaign',
  lesson: 'lessons',
  sandbox: 'play',
  playlist: 'playlists',
  'playlist-editor': 'playlists',
};

const isEntry = (screen: string): screen is Entry => !(screen in BELONGS_TO);

export function entryAt(route: Route): Entry | null {
  if (route.screen === 'level' && route.isFromDoor) return 'door';
  return isEntry(route.screen) ? route.screen : BELONGS_TO[route.screen];
}

export const tabOf = (entry: Entry | null): Tab | undefined =>
  TAB_NAMES.find((tab) => TABS[tab].some((each) => each === entry));
