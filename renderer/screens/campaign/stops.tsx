// The buttons that lead to levels, and the count of their stars.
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
  type LucideIcon,
} from 'lucide-preact';
import { dayName } from '../../../src/basics/days.js';
import { dayOfDaily } from '../../../src/frozen/starts/daily.js';
import { totalStars } from '../../../src/game/campaign/progress.js';
import type { GoalIcon } from '../../../src/game/goals/goal-entry.js';
import { entryOf } from '../../../src/game/goals/goal.js';
import type { Level } from '../../../src/game/levels/level.js';
import { words } from '../../../src/wording/app.js';
import { levelText } from '../../../src/wording/stories.js';
import { progress } from '../../state/saved.js';
import { Stars } from '../../widgets/stars.js';
import { enterLevel } from '../../work/matches.js';
import { LiarFace } from './figures.js';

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

interface StopProps {
  level: Level;
  isOpen: boolean;
  isNext: boolean;
  onPick: () => void;
}

export function Stop({ level, isOpen, isNext, onPick }: StopProps) {
  const { bests } = progress.value;
  const { title, goal } = levelText(level.id);
  const stars = bests[level.id]?.stars ?? 0;
  const Icon = ICONS[entryOf(level.goal).icon];
  return (
    <button
      type="button"
      class={`stop ${level.besides ? 'side' : ''} ${stars > 0 ? 'won' : ''} ${isNext ? 'next' : ''}`}
      data-level={level.id}
      title={goal}
      aria-current={isNext ? 'step' : undefined}
      disabled={!isOpen}
      onClick={onPick}
    >
      <span class="badge">
        {isNext ? (
          <LiarFace />
        ) : isOpen ? (
          <Icon aria-hidden="true" />
        ) : (
          <Lock role="img" aria-label={say.locked} />
        )}
      </span>
      <span class="name">
        {level.besides && <small>{say.side}</small>}
        <strong>{title}</strong>
        <Stars count={stars} />
      </span>
    </button>
  );
}

export function TotalStars({ levels }: { levels: readonly Level[] }) {
  const [stars, of] = [totalStars(levels, progress.value.bests), 3 * levels.length];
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
