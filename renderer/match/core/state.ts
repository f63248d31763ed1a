// A match as plain data. Only the reducer makes a new one.
import type { Move } from '../../../src/adversary/move.js';
import type { PastMove } from '../../../src/game/help/refitted.js';
import type { PlannedAction } from '../../../src/game/planning/plan.js';
import type { Links } from '../../../src/game/planning/symmetry.js';
import type { AttackRequest } from '../../../src/game/search/line.js';
import type { Ball, Point } from '../../../src/geometry/point.js';
import type { ScreenPoint } from '../../../src/physics/screen-point.js';
import type { Round, Run } from '../../../src/simulation/record.js';
import type { Forecast } from '../../engine/service.js';
import type { MatchSpec } from '../spec.js';
import type { MatchCommand } from './events.js';

export const PHASES = ['plan', 'broadcast', 'compute', 'move'] as const;
export type Phase = (typeof PHASES)[number];

/** In the order in which they are laid over each other. */
export const MODE_NAMES = [
  'watching',
  'guided',
  'predicting',
  'shoving',
  'real-time',
  'arcade',
  'autoplay',
  'finishing',
] as const;
export type ModeName = (typeof MODE_NAMES)[number];

/** Rounds that the engine is to play. */
export interface Request {
  /** All the player's moves, of which the first `kept` are in the timeline already. */
  moves: Move[];
  kept: number;
  /** Where the match goes on when they have been played. */
  next: { round: number; phase: 'plan' | 'broadcast' };
}

export type RoundStage =
  /** `isEdited`: the plan differs from what the timeline holds for this round. */
  | { name: 'plan'; isEdited: boolean }
  | { name: 'broadcast' | 'compute' }
  /** `bodies`: where the robots stand on screen, for a mode that asks. `isHeld`: it waits at its end. */
  | { name: 'move'; bodies?: Point[]; isHeld?: boolean }
  | { name: 'over' };

/**
 *     plan ──▶ broadcast ──▶ compute ──▶ move ──▶ plan, or over
 *       └─▶ waiting ─┘                    └─▶ waiting ─┘
 *
 * A match waits whenever the timeline lacks the round that it needs. Commands then queue up.
 */
export type Stage =
  | RoundStage
  | { name: 'waiting'; request: Request; from: RoundStage; queue: MatchCommand[] }
  | { name: 'failed'; request: Request; from: RoundStage };

export interface Clock {
  /** `stepping` runs to the end of the phase, and pauses there. */
  flow: 'running' | 'stepping' | 'paused';
  /** From 0 to 1 within the phase. */
  progress: number;
  speed: number;
  /** For those who ask for less motion. */
  isBrief: boolean;
}

export interface Search {
  purpose: 'suggest' | 'autopilot';
  request: AttackRequest;
  share: number;
  rate: number | null;
}

/** Something to sound or say once. Each is a new object. */
export type Cue = { sound: 'snap' | 'pick' } | { note: string } | { problem: string };

export type Control = 'drive' | 'pick' | 'send' | 'repeat' | 'play' | 'far';

export interface MatchState {
  spec: MatchSpec;
  /** What is laid over plain turns. */
  modes: ModeName[];
  stage: Stage;
  clock: Clock;

  /** The run before any round. */
  start: Run;
  /**
   * The timeline. It may hold rounds after the one shown: playing on follows them, and changing
   * the plan first branches off. Undo, scrubbing, forking and demonstrations are all that.
   */
  run: Run;
  moves: Move[];
  /** The number of rounds that have been played on screen. */
  shown: number;
  /** The moves of a run that was reopened, by round. Each is refitted when its round comes again. */
  earlier: PastMove[];

  plan: PlannedAction[];
  /** The action of the plan that the controls work on. */
  driven: number;
  links: Links;
  /** The last claim that was moved a little, to put a diamond on a flag. */
  eased: Point | null;
  /** The player's closer look, which lasts while the round is being planned. */
  zoom: Ball | null;
  /** Where the keys have steered to before snapping, or a snap would never let go. */
  steering: { spot: ScreenPoint; at: Point; toward?: Point } | null;
  /** The robot whose view is shown, and that the keyboard picks. */
  selected: number | null;

  /** Where the level asks for predictions: one for each round, and the nodes left out so far. */
  guesses: Point[];
  leftOut: number[];

  forecast: (Forecast & { from: Round; plan: PlannedAction[] }) | null;
  search: Search | null;
  /** The program has played or planned for the player, so the run earns no stars. */
  isAssisted: boolean;
  /** Controls that the player has used, in order. */
  used: Control[];
  cue: Cue | null;
}

export const lastRound = ({ run }: MatchState): number => run.rounds.length - 1;
export const currentRound = ({ run, shown }: MatchState): Round => run.rounds[shown];

/** The rounds up to the one shown. */
export const historyOf = ({ run, shown }: MatchState): Round[] => run.rounds.slice(0, shown + 1);

/** While the match waits, the screen goes on showing the stage that it came from. */
export const visibleStage = ({ stage }: MatchState): RoundStage =>
  'from' in stage ? stage.from : stage;

export function phaseOf(state: MatchState): Phase {
  const { name } = visibleStage(state);
  return name === 'over' ? 'plan' : name;
}

export function isEdited(state: MatchState): boolean {
  const stage = visibleStage(state);
  return stage.name === 'plan' && stage.isEdited;
}

/** Whether the timeline's own next round is the one in view. */
export const followsTimeline = (state: MatchState): boolean =>
  !isEdited(state) && state.shown < lastRound(state);

export const drivenAction = ({ plan, driven }: MatchState): PlannedAction | undefined =>
  plan[driven];

export const withClock = (state: MatchState, change: Partial<Clock>): MatchState => ({
  ...state,
  clock: { ...state.clock, ...change },
});

export const withMode = (state: MatchState, name: ModeName, isOn: boolean): MatchState =>
  state.modes.includes(name) === isOn
    ? state
    : {
        ...state,
        modes: MODE_NAMES.filter((each) => (each === name ? isOn : state.modes.includes(each))),
      };

export const withUsed = (state: MatchState, control: Control): MatchState =>
  state.used.includes(control) ? state : { ...state, used: [...state.used, control] };
