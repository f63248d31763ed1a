// Every way of changing the plan.
import { range } from '../../../src/basics/lists.js';
import { isFarOut } from '../../../src/game/help/describe.js';
import { refitted } from '../../../src/game/help/refitted.js';
import {
  huddleAt,
  nearestPlace,
  toggleAudience,
  type PlannedAction,
} from '../../../src/game/planning/plan.js';
import {
  followDriven,
  sendRobots,
  teamsOf,
  toggleTeam,
} from '../../../src/game/planning/symmetry.js';
import { samePoint, type Point } from '../../../src/geometry/point.js';
import { gapBetween, limited, RIM, type ScreenPoint } from '../../../src/physics/screen-point.js';
import { modeOf } from '../modes/index.js';
import { easedOntoFlags } from './easing.js';
import type { Edit } from './events.js';
import { lensOf, replacePlan, snapPointsOf } from './plan.js';
import { destinationsOf } from './readings.js';
import { currentRound, drivenAction, withUsed, type MatchState } from './state.js';
import { zoomed } from './zoom.js';

/** In arena units. */
const SNAP_REACH = 20;
const LARGEST_ORDER = 12;

/** Changes the driven action, which its team and its mirror images follow. */
const change = (state: MatchState, plan: PlannedAction[], withAudiences = true) =>
  replacePlan(
    state,
    followDriven(plan, state.driven, currentRound(state), state.links, withAudiences),
  );

function place(state: MatchState, action: PlannedAction, at: Point): MatchState {
  if (samePoint(action.at, at)) return state;
  const next = change(state, state.plan.with(state.driven, { ...action, at }), false);
  const landed = drivenAction(next)!.at;
  if (samePoint(landed, action.at)) return { ...state, cue: next.cue };
  const { stops, rim } = snapPointsOf(state);
  const hasSnapped = [...stops, ...rim, ...(state.spec.level?.pads ?? [])].includes(landed);
  const driven = withUsed(next, 'drive');
  return {
    ...(isFarOut(currentRound(state), landed) ? withUsed(driven, 'far') : driven),
    cue: hasSnapped ? { sound: 'snap' } : next.cue,
  };
}

function moveTo(state: MatchState, action: PlannedAction, spot: ScreenPoint, snaps: boolean) {
  const lens = lensOf(state);
  const point = lens.toWorld(spot);
  const gap = (a: Point, b: Point) => gapBetween(lens.toArena(a), lens.toArena(b));
  // By the screen, since a far pad is near the rim however far it is.
  const [pad] = state.spec.level?.pads?.toSorted((a, b) => gap(a, point) - gap(b, point)) ?? [];
  if (action.liar === null) return place(state, action, nearestPlace(currentRound(state), point));
  if (pad || !snaps || state.stage.name !== 'plan') return place(state, action, pad ?? point);
  const snapped = snapPointsOf(state).snap(point, gap, SNAP_REACH, lens.framing.bandStart < RIM);
  const eased = easedOntoFlags(state, snapped);
  const next = place(state, action, eased ?? snapped);
  return eased ? { ...next, eased: drivenAction(next)!.at } : next;
}

function steer(state: MatchState, action: PlannedAction, by: ScreenPoint, snaps: boolean) {
  if (!modeOf(state).mayEdit(state)) return state;
  const { steering } = state;
  const from = steering?.at === action.at ? steering.spot : lensOf(state).toArena(action.at);
  const spot = limited({ x: from.x + by.x, y: from.y + by.y }, RIM);
  const next = moveTo(state, action, spot, snaps);
  return { ...next, steering: { spot, at: drivenAction(next)!.at } };
}

function hop(state: MatchState, action: PlannedAction, among: 'places' | 'rim', direction: 1 | -1) {
  const pads = action.liar !== null && state.spec.level?.pads;
  if (pads) {
    const here = pads.findIndex((pad) => samePoint(pad, action.at));
    return place(state, action, pads.at((here + direction) % pads.length)!);
  }
  const list = action.liar === null ? 'places' : among === 'rim' ? among : 'stops';
  // With a range the liar may stop short, and would then never get past that place.
  const from =
    state.steering?.at === action.at && state.steering.toward ? state.steering.toward : action.at;
  const toward = snapPointsOf(state).step(list, from, direction);
  const next = place(state, action, toward);
  const { at } = drivenAction(next)!;
  return { ...next, steering: { spot: lensOf(next).toArena(at), at, toward } };
}

/** Goes round the robots huddle by huddle, counter-clockwise. */
function selectNext(state: MatchState, direction: 1 | -1, byHuddle: boolean): MatchState {
  const round = currentRound(state);
  const huddles = snapPointsOf(state).places.map((at) => huddleAt(round, at));
  const stops = byHuddle ? huddles : huddles.flat().map((robot) => [robot]);
  const here = stops.findIndex((stop) => stop.includes(state.selected ?? -1));
  const next = here < 0 ? Math.min(0, direction) : (here + direction) % stops.length;
  return { ...state, selected: stops.at(next)![0] };
}

