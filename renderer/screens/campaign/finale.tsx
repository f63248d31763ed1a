import { useEffect, useState } from 'preact/hooks';
import { CAMPAIGN } from '../../../src/game/campaign/campaign.js';
import { totalStars } from '../../../src/game/campaign/progress.js';
import { words } from '../../../src/wording/app.js';
import { go } from '../../state/route.js';
import { progress } from '../../state/saved.js';
import { playSound } from '../../state/sound.js';
import { Button } from '../../widgets/controls.js';
import { Dialog } from '../../widgets/dialog.js';
import { Voice } from './figures.js';
import { Gathering } from './gathering.js';
import { Sky } from './scenery.js';
import { DailyButton, TotalStars } from './stops.js';

const say = words.finale;

const Mathematics = ({ onClose }: { onClose: () => void }) => (
  <Dialog title={say.mathematics} isWide onClose={onClose}>
    <div class="columns learned">
      {say.learned.map(({ title, text }) => (
        <section key={title} class="card">
          <h3>{title}</h3>
          <p>{text}</p>
        </section>
      ))}
    </div>
    <div class="row">
      <Button label={say.lessons} isPrimary onClick={() => go({ screen: 'lessons' })} />
      <Button label={words.screens.lab} onClick={() => go({ screen: 'lab' })} />
    </div>
    <p class="quiet">{words.credit}</p>
  </Dialog>
);

export function FinaleScreen() {
  const [tellsMore, setTellsMore] = useState(false);
  useEffect(() => playSound('win'), []);
  const hasAll = totalStars(CAMPAIGN, progress.value.bests) === 3 * CAMPAIGN.length;
  return (
    <div class="poster-page finale">
      <Sky />
      <Gathering isHome />
      <div class="words">
        <h2>{say.title}</h2>
        <Voice line={`${words.campaign.story.at(-1)!.closing} ${say.lead}`} />
        <div class="row">
          <TotalStars levels={CAMPAIGN} />
          {hasAll && say.allStars}
        </div>
        <div class="row">
          <Button label={say.more} isPrimary onClick={() => setTellsMore(true)} />
          <Button label={words.level.back} onClick={() => go({ screen: 'campaign' })} />
          <DailyButton />
        </div>
      </div>
      {tellsMore && <Mathematics onClose={() => setTellsMore(false)} />}
    </div>
  );
}
