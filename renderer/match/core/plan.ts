// What a plan has to fit: the mode, the level's limits, and the arena.
import { goalPlaces } from '../../../src/game/goals/goal.js';
import { withinLimits, type PlannedAction } from '../../../src/game/planning/plan.js';
import { SnapPoints } from '../../../src/game/planning/snap.js';
import { distance, type Ball } from '../../../src/geometry/point.js';
import { framingFor, type Framing, type Lens } from '../../../src/physics/lens.js';
import type { Round } from '../../../src/simulation/record.js';
import { words } from '../../../src/wording/app.js';
import { modeOf } from '../modes/index.js';
import { lensFor, fittedFraming } from './lens.js';
import { currentRound, historyOf, type MatchState } from './state.js';
import { withPlan } from './timeline.js';

const snapPointsByRound = new WeakMap<Round, SnapPoints>();

const goalPlacesOf = (state: MatchState): Ball[] =>
  state.spec.level ? goalPlaces(state.spec.level.goal, historyOf(state)) : [];

/** The goal's places that have a size, and so can be landed on. */
export const flagsOf = (state: MatchState): Ball[] =>
  goalPlacesOf(state).filter(({ radius }) => radius > 0);

export function snapPointsOf(state: MatchState): SnapPoints {
  const round = currentRound(state);
  if (!snapPointsByRound.has(round)) {
    const places = goalPlacesOf(state).map(({ center }) => center);
    snapPointsByRound.set(round, new SnapPoints(round, places));
  }
  return snapPointsByRound.get(round)!;
}

/** In starting radii: the room to stand beyond a goal's place. */
const BEYOND_GOAL = 0.7;

export function framingOf(state: MatchState): Framing {
  // Only with a broken assumption can robots reach a place outside them, which must then stay out of the band.
  const places = state.spec.scenario.broken.length > 0 ? goalPlacesOf(state) : [];
  if (places.length > 0) {
    const { center, radius } =
      state.run.rounds[Math.max(0, state.shown - (state.stage.name === 'over' ? 1 : 0))];
    const farthest = Math.max(...places.map((place) => distance(center, place.center)));
    return framingFor((farthest + BEYOND_GOAL * state.start.rounds[0].radius) / radius);
  }
  return modeOf(state).framing ?? fittedFraming(state);
}

export const lensOf = (state: MatchState): Lens => lensFor(state, framingOf(state));

export const allowed = (state: MatchState, plan: PlannedAction[]) =>
  state.spec.level ? withinLimits(plan, state.driven, historyOf(state), state.spec.level) : plan;

/** The one door to a new plan. It stays shut where the mode or the level does not allow one. */
export function replacePlan(state: MatchState, wanted: PlannedAction[]): MatchState {
  const mode = modeOf(state);
  if (!mode.mayEdit(state)) return state;
  const plan = allowed(state, wanted);
  if ('limit' in plan)
    return plan.limit === 'budget' ? { ...state, cue: { note: words.limits.spent } } : state;
  const stage = state.stage.name === 'plan' ? { ...state.stage, isEdited: true } : state.stage;
  return mode.onEdit(withPlan({ ...state, stage }, plan));
}

/** For a round that has just begun. Last round's audiences go if the budget no longer covers them. */
export function fitPlan(state: MatchState): MatchState {
  if (state.stage.name !== 'plan' || !('limit' in allowed(state, state.plan))) return state;
  return {
    ...state,
    plan: state.plan.map((action) => ({ ...action, audience: [] })),
  };
}
