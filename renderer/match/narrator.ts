import { computed, effect, untracked } from '@preact/signals';
import { huddleAt } from '../../src/game/planning/plan.js';
import { words } from '../../src/wording/app.js';
import { outcomeOf } from '../../src/wording/terminal.js';
import { announcement } from '../state/notices.js';
import { playSound } from '../state/sound.js';
import { isEdited } from './core/state.js';
import type { Match } from './match.js';

const say = words.narration;
/** A forecast is read out only once the liar has stood still for this long. */
const QUIET_MILLISECONDS = 900;

/** Gives a match its sounds, and describes it for screen readers, until the result is called. */
export function narrate(match: Match): () => void {
  const { current, shown, selected } = match;
  const isForecast = match.read(isEdited);
  const isListening = computed(
    () => match.action.value?.audience.includes(selected.value ?? -1) ?? false,
  );
  const stops = [
    effect(() => {
      const phase = match.phase.value;
      untracked(() => phase !== 'plan' && match.speed.value <= 2 && playSound(phase));
    }),
    effect(() => {
      const { ratio, radius, views } = current.value;
      const ending = match.isOver.value ? ` ${outcomeOf(match.run.value)}.` : '';
      if (shown.value > 0)
        announcement.value = say.round(shown.value, ratio, radius, views.length) + ending;
    }),
    effect(() => {
      const robot = selected.value;
      if (robot === null) return;
      const huddle = huddleAt(current.peek(), current.peek().positions[robot]);
      announcement.value = say.robot(match.nameOf(robot), huddle.length, isListening.value);
    }),
    effect(() => {
      const ratio = isForecast.value ? match.outlook.value?.ratio : undefined;
      if (ratio === undefined) return undefined;
      const timer = setTimeout(
        () => (announcement.value = say.forecast(ratio)),
        QUIET_MILLISECONDS,
      );
      return () => clearTimeout(timer);
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