const picked = (state: MatchState, next: MatchState, control: 'pick' | 'send'): MatchState =>
  next.plan === state.plan ? next : { ...withUsed(next, control), cue: { sound: 'pick' } };

function tell(state: MatchState, robots: readonly number[]): MatchState {
  if (robots.length === 0) return state;
  return picked(state, change(state, toggleAudience(state.plan, state.driven, robots)), 'pick');
}

function send(state: MatchState, robots: readonly number[], heard: readonly number[]): MatchState {
  const plan = sendRobots(
    state.plan,
    state.driven,
    currentRound(state),
    state.links,
    robots,
    heard,
  );
  return picked(state, replacePlan(state, plan), 'send');
}

/** To the destination after the one that the first of them has now. */
function sendOn(state: MatchState, robots: readonly number[]): MatchState {
  const destinations = destinationsOf(state);
  const heard = state.plan.flatMap(({ audience }, index) =>
    audience.includes(robots[0]) ? index : [],
  );
  const here = destinations.findIndex((each) => String(each.heard) === String(heard));
  return destinations.length > 0
    ? send(state, robots, destinations[(here + 1) % destinations.length].heard)
    : state;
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
  if (next.plan === state.plan) return next;
  return {
    ...next,
    links: { ...next.links, teams: [] },
    driven: plan.indexOf(plan === others ? action : second),
  };
}

function repeat(state: MatchState): MatchState {
  const [before, now] = [state.run.rounds[state.shown - 1], currentRound(state)];
  if (!before || state.stage.name !== 'plan') return state;
  const plan = refitted(state.spec.level ?? {}, { move: now.move, from: before }, now, state.plan);
  const next = replacePlan(state, plan);
  return next.plan === state.plan ? next : withUsed(next, 'repeat');
}

const relink = (state: MatchState, links: Partial<MatchState['links']>) => {
  const next = { ...state, links: { ...state.links, ...links } };
  return change(next, next.plan);
};

/** Without an index, the next liar joins the driven one's team; once all have, it breaks up. */
function team(state: MatchState, action: PlannedAction, index?: number): MatchState {
  const { plan, links, driven } = state;
  const own = teamsOf(plan, links).find((each) => each.includes(driven))!;
  const mayJoin = (each: number) =>
    each !== driven && action.liar !== null && (plan[each]?.liar ?? action.liar) !== action.liar;
  const other =
    index ??
    range(plan.length)
      .map((step) => (driven + step) % plan.length)
      .find((each) => mayJoin(each) && !own.includes(each));
  if (other === undefined) return { ...state, links: { ...links, teams: [] } };
  return mayJoin(other) ? relink(state, { teams: toggleTeam(plan, links, driven, other) }) : state;
}

const choose = (state: MatchState, driven: number) =>
  driven !== state.driven && state.plan[driven] ? { ...state, driven } : state;

export function edit(state: MatchState, command: Edit): MatchState {
  if (command.type === 'select') return { ...state, selected: command.robot };
  if (command.type === 'zoom') return zoomed(state, command);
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
      return moveTo(chosen, drivenAction(chosen)!, command.to, command.snaps);
    }
    case 'steer':
      return steer(state, action, command.by, command.snaps);
    case 'hop':
      return hop(state, action, command.among, command.direction);
    case 'fly': {
      const { at, audience, crew } = command;
      return replacePlan(
        state,
        state.plan.map((each, index) => (crew.includes(index) ? { ...each, at, audience } : each)),
      );
    }
    case 'tell':
      return tell(state, command.robots);
    case 'tellRobot':
    case 'tellHuddle':
    case 'sendRobot':
    case 'sendHuddle': {
      const next = (command.robot ?? state.selected) === null ? selectNext(state, 1, false) : state;
      const robot = command.robot ?? next.selected!;
      const robots = command.type.endsWith('Robot')
        ? [robot]
        : huddleAt(round, round.positions[robot]);
      if (command.type.startsWith('tell')) return tell(next, robots);
      return command.heard ? send(next, robots, command.heard) : sendOn(next, robots);
    }
    case 'tellAll':
      return tell(
        state,
        action.audience.length > 0 ? action.audience : range(round.positions.length),
      );
    case 'mirror':
      if (state.links.order > 1) return { ...state, links: { ...state.links, order: 1 } };
      return relink(state, { order: teamsOf(state.plan, state.links).length });
    case 'mirrorOrder': {
      const { order } = state.links;
      return relink(state, {
        order: order < Math.max(LARGEST_ORDER, state.plan.length) ? order + 1 : 2,
      });
    }
    case 'team':
      return team(state, action, command.index);
    case 'secondClaim':
      return toggleSecondClaim(state, action);
    default:
      command.type satisfies 'repeat';
      return repeat(state);
  }
}
