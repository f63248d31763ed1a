import { useEffect } from 'preact/hooks';
import icon from '../../assets/icons/icon.svg';
import { CAMPAIGN } from '../../src/game/campaign/campaign.js';
import { totalStars } from '../../src/game/campaign/progress.js';
import { words } from '../../src/wording/app.js';
import { go } from '../state/route.js';
import { progress } from '../state/saved.js';
import { playSound } from '../state/sound.js';
import { Button } from '../widgets/controls.js';
import { DailyButton, TotalStars } from './campaign.js';

const say = words.finale;

export function FinaleScreen() {
  useEffect(() => playSound('win'), []);
  const hasAll = totalStars(CAMPAIGN, progress.value.bests) === 3 * CAMPAIGN.length;
  return (
    <div class="page finale">
      <img src={icon} alt="" />
      <header>
        <h2>{say.title}</h2>
        <p class="quiet">
          {say.lead} {hasAll && say.allStars}
        </p>
      </header>
      <TotalStars />
      <div class="columns">
        {say.learned.map(({ title, text }) => (
          <section key={title} class="card">
            <h3>{title}</h3>
            <p>{text}</p>
          </section>
        ))}
      </div>
      <div class="row">
        <Button label={words.level.back} onClick={() => go({ screen: 'campaign' })} />
        <DailyButton />
        <Button label={say.lessons} onClick={() => go({ screen: 'lessons' })} />
        <Button label={words.arcade.title} onClick={() => go({ screen: 'arcade' })} />
        <Button label={words.screens.lab} isPrimary onClick={() => go({ screen: 'lab' })} />
      </div>
      <p class="quiet">{words.credit}</p>
    </div>
  );
}
