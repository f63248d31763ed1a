import type { Platform } from '../src/app/platform.js';

/** Every request that the page can make: one channel for each method of the platform. */
export const REQUESTS = [
  'chooseFiles',
  'saveFile',
  'readSaved',
  'writeSaved',
  'setAside',
  'takeLaunchFiles',
] as const satisfies (keyof Platform)[];

/** Everything that the page can be told. */
export const EVENTS = { menu: 'menu', launchFiles: 'launchFiles' } as const;
