import { openingPlan, type PlannedAction } from '../../../src/game/planning/plan.js';
import { FRAMINGS } from '../../../src/physics/lens.js';
import { followsTimeline, lastRound, withMode, type MatchState } from '../core/state.js';
import { branch, enter, goTo, plannedMove, withPlan } from '../core/timeline.js';
import type { Mode } from './mode.js';

const SECONDS = { plan: Infinity, broadcast: 1, compute: 1.1, move: 2 };

export const firstPlan = ({ spec, start }: Pick<MatchState, 'spec' | 'start'>): PlannedAction[] =>
  spec.plan ?? openingPlan(spec.scenario, start.rounds[0], spec.level);

/** Has the engine play the plan, whatever the timeline holds. */
export const playPlan = (state: MatchState): MatchState =>
  branch(state, [plannedMove(state)], { round: state.shown, phase: 'broadcast' });

/** The mode beneath all others: the player plans for as long as they like. */
export const turns: Mode = {
  hasPlayer: true,
  runsByItself: false,
  maySkip: true,
  showsForecast: true,
  play: 'calm',
  framing: FRAMINGS.ringed,
  secondsToPlan: 7,

  obey: () => undefined,
  mayEdit: ({ stage }) => stage.name === 'plan',
  duration: ({ clock }, phase) => (SECONDS[phase] * (clock.isBrief ? 0.5 : 1)) / clock.speed,
  isRacing: () => false,
  hasNextRound: (state) => state.shown < lastRound(state),
  needsBodies: () => false,

  endPlan: (state) =>
    followsTimeline(state) ? enter(state, { name: 'broadcast' }) : playPlan(state),
  endMove: (state) => goTo(state, state.shown + 1),
  restart(state) {
    const fresh = {
      ...state,
      run: state.start,
      moves: [],
      shown: 0,
      earlier: [],
      isAssisted: false,
      forecast: null,
    };
    return withPlan(goTo(withMode(fresh, 'autoplay', false), 0), firstPlan(state));
  },
  demonstrate: (state, moves) =>
    branch(withMode({ ...state, isAssisted: true, earlier: [] }, 'autoplay', true), moves, {
      round: state.shown,
      phase: 'plan',
    }),
  onEdit: (state) => state,
  onArrival: (state) => state,
  onBodies: (state) => state,
};
