import { destinationsOf } from '../../../src/game/planning/destinations.js';
import { followDriven, teamsOf } from '../../../src/game/planning/symmetry.js';
import type { Point } from '../../../src/geometry/point.js';
import { eased } from '../../../src/physics/ease.js';
import type { ScreenPoint } from '../../../src/physics/screen-point.js';
import { allowed, flagsOf, lensOf } from './plan.js';
import { currentRound, historyOf, type MatchState } from './state.js';

/** In arena units, so that a player who zooms in is helped less and can aim finer. */
const [PULL, LEEWAY] = [20, 34];

/** A claim near `at` by which the driven liar puts a diamond on one more flag, if there is one. */
export function easedOntoFlags(state: MatchState, at: Point): Point | null {
  const { plan, driven, links, spec } = state;
  const flags = flagsOf(state);
  if (flags.length === 0) return null;
  const [lens, history, teams] = [lensOf(state), historyOf(state), teamsOf(plan, links)];
  const start = lens.toArena(at);
  const placesFor = (spot: ScreenPoint) => {
    const moved = plan.with(driven, {
      ...plan[driven],
      at: spot === start ? at : lens.toWorld(spot),
    });
    const fitted = allowed(state, followDriven(moved, driven, currentRound(state), links, false));
    return 'limit' in fitted
      ? []
      : destinationsOf(spec.scenario, history, fitted, teams, spec.level).map((each) => each.at);
  };
  const spot = eased(start, { flags, placesFor, pull: PULL / lens.sizeOf(1), leeway: LEEWAY });
  return spot && lens.toWorld(spot);
}
