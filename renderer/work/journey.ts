// How a player moves through the campaign. A link to a level does not come this way.
import { CAMPAIGN } from '../../src/game/campaign/campaign.js';
import { isNewAct } from '../../src/game/campaign/progress.js';
import type { Level } from '../../src/game/levels/level.js';
import { go } from '../state/route.js';
import { progress } from '../state/saved.js';
import { enterLevel } from './matches.js';

/** Enters a level, by way of its act's card if the player has not seen that yet. */
export function travelTo({ id, act }: Level): void {
  if (!isNewAct(CAMPAIGN, progress.value, act)) return enterLevel(id);
  progress.update(({ actsSeen = [] }) => ({ actsSeen: [...actsSeen, act] }));
  return go({ screen: 'act-card', act, id });
}
