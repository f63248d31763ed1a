// The player's closer look at a round. What it leaves out is squeezed into the band, and not cut off.
import { along, distance, subtract } from '../../../src/geometry/point.js';
import { FRAMINGS, Lens } from '../../../src/physics/lens.js';
import { ORIGIN } from '../../../src/physics/screen-point.js';
import { modeOf } from '../modes/index.js';
import type { Edit } from './events.js';
import { lensOf } from './plan.js';
import { currentRound, type MatchState } from './state.js';

const MOST_ZOOM = 12;
/** In radii: how far from the robots' centre the view may wander. */
const MOST_WANDER = 1.4;

export const WHOLE_BOARD: Edit = { type: 'zoom', from: ORIGIN, to: ORIGIN, by: 0 };

/** Magnifies by `by`, and brings what was drawn at `from` to `to`. */
export function zoomed(state: MatchState, { from, to, by }: Edit & { type: 'zoom' }): MatchState {
  if (state.stage.name !== 'plan' || modeOf(state).play !== 'calm') return state;
  const [round, lens, whole] = [currentRound(state), lensOf(state), { ...state, zoom: null }];
  const least = lensOf(whole).sizeOf(1);
  const scale = Math.min(MOST_ZOOM * least, by * lens.sizeOf(1));
  if (!(scale > least)) return whole;
  const radius = FRAMINGS.ringed.ballSize / scale;
  const offset = new Lens({ center: round.center.map(() => 0), radius }, FRAMINGS.ringed).toWorld(
    to,
  );
  const wanted = subtract(lens.toWorld(from), offset);
  const share = Math.min(1, (MOST_WANDER * round.radius) / distance(wanted, round.center));
  const center = along(round.center, subtract(wanted, round.center), share);
  return { ...state, steering: null, zoom: { center, radius } };
}
