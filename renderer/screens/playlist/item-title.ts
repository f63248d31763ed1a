import type { PlaylistItem } from '../../../src/teaching/lessons/playlist.js';
import { words } from '../../../src/wording/app.js';
import { lessonText, levelText } from '../../../src/wording/stories.js';

const say = words.playlists;

export function itemTitle(item: PlaylistItem): string {
  if ('lesson' in item) return say.lesson(lessonText(item.lesson).title);
  if ('level' in item) return say.level(levelText(item.level).title);
  const { scenario } = item;
  return typeof scenario === 'string'
    ? words.presets[scenario]
    : (scenario.name ?? say.ownScenario);
}
