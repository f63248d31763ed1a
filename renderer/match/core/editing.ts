// Every way of changing the plan.
import {
  carryOver,
  huddleAt,
  mirror,
  nearestPlace,
  planOf,
  refit,
} from '../../../src/game/plan.js';
import { toggleAudience, withinLimits, type PlannedAction } from '../../../src/game/plan.js';
import { SnapPoints } from '../../../src/game/snap.js';
import { range, samePoint, type Point } from '../../../src/geometry/point.js';
import { Lens } from '../../../src/physics/lens.js';
import { gapBetween, limited, RIM, type ScreenPoint } from '../../../src/physics/screen-point.js';
import type { Round } from '../../../src/simulation/record.js';
import { modeOf } from '../modes/index.js';
import type { Edit } from './events.js';
import { currentRound, drivenAction, withUsed, type MatchState } from './state.js';
import { withPlan } from './timeline.js';

/** In arena units. */
const SNAP_REACH = 20;

const snapPointsByRound = new WeakMap<Round, SnapPoints>();

export function snapPointsOf(round: Round): SnapPoints {
  if (!snapPointsByRound.has(round)) snapPointsByRound.set(round, new SnapPoints(round));
  return snapPointsByRound.get(round)!;
}

const lensOf = (state: MatchState) => new Lens(currentRound(state), !modeOf(state).isPhysical);

/** The one door to a new plan. It stays shut where the mode or the level does not allow one. */
export function replacePlan(state: MatchState, wanted: PlannedAction[]): MatchState {
  const mode = modeOf(state);
  if (!mode.mayEdit(state)) return state;
  const { level } = state.spec;
  const plan = level ? withinLimits(wanted, state.driven, currentRound(state), level) : wanted;
  if (!plan) return state;
  const stage = state.stage.name === 'plan' ? { ...state.stage, isEdited: true } : state.stage;
  return mode.onEdit(withPlan({ ...state, stage }, plan));
}

/** Changes the driven action, which the others follow in a mirror. */
const change = (state: MatchState, plan: PlannedAction[], withAudiences = true) =>
  replacePlan(
    state,
    state.isMirroring ? mirror(plan, state.driven, currentRound(state), withAudiences) : plan,
  );

function place(state: MatchState, action: PlannedAction, at: Point): MatchState {
  if (samePoint(action.at, at)) return state;
  const next = change(state, state.plan.with(state.driven, { ...action, at }), false);
  if (next === state) return state;
  const { places, rim } = snapPointsOf(currentRound(state));
  const hasSnapped = places.includes(at) || rim.includes(at);
  return { ...withUsed(next, 'drive'), cue: hasSnapped ? { sound: 'snap' } : next.cue };
}

function moveTo(state: MatchState, action: PlannedAction, spot: ScreenPoint, snaps: boolean) {
  const [lens, round] = [lensOf(state), currentRound(state)];
  const point = lens.toWorld(spot);
  if (action.liar === null) return place(state, action, nearestPlace(round, point));
  if (!snaps || state.stage.name !== 'plan') return place(state, action, point);
  const gap = (a: Point, b: Point) => gapBetween(lens.toArena(a), lens.toArena(b));
  return place(state, action, snapPointsOf(round).snap(point, gap, SNAP_REACH));
}

function steer(state: MatchState, action: PlannedAction, by: ScreenPoint, snaps: boolean) {
  if (!modeOf(state).mayEdit(state)) return state;
  const { steering } = state;
  const from = steering?.at === action.at ? steering.spot : lensOf(state).toArena(action.at);
  const spot = limited({ x: from.x + by.x, y: from.y + by.y }, RIM);
  const next = moveTo(state, action, spot, snaps);
  return { ...next, steering: { spot, at: next.plan[next.driven].at } };
}

/** Goes round the robots huddle by huddle, counter-clockwise. */
function selectNext(state: MatchState, direction: 1 | -1, byHuddle: boolean): MatchState {
  const round = currentRound(state);
  const huddles = snapPointsOf(round).places.map((at) => huddleAt(round, at));
  const stops = byHuddle ? huddles : huddles.flat().map((robot) => [robot]);
  const here = stops.findIndex((stop) => stop.includes(state.selected ?? -1));
  const next = here < 0 ? Math.min(0, direction) : (here + direction) % stops.length;
  return { ...state, selected: stops.at(next)![0] };
}

function tell(state: MatchState, robots: readonly number[]): MatchState {
  if (robots.length === 0) return state;
  const next = change(state, toggleAudience(state.plan, state.driven, robots));
  return next === state ? state : { ...withUsed(next, 'pick'), cue: { sound: 'pick' } };
}

/** Gives the driven liar another claim, across the arena, or takes its extra claims back. */
function toggleSecondClaim(state: MatchState, action: PlannedAction): MatchState {
  if (action.liar === null) return state;
  const lens = lensOf(state);
  const others = state.plan.filter((other) => other === action || other.liar !== action.liar);
  const { x, y } = lens.toArena(action.at);
  const second = { ...action, at: lens.toWorld({ x: -x, y: -y }), audience: [] };
  const plan = others.length < state.plan.length ? others : [...others, second];
  const next = replacePlan(state, plan);
  return next === state
    ? state
    : { ...next, driven: plan.indexOf(plan === others ? action : second) };
}

function repeat(state: MatchState): MatchState {
  const [before, now] = [state.run.rounds[state.shown - 1], currentRound(state)];
  if (!before || state.stage.name !== 'plan') return state;
  const last = planOf(now.move, before, carryOver(state.plan, now, before));
  const next = replacePlan(state, refit(last, before, now));
  return next === state ? state : withUsed(next, 'repeat');
}

const choose = (state: MatchState, driven: number) =>
  driven !== state.driven && state.plan[driven] ? { ...state, driven } : state;

export function edit(state: MatchState, command: Edit): MatchState {
  if (command.type === 'select') return { ...state, selected: command.robot };
  if (command.type === 'selectNext') return selectNext(state, command.direction, command.byHuddle);
  const [action, round] = [drivenAction(state), currentRound(state)];
  if (!action) return state;
  switch (command.type) {
    case 'choose':
      return choose(state, command.index);
    case 'chooseNext':
      return choose(state, (state.driven + 1) % state.plan.length);
    case 'drag': {
      const chosen = choose(state, command.index);
      return moveTo(chosen, chosen.plan[chosen.driven], command.to, command.snaps);
    }
    case 'steer':
      return steer(state, action, command.by, command.snaps);
    case 'hop': {
      const among = action.liar === null ? 'places' : command.among;
      return place(state, action, snapPointsOf(round).step(among, action.at, command.direction));
    }
    case 'tell':
      return tell(state, command.robots);
    case 'tellRobot':
    case 'tellHuddle': {
      const next = (command.robot ?? state.selected) === null ? selectNext(state, 1, false) : state;
      const robot = command.robot ?? next.selected!;
      return tell(
        next,
        command.type === 'tellRobot' ? [robot] : huddleAt(round, round.positions[robot]),
      );
    }
    case 'tellAll':
      return tell(
        state,
        action.audience.length > 0 ? action.audience : range(round.positions.length),
      );
    case 'mirror':
      return state.isMirroring
        ? { ...state, isMirroring: false }
        : change({ ...state, isMirroring: true }, state.plan);
    case 'secondClaim':
      return toggleSecondClaim(state, action);
    default:
      command.type satisfies 'repeat';
      return repeat(state);
  }
}
