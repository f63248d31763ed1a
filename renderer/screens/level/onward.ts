// Where the player goes when a level is over.
import { useContext } from 'preact/hooks';
import { CAMPAIGN } from '../../../src/game/campaign/campaign.js';
import { DOOR_LEVELS } from '../../../src/game/campaign/door.js';
import { hasFinished, levelAfter, totalStars } from '../../../src/game/campaign/progress.js';
import type { Level } from '../../../src/game/levels/level.js';
import { words } from '../../../src/wording/app.js';
import { go, isFromDoor } from '../../state/route.js';
import { progress } from '../../state/saved.js';
import { SlideContext } from '../../state/slide.js';
import { enterLevel } from '../../work/matches.js';

const say = words.level;

interface Onward {
  label: string;
  onPick: () => void;
}

function throughDoor({ id }: Level): Onward {
  const next = DOOR_LEVELS.at(DOOR_LEVELS.indexOf(id) + 1);
  return next
    ? { label: say.next, onPick: () => enterLevel(next, true) }
    : { label: words.door.finish, onPick: () => go({ screen: 'door' }) };
}

function throughCampaign(level: Level): Onward {
  const { bests } = progress.value;
  const next = levelAfter(CAMPAIGN, level);
  const isEnd = next
    ? totalStars(CAMPAIGN, bests) === 3 * CAMPAIGN.length
    : hasFinished(CAMPAIGN, bests);
  if (level.act > 0 && isEnd) return { label: say.finish, onPick: () => go({ screen: 'finale' }) };
  if (!next) return { label: say.back, onPick: () => go({ screen: 'campaign' }) };
  if (next.act > level.act)
    return {
      label: words.campaign.finishAct,
      onPick: () => go({ screen: 'act-end', act: level.act }),
    };
  return { label: say.next, onPick: () => enterLevel(next.id) };
}

export function useOnward(level: Level): Onward {
  const slide = useContext(SlideContext);
  if (slide) return { label: words.lessons.next, onPick: () => slide.next() };
  if (level.homework)
    return { label: words.homework.back, onPick: () => go({ screen: 'homework' }) };
  return isFromDoor() ? throughDoor(level) : throughCampaign(level);
}
