// The match's state machine. It is pure: `needs.ts` says what it wants from the world.
import { breachOf } from '../../../src/game/levels/limits.js';
import type { Run } from '../../../src/simulation/record.js';
import { Simulation } from '../../../src/simulation/simulation.js';
import { problems } from '../../../src/wording/problems.js';
import { modeOf, modesFor } from '../modes/index.js';
import { firstPlan } from '../modes/turns.js';
import type { MatchSpec } from '../spec.js';
import { edit } from './editing.js';
import type { MatchCommand, MatchEvent, Report } from './events.js';
import { durationOf } from './needs.js';
import { fitPlan } from './plan.js';
import {
  carryOn,
  mayReopen,
  playToEnd,
  reasonToHandBack,
  rememberMoves,
  stopFinishing,
} from './refitting.js';
import { beginSearch, demonstrate, endSearch } from './search.js';
import {
  lastRound,
  phaseOf,
  withClock,
  withMode,
  withUsed,
  type MatchState,
  type Stage,
} from './state.js';
import { branch, enter, goTo, spliced } from './timeline.js';

export const SPEEDS = [0.5, 1, 2, 4, 8];

export function initialState(spec: MatchSpec): MatchState {
  const start = new Simulation(spec.scenario).run;
  const { moves, shown = 0, isAssisted = false } = spec;
  const state: MatchState = {
    spec,
    modes: modesFor(spec),
    stage: start.ending ? { name: 'over' } : { name: 'plan', isEdited: false },
    clock: { flow: 'running', progress: 0, speed: 1, isBrief: false },
    start,
    run: start,
    moves: [],
    shown: 0,
    earlier: [],
    plan: firstPlan({ spec, start }),
    driven: 0,
    links: { teams: [], order: 1 },
    eased: null,
    zoom: null,
    guesses: spec.guesses ?? [],
    leftOut: [],
    steering: null,
    selected: null,
    forecast: null,
    search: null,
    isAssisted,
    used: [],
    cue: null,
  };
  return moves?.length || shown > 0
    ? branch(state, moves ?? [], { round: shown, phase: 'plan' })
    : arrive(state);
}

const arrive = (state: MatchState): MatchState =>
  state.stage.name === 'plan' || state.stage.name === 'over'
    ? carryOn(fitPlan(modeOf(state).onArrival(state)))
    : state;

function endPhase(state: MatchState): MatchState {
  switch (state.stage.name) {
    case 'plan':
      return modeOf(state).endPlan(state);
    case 'broadcast':
      return enter(state, { name: 'compute' });
    case 'compute':
      return enter(state, { name: 'move' });
    case 'move':
      return arrive(modeOf(state).endMove(state));
    default:
      return state;
  }
}

function tick(state: MatchState, seconds: number): MatchState {
  const { flow, progress } = state.clock;
  const duration = durationOf(state);
  if (flow === 'paused' || duration === Infinity) return state;
  const next = withClock(state, { progress: Math.min(1, progress + seconds / duration) });
  if (next.clock.progress < 1) return next;
  const stopsHere = flow === 'stepping' && state.stage.name !== 'move';
  return stopsHere ? withClock(next, { flow: 'paused' }) : endPhase(next);
}

/** Goes to a round by hand, and waits there. */
function scrub(state: MatchState, round: number): MatchState {
  const left = stopFinishing(state.stage.name === 'over' ? rememberMoves(state) : state);
  return arrive(
    goTo(modeOf(left).runsByItself ? withClock(left, { flow: 'paused' }) : left, round),
  );
}

function reopen(state: MatchState, round: number): MatchState {
  if (!mayReopen(state) || round > lastRound(state)) return state;
  return withClock(scrub(rememberMoves(state), round - 1), { flow: 'running' });
}

function advance(state: MatchState): MatchState {
  const next = withUsed(withClock(state, { flow: 'running' }), 'play');
  if (phaseOf(state) === 'plan') return endPhase(next);
  return modeOf(state).maySkip ? arrive(modeOf(state).endMove(next)) : next;
}

