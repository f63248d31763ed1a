import { range } from '../../../src/basics/lists.js';
import { isPrediction } from '../../../src/game/goals/goal.js';
import { planOf } from '../../../src/game/planning/plan.js';
import { limited, ORIGIN, RIM, type ScreenPoint } from '../../../src/physics/screen-point.js';
import { words } from '../../../src/wording/app.js';
import { lensFor, fittedFraming } from '../core/lens.js';
import { currentRound, withClock, type MatchState } from '../core/state.js';
import { branch, withPlan } from '../core/timeline.js';
import type { ModePart } from './mode.js';

function goalOf({ spec }: MatchState) {
  return spec.level && isPrediction(spec.level.goal) ? spec.level.goal : null;
}

export const questionOf = (state: MatchState) => goalOf(state)?.questions.at(state.shown);

/** Between two questions, the guess and its answer stay on show until the player goes on. */
export const isHeld = ({ stage }: MatchState): boolean =>
  stage.name === 'move' && stage.isHeld === true;

/** The robots and liars that have yet to be left out before the safe area is built. */
export const stillToLeaveOut = (state: MatchState): number[] =>
  goalOf(state)?.buildsArea
    ? range(currentRound(state).positions.length + state.plan.length).filter(
        (node) => !state.leftOut.includes(node),
      )
    : [];

function leaveOut(state: MatchState, node: number | undefined): MatchState {
  if (node === undefined || !stillToLeaveOut(state).includes(node)) return state;
  return { ...state, leftOut: [...state.leftOut, node], cue: { sound: 'pick' } };
}

const lensOf = (state: MatchState) => lensFor(state, fittedFraming(state));

function guess(state: MatchState, spot: ScreenPoint): MatchState {
  if (stillToLeaveOut(state).length > 0) return state;
  const guesses = [
    ...state.guesses.slice(0, state.shown),
    lensOf(state).toWorld(limited(spot, RIM)),
  ];
  return { ...state, guesses };
}

/** The level makes the liars' moves, and the player says what will come of them. */
export const predicting: ModePart = (base) => ({
  showsForecast: false,
  framing: undefined,
  mayEdit: () => false,
  obey(state, command) {
    if (state.stage.name !== 'plan') return undefined;
    const own = state.guesses.at(state.shown);
    switch (command.type) {
      case 'leaveOut':
        return leaveOut(state, command.node);
      case 'tellRobot':
        return leaveOut(state, stillToLeaveOut(state).at(0));
      case 'guess':
        return guess(state, command.spot);
      case 'steer': {
        const { x, y } = own ? lensOf(state).toArena(own) : ORIGIN;
        return guess(state, { x: x + command.by.x, y: y + command.by.y });
      }
      case 'suggest':
      case 'autopilot':
      case 'demonstrate':
        return state;
      default:
        return undefined;
    }
  },
  endPlan: (state) =>
    state.guesses.length > state.shown
      ? branch(state, [questionOf(state)!.move], { round: state.shown, phase: 'broadcast' })
      : {
          ...state,
          cue: {
            note: words.predict[stillToLeaveOut(state).length > 0 ? 'leaveOutFirst' : 'guessFirst'],
          },
        },
  duration: (state, phase) => (isHeld(state) ? Infinity : base.duration(state, phase)),
  endMove(state) {
    const isLast = state.shown + 1 === goalOf(state)!.questions.length;
    if (isLast || isHeld(state)) return base.endMove(state);
    return withClock({ ...state, stage: { name: 'move', isHeld: true } }, { progress: 1 });
  },
  restart: (state) => base.restart({ ...state, guesses: [] }),
  onArrival(state) {
    const question = questionOf(state);
    if (!question) return state;
    // In a demonstration the guesses are given.
    const guesses = state.isAssisted
      ? (state.spec.guesses ?? [])
      : state.guesses.slice(0, state.shown);
    const asked = { ...state, leftOut: [], guesses };
    return withPlan(asked, planOf(question.move, currentRound(state), []));
  },
});
