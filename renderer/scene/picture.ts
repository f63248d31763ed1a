// What a screen asks the arena to show, in the plane's own coordinates.
import type { Tone } from '../../src/app/palette.js';
import type { Ball, Point } from '../../src/geometry/point.js';
import type { Framing } from '../../src/physics/lens.js';
import type { Play } from '../../src/physics/world.js';
import type { Paint } from './shapes.js';

/** Anything in a picture that is not a body. */
export type Graphic =
  | (Paint & { kind: 'region'; vertices: readonly Point[] })
  | (Paint & { kind: 'trace'; points: readonly Point[]; arrow?: boolean })
  | (Paint & {
      kind: 'ball';
      ball: Ball;
      caption?: string;
      captionAngle?: number;
      captionInside?: boolean;
    })
  /** The robots' circle in an earlier round. */
  | { kind: 'ring'; ball: Ball }
  | {
      kind: 'pin';
      at: Point;
      tone: Tone;
      glyph: 'cross' | 'dot' | 'ring' | 'diamond' | 'flag' | 'star' | 'pad';
      caption?: string;
      captionAngle?: number;
      captionGap?: number;
      size?: number;
      /** Of a flag's ring, in the plane. */
      radius?: number;
    };

export interface RobotLook {
  at: Point;
  name: string;
  mood: 'calm' | 'fooled' | 'stuck' | 'halted';
  /** Says whose claims it has accepted. */
  tag?: string;
  /** Where its arrow points. */
  goesTo?: Point;
  /** Its arrow steps back for another robot's. */
  isFaded?: boolean;
  /** In the audience of the liar that is being driven. */
  isListening?: boolean;
  isSelected?: boolean;
  /** The safe area in hand has lost the corner that it stands on. */
  isCutOff?: boolean;
  /** Left out of the common core. */
  isLate?: boolean;
  /** What it turns to when it stands still. */
  faces?: Point;
}

export interface LiarLook {
  at: Point;
  name: string;
  kind: 'liar' | 'delay' | 'handle';
  isDriven?: boolean;
  /** It has a range, and stands in the band, where that is a small circle around it. */
  isTethered?: boolean;
  /** In the arcade: an accomplice that trails the ship, or one that is yet to be picked up. */
  role?: 'crew' | 'asleep';
  audience?: readonly number[];
}

/** A place that a robot can be sent to. */
export interface DiamondLook {
  /** Its place in the list of destinations. */
  index: number;
  at: Point;
  /** Says whose lies lead there. */
  label: string;
  /** How many robots go there, as the plan stands. */
  robots: number;
  isLie: boolean;
  /** The liar that is being driven moves it. */
  isMoved: boolean;
  isInHand: boolean;
  isOnFlag: boolean;
}

/** A message in flight, between bodies: the robots first, then the liars. */
export interface Pulse {
  from: number;
  to: number;
  isLie: boolean;
}

export interface Picture {
  camera: Ball;
  robots: RobotLook[];
  liars: LiarLook[];
  graphics: Graphic[];
  diamonds?: DiamondLook[];
  /** Graphics that stay the same while a liar is dragged. They lie under the others, and are painted once. */
  ground?: Graphic[];
  /** In a match, the bodies keep clear of each other, and the robots react to what happens. */
  isMatch?: boolean;
  /** Shrinks the bodies, when the camera has pulled back. */
  bodyScale?: number;
  traffic?: { pulses: Pulse[]; progress: number };
  /** With the rim open by default. */
  framing?: Framing;
  /** Without the scales and symbols that a new player has no use for. */
  isPlain?: boolean;
  /** Stands in for the band's scale. */
  farCaption?: string;
  /** Enlarges names and captions, for the back of a hall. */
  labelScale?: number;
  /** The proof's ball, while it is drawn and the robots stand in it. */
  wall?: Ball;
  play?: Play;
  /** How fast the bodies' time runs. */
  pace?: number;
}
