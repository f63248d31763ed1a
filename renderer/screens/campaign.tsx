import {
  Bot,
  CalendarDays,
  Crosshair,
  Expand,
  Eye,
  Flag,
  Lock,
  Shapes,
  SlidersHorizontal,
  Star,
  Trophy,
  type LucideIcon,
} from 'lucide-preact';
import { dayName } from '../../src/basics/days.js';
import { dayOfDaily } from '../../src/frozen/starts/daily.js';
import { CAMPAIGN } from '../../src/game/campaign/campaign.js';
import {
  hasFinished,
  mainLevels,
  openLevels,
  totalStars,
} from '../../src/game/campaign/progress.js';
import type { GoalIcon } from '../../src/game/goals/goal-entry.js';
import { entryOf } from '../../src/game/goals/goal.js';
import type { Level } from '../../src/game/levels/level.js';
import { words } from '../../src/wording/app.js';
import { levelText } from '../../src/wording/stories.js';
import { go } from '../state/route.js';
import { progress, settings } from '../state/saved.js';
import { Button, Check } from '../widgets/controls.js';
import { Stars } from '../widgets/stars.js';
import { assignment } from '../work/homework.js';
import { enterLevel } from '../work/matches.js';

const say = words.campaign;
const ICONS: Record<GoalIcon, LucideIcon> = {
  spread: Expand,
  crosshair: Crosshair,
  flag: Flag,
  shapes: Shapes,
  eye: Eye,
  robot: Bot,
  sliders: SlidersHorizontal,
};

function Stop({ level, isOpen, isNext }: { level: Level; isOpen: boolean; isNext: boolean }) {
  const { bests } = progress.value;
  const { title, goal } = levelText(level.id);
  const stars = bests[level.id]?.stars ?? 0;
  const Icon = ICONS[entryOf(level.goal).icon];
  return (
    <button
      type="button"
      class={`stop ${level.besides ? 'side' : ''} ${stars > 0 ? 'won' : ''} ${isNext ? 'next' : ''}`}
      data-level={level.id}
      title={level.besides ? `${say.side}. ${goal}` : goal}
      disabled={!isOpen}
      onClick={() => enterLevel(level.id)}
    >
      <span class="badge">
        {isOpen ? <Icon aria-hidden="true" /> : <Lock role="img" aria-label={say.locked} />}
      </span>
      <strong>{title}</strong>
      <Stars count={stars} />
    </button>
  );
}

export function TotalStars() {
  const [stars, of] = [totalStars(CAMPAIGN, progress.value.bests), 3 * CAMPAIGN.length];
  return (
    <span class="stars total" role="img" aria-label={say.stars(stars, of)}>
      <Star class="earned" />
      {say.total(stars, of)}
    </span>
  );
}

export function DailyButton() {
  const today = dayName(new Date());
  const best = Object.entries(progress.value.bests).find(([id]) => dayOfDaily(id) === today);
  return (
    <button type="button" class="button" data-level="daily" onClick={() => enterLevel('daily')}>
      <CalendarDays aria-hidden="true" />
      {levelText('puzzle').title}
      <Stars count={best?.[1].stars ?? 0} />
    </button>
  );
}

export function CampaignScreen() {
  const { bests } = progress.value;
  const open = openLevels(CAMPAIGN, progress.value);
  const isOpen = ({ id }: Level) => settings.value.unlockAll || open.includes(id);
  const next = mainLevels(CAMPAIGN).find(({ id }) => !bests[id]?.stars);
  return (
    <div class="page map">
      <header class="spread">
        <div>
          <h2>{say.title}</h2>
          <p class="quiet">{say.lead}</p>
        </div>
        <div class="row">
          <Check
            label={say.unlockAll}
            isOn={settings.value.unlockAll}
            onChange={(isOn) => settings.update(() => ({ unlockAll: isOn }))}
          />
          {hasFinished(CAMPAIGN, bests) && (
            <Button label={say.ending} icon={Trophy} onClick={() => go({ screen: 'finale' })} />
          )}
          {assignment.value && (
            <Button label={words.homework.title} onClick={() => go({ screen: 'homework' })} />
          )}
          <DailyButton />
          <TotalStars />
        </div>
      </header>
      {say.acts.map((title, index) => (
        <section key={title} class="act">
          <h3>
            <small>{say.act(index + 1)}</small>
            {title}
          </h3>
          <div class="road">
            {CAMPAIGN.filter(({ act }) => act === index + 1).map((level) => (
              <Stop key={level.id} level={level} isOpen={isOpen(level)} isNext={level === next} />
            ))}
          </div>
        </section>
      ))}
    </div>
  );
}
