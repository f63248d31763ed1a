import type { Move } from '../../../src/adversary/move.js';
import type { PlannedAction } from '../../../src/game/planning/plan.js';
import type { AttackRequest, Line } from '../../../src/game/search/line.js';
import type { Point } from '../../../src/geometry/point.js';
import type { ScreenPoint } from '../../../src/physics/screen-point.js';
import type { Round, Run } from '../../../src/simulation/record.js';
import type { Forecast } from '../../engine/service.js';

/** Commands that work on the plan. */
export type Edit =
  | { type: 'choose'; index: number }
  | { type: 'chooseNext' }
  | { type: 'drag'; index: number; to: ScreenPoint; snaps: boolean }
  /** The wheel, or a pinch, whose middle may also move. */
  | { type: 'zoom'; from: ScreenPoint; to: ScreenPoint; by: number }
  /** The arcade's ship, and the accomplices that it has picked up, claim where it is. */
  | { type: 'fly'; at: Point; audience: number[]; crew: number[] }
  | { type: 'steer'; by: ScreenPoint; snaps: boolean }
  | { type: 'hop'; among: 'places' | 'rim'; direction: 1 | -1 }
  | { type: 'select'; robot: number | null }
  | { type: 'selectNext'; direction: 1 | -1; byHuddle: boolean }
  | { type: 'tell'; robots: readonly number[] }
  /** Without a robot, the selected one. Without what it is to hear, on to the next destination. */
  | {
      type: 'tellRobot' | 'tellHuddle' | 'sendRobot' | 'sendHuddle';
      robot?: number;
      heard?: number[];
    }
  | { type: 'team'; index?: number }
  | { type: 'tellAll' | 'mirror' | 'mirrorOrder' | 'secondClaim' | 'repeat' };

/** All that the player can ask of a match. */
export type MatchCommand =
  | Edit
  /** `advance` plays the round, or skips to the end of the one that is playing. */
  | { type: 'advance' | 'step' | 'togglePause' | 'undo' | 'redo' | 'restart' | 'toggleRealTime' }
  | { type: 'guess'; spot: ScreenPoint }
  /** Robots count first, and then the liars. */
  | { type: 'leaveOut'; node: number }
  | { type: 'scrub'; round: number }
  /** Back to the start of a round, counted from 1, keeping the later moves to refit. */
  | { type: 'reopen'; round: number }
  | { type: 'playToEnd' }
  | { type: 'speed'; to: number | 'slower' | 'faster' }
  | { type: 'autoplay'; isOn: boolean }
  /** Plays these moves for the player, from the start. */
  | { type: 'demonstrate'; moves: Move[] }
  | { type: 'suggest' | 'autopilot' | 'cancelSearch' };

/** Where the robots' bodies stand, and where a liar that rams them by itself would steer. */
export interface Bodies {
  positions: Point[];
  aim: Point;
}

/** What the clock, the workers and the screen report. An answer names what was asked. */
export type Report =
  | { type: 'tick'; seconds: number }
  | { type: 'preferBrief'; isBrief: boolean }
  | ({ type: 'bodies' } & Bodies)
  /** The run lacks the rounds that were kept, or known. */
  | { type: 'played'; moves: Move[]; run: Run }
  | { type: 'failed'; moves: Move[] }
  | { type: 'watched'; known: number; run: Run }
  | ({ type: 'forecast'; from: Round; plan: PlannedAction[] } & Forecast)
  | { type: 'searching'; request: AttackRequest; share: number; rate: number | null }
  | { type: 'found'; request: AttackRequest; line: Line | null };

export type MatchEvent = { command: MatchCommand } | { report: Report };