function obey(state: MatchState, command: MatchCommand): MatchState {
  const { clock, shown, spec } = state;
  const byMode = modeOf(state).obey(state, command);
  if (byMode) return byMode;
  switch (command.type) {
    case 'advance':
      return advance(state);
    case 'step': {
      const next = withClock(state, {
        flow: state.stage.name === 'over' ? clock.flow : 'stepping',
      });
      return state.stage.name === 'plan' || clock.progress === 1 ? endPhase(next) : next;
    }
    case 'togglePause':
      return withClock(state, { flow: clock.flow === 'paused' ? 'running' : 'paused' });
    case 'speed': {
      const { to } = command;
      const neighbour = SPEEDS[SPEEDS.indexOf(clock.speed) + (to === 'faster' ? 1 : -1)];
      return withClock(state, { speed: typeof to === 'number' ? to : (neighbour ?? clock.speed) });
    }
    case 'undo':
      return scrub(state, phaseOf(state) === 'plan' ? shown - 1 : shown);
    case 'redo':
      return scrub(state, shown + 1);
    case 'scrub':
      return scrub(state, command.round);
    case 'reopen':
      return reopen(state, command.round);
    case 'playToEnd':
      return playToEnd(state);
    case 'restart':
      return withClock(arrive(modeOf(state).restart(stopFinishing(state))), { flow: 'running' });
    case 'toggleRealTime': {
      if (spec.level || !modeOf(state).hasPlayer) return state;
      const isOn = !state.modes.includes('real-time');
      return withClock(withMode(state, 'real-time', isOn), { flow: 'running' });
    }
    case 'autoplay':
      return arrive(withClock(withMode(state, 'autoplay', command.isOn), { flow: 'running' }));
    case 'demonstrate':
      return demonstrate(stopFinishing(state), 0, command.moves);
    case 'suggest':
    case 'autopilot':
      return beginSearch(state, command.type);
    case 'guess':
    case 'leaveOut':
      return state;
    case 'cancelSearch':
      return { ...state, search: null };
    default:
      return edit(state, command);
  }
}

function handle(state: MatchState, command: MatchCommand): MatchState {
  const { stage } = state;
  if (stage.name === 'failed') {
    if (command.type === 'restart') return obey({ ...state, stage: stage.from }, command);
    return command.type === 'advance'
      ? { ...state, stage: { ...stage, name: 'waiting', queue: [] } }
      : state;
  }
  if (stage.name !== 'waiting') return obey(state, command);
  // Steering that was late would jerk the liar about.
  if (['steer', 'drag', 'fly'].includes(command.type)) return state;
  return { ...state, stage: { ...stage, queue: [...stage.queue, command] } };
}

/** The controls judged what was meant. This judges the views that came of it, as `verify` will. */
function problemIn({ level }: MatchSpec, { rounds }: Run, kept: number): string | null {
  for (let round = kept + 1; round < rounds.length; round++) {
    const breach = level && breachOf(level, rounds.slice(0, round), rounds[round]);
    if (breach) return problems.notAllowed(problems.inRound(round, breach.reason));
  }
  return null;
}

/** Takes the engine's rounds, unless the level does not allow one, and then obeys what has queued up. */
function resume(state: MatchState, stage: Stage & { name: 'waiting' }, update: Run): MatchState {
  const { kept, moves, next } = stage.request;
  const run = spliced(state, kept + 1, update);
  const problem = problemIn(state.spec, run, kept);
  if (problem) {
    const refused: MatchState = {
      ...scrub({ ...state, stage: stage.from }, kept),
      cue: { problem },
    };
    return stage.queue.reduce(handle, refused);
  }
  const reason = reasonToHandBack(state, run);
  if (reason) return stage.queue.reduce(handle, enter(stopFinishing(state, reason), stage.from));
  const played = { ...state, run, moves: moves.slice(0, run.rounds.length - 1) };
  const resumed =
    next.phase === 'plan' ? arrive(goTo(played, next.round)) : enter(played, { name: next.phase });
  return stage.queue.reduce(handle, resumed);
}

function hear(state: MatchState, report: Report): MatchState {
  const { stage, search } = state;
  switch (report.type) {
    case 'tick':
      return tick(state, report.seconds);
    case 'preferBrief':
      return withClock(state, { isBrief: report.isBrief });
    case 'bodies':
      return modeOf(state).needsBodies(state) ? modeOf(state).onBodies(state, report) : state;
    case 'played':
    case 'failed':
      if (stage.name !== 'waiting' || stage.request.moves !== report.moves) return state;
      return report.type === 'played'
        ? resume(state, stage, report.run)
        : { ...state, stage: { name: 'failed', request: stage.request, from: stage.from } };
    case 'watched': {
      if (report.known !== state.run.rounds.length || 'request' in stage) return state;
      const longer = { ...state, run: spliced(state, report.known, report.run) };
      const wasWaiting = stage.name === 'plan' && state.shown === lastRound(state);
      return wasWaiting ? arrive(goTo(longer, state.shown)) : longer;
    }
    case 'forecast':
      return { ...state, forecast: report };
    case 'searching':
      if (search?.request !== report.request) return state;
      return { ...state, search: { ...search, share: report.share, rate: report.rate } };
    default:
      return search?.request === report.request ? endSearch(state, search, report.line) : state;
  }
}

export const reduce = (state: MatchState, event: MatchEvent): MatchState =>
  'command' in event ? handle(state, event.command) : hear(state, event.report);
