import { CalendarDays, Lock } from 'lucide-preact';
import { CAMPAIGN } from '../../src/formats/levels.js';
import { dailyId } from '../../src/game/daily.js';
import { isUnlocked } from '../../src/game/progress.js';
import { words } from '../../src/wording/app.js';
import { levelText } from '../../src/wording/stories.js';
import { go } from '../state/route.js';
import { progress, settings } from '../state/saved.js';
import { levelMatch } from '../work/matches.js';
import { Check } from '../widgets/controls.js';
import { Stars } from '../widgets/stars.js';

const say = words.campaign;

export function enterLevel(id: string): void {
  levelMatch.value = null;
  go({ screen: 'level', id });
}

function Tile({ id, number, isOpen }: { id: string; number?: number; isOpen: boolean }) {
  const { title, goal } = levelText(id);
  const best = progress.value.bests[id];
  return (
    <button
      type="button"
      class="tile"
      data-level={id}
      disabled={!isOpen}
      onClick={() => enterLevel(id)}
    >
      <span class="badge">
        {isOpen ? (
          (number ?? <CalendarDays aria-hidden="true" />)
        ) : (
          <Lock role="img" aria-label={say.locked} />
        )}
      </span>
      <strong>{title}</strong>
      <span class="score" title={best && say.best(best.rate)}>
        <Stars count={best?.stars ?? 0} />
      </span>
      <span class="blurb">{goal}</span>
    </button>
  );
}

export function CampaignScreen() {
  const { unlockAll } = settings.value;
  return (
    <div class="page">
      <header class="spread">
        <div>
          <h2>{say.title}</h2>
          <p class="quiet">{say.lead}</p>
        </div>
        <Check
          label={say.unlockAll}
          isOn={unlockAll}
          onChange={(isOn) => settings.update(() => ({ unlockAll: isOn }))}
        />
      </header>
      <div class="columns">
        {say.acts.map(({ title, ceiling }, index) => (
          <section key={title}>
            <h3>
              <small>
                {say.act(index + 1)} · {ceiling}
              </small>
              {title}
            </h3>
            {CAMPAIGN.map(
              ({ id, act }, place) =>
                act === index + 1 && (
                  <Tile
                    key={id}
                    id={id}
                    number={place + 1}
                    isOpen={unlockAll || isUnlocked(CAMPAIGN, place, progress.value.bests)}
                  />
                ),
            )}
            {index === 0 && (
              <>
                <h3>
                  <small>{new Date().toLocaleDateString('en', { dateStyle: 'long' })}</small>
                  {say.today}
                </h3>
                <Tile id={dailyId(new Date())} isOpen />
              </>
            )}
          </section>
        ))}
      </div>
    </div>
  );
}
