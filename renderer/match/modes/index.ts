import { isPrediction } from '../../../src/game/goals/goal.js';
import type { MatchState, ModeName } from '../core/state.js';
import type { MatchSpec } from '../spec.js';
import { arcade } from './arcade.js';
import { autoplay } from './autoplay.js';
import { finishing } from './finishing.js';
import type { Mode, ModePart } from './mode.js';
import { predicting } from './predicting.js';
import { realTime } from './real-time.js';
import { shoving } from './shoving.js';
import { turns } from './turns.js';
import { watching } from './watching.js';

const PARTS: Record<ModeName, ModePart> = {
  watching,
  guided: () => ({ showsForecast: false }),
  predicting,
  shoving,
  'real-time': realTime,
  arcade,
  autoplay,
  finishing,
};

/** The parts that a match begins with. */
export function modesFor({ scenario, moves, level, isSlide }: MatchSpec): ModeName[] {
  if (!moves) return isSlide ? ['watching'] : ['watching', 'autoplay'];
  const modes: ModeName[] = [];
  if (level?.guide) modes.push('guided');
  if (level && isPrediction(level.goal)) modes.push('predicting');
  if (scenario.broken.includes('arrival') && scenario.byzantine > 0) modes.push('shoving');
  if (level && level.clock !== 'turns') modes.push(level.clock);
  return modes;
}

const built = new Map<string, Mode>();

/** Turns, with each of the match's parts laid over it. */
export function modeOf({ modes }: Pick<MatchState, 'modes'>): Mode {
  const key = modes.join();
  if (!built.has(key))
    built.set(
      key,
      modes.reduce((base, name) => ({ ...base, ...PARTS[name](base) }), turns),
    );
  return built.get(key)!;
}
