import { withMode } from '../core/state.js';
import type { ModePart } from './mode.js';

/** Brisk, because the player has seen these moves before. */
const SECONDS = { plan: 0.5, broadcast: 0.3, compute: 0.3, move: 1 };

/** Plays round after round, until the level ends or the player steps in. `core/refitting.ts` sets each plan. */
export const finishing: ModePart = (base) => ({
  duration: ({ clock }, phase) => (SECONDS[phase] * (clock.isBrief ? 0.5 : 1)) / clock.speed,
  onEdit: (state) => withMode(base.onEdit(state), 'finishing', false),
});
