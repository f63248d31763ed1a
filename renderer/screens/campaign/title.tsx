import { BrickWall, Gamepad2, Map as MapIcon, Play, type LucideIcon } from 'lucide-preact';
import { CAMPAIGN } from '../../../src/game/campaign/campaign.js';
import { DOOR_LEVELS } from '../../../src/game/campaign/door.js';
import { levelToContinue } from '../../../src/game/campaign/progress.js';
import { words } from '../../../src/wording/app.js';
import { levelText } from '../../../src/wording/stories.js';
import { useCommands } from '../../input/commands.js';
import { go } from '../../state/route.js';
import { progress } from '../../state/saved.js';
import { Button } from '../../widgets/controls.js';
import { travelTo } from '../../work/journey.js';
import { Voice } from './figures.js';
import { Gathering } from './gathering.js';
import { Sky } from './scenery.js';
import { DailyButton } from './stops.js';

const say = words.title;

interface WayProps {
  label: string;
  blurb: string;
  icon: LucideIcon;
  isPrimary?: boolean;
  onClick: () => void;
}

const Way = ({ label, blurb, icon: Icon, isPrimary, onClick }: WayProps) => (
  <button
    type="button"
    class={`button way ${isPrimary ? 'primary' : ''}`}
    aria-label={label}
    aria-description={blurb}
    onClick={onClick}
  >
    <Icon aria-hidden="true" />
    <strong>{label}</strong>
  </button>
);

export function TitleScreen() {
  const { bests } = progress.value;
  const next = levelToContinue(CAMPAIGN, bests);
  const goOn = () => (next ? travelTo(next) : go({ screen: 'finale' }));
  useCommands({ confirm: goOn });
  return (
    <div class="poster-page title-page">
      <Sky />
      <Gathering />
      <div class="words">
        <h2>{words.product}</h2>
        <Voice line={say.premise} />
        <div class="ways">
          <Way
            label={Object.keys(bests).length > 0 ? say.continue : say.start}
            blurb={
              next
                ? words.campaign.actAt(next.act, levelText(next.id).title)
                : words.campaign.ending
            }
            icon={Play}
            isPrimary
            onClick={goOn}
          />
          <Way
            label={words.screens.door}
            blurb={say.doorBlurb(DOOR_LEVELS.length)}
            icon={BrickWall}
            onClick={() => go({ screen: 'door' })}
          />
        </div>
        <div class="row">
          <Button label={say.map} icon={MapIcon} onClick={() => go({ screen: 'campaign' })} />
          <Button
            label={words.screens.arcade}
            icon={Gamepad2}
            onClick={() => go({ screen: 'arcade' })}
          />
          <DailyButton />
        </div>
      </div>
    </div>
  );
}
