// What helps the player to plan: where a claim snaps, where it sends a robot, and why.
import { FAR } from '../../src/adversary/situation.js';
import { outAlong } from '../../src/frozen/adversaries/greedy/axes.js';
import { cutsOf } from '../../src/game/planning/cuts.js';
import { along, distance, dot, subtract, unit, type Point } from '../../src/geometry/point.js';
import { FRAMINGS } from '../../src/physics/lens.js';
import type { Round } from '../../src/simulation/record.js';
import type { CloseUp } from '../scene/close-up.js';
import type { Graphic } from '../scene/picture.js';
import type { Dragged, Focus } from './hand.js';

/** The axes that a claim snaps to. */
export const guides = (round: Round, axes: Point[]): Graphic[] =>
  axes.flatMap((axis): Graphic[] => {
    const [near, far] = [1.12, FAR].map((radii) => outAlong(round, axis, radii));
    return [
      { kind: 'trace', points: [near, far], stroke: 'muted', width: 1, alpha: 0.3 },
      { kind: 'pin', at: far, tone: 'muted', glyph: 'dot', size: 5 },
    ];
  });

/** More cuts than these would be a thicket. */
const MOST_CUTS = 6;

/** In radii. A cut is drawn no farther out, because the band would bend it. */
const CUT_REACH = FRAMINGS.ringed.bandStart / FRAMINGS.ringed.ballSize;

/** The part of a cut that is drawn. The cut touches the safe area, so it passes through the robots' circle. */
function shortened([a, b]: [Point, Point], { center, radius }: Round): Point[] {
  const way = unit(subtract(b, a));
  const nearest = dot(subtract(center, a), way);
  const half = Math.sqrt(
    Math.max(0, (CUT_REACH * radius) ** 2 - distance(along(a, way, nearest), center) ** 2),
  );
  return [Math.max(0, nearest - half), Math.min(distance(a, b), nearest + half)].map((length) =>
    along(a, way, length),
  );
}

/** The safe area, the lines that cut it out, and the circle whose centre the robot goes to. */
export function reasonGraphics(now: Round, { reason }: Focus): Graphic[] {
  const { area, ball } = reason;
  const cuts = now.center.length === 2 && area.length > 0 ? cutsOf(now, reason) : [];
  return [
    ...(cuts.length <= MOST_CUTS ? cuts : []).map((cut): Graphic => ({
      kind: 'trace',
      points: shortened(cut, now),
      stroke: 'good',
      width: 1.3,
      alpha: 0.8,
    })),
    { kind: 'region', vertices: area, stroke: 'good', width: 3, fill: 'good', fillAlpha: 0.18 },
    ...(ball ? [{ kind: 'ball', ball, stroke: 'good', width: 1.3, alpha: 0.45 } as const] : []),
  ];
}

/** So few diamonds are all marked on the board. Of more, only those in use are. */
const FEW = 4;
/** In the robots' radii. A larger frame would single nothing out. */
const WIDEST_FRAME = 0.7;

/** What the board shows of the close-up: its frame, and the places that robots go to. */
export function loupeGraphics({ radius }: Round, { camera, diamonds }: CloseUp): Graphic[] {
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map((corner) => along(camera.center, corner, camera.radius));
  const frame: Graphic = {
    kind: 'region',
    vertices: corners,
    stroke: 'muted',
    alpha: 0.3,
    fill: 'muted',
    fillAlpha: 0.07,
  };
  const areFew = diamonds.length <= FEW;
  const pins = diamonds
    .filter(({ robots, isInHand }) => areFew || robots > 0 || isInHand)
    .map(({ at, label, isLie, isInHand }): Graphic => ({
      kind: 'pin',
      at,
      tone: isInHand ? 'good' : 'text',
      glyph: 'diamond',
      size: isInHand ? 12 : 9,
      caption: areFew && isLie ? label : undefined,
    }));
  return camera.center.length === 2 && camera.radius < WIDEST_FRAME * radius
    ? [frame, ...pins]
    : pins;
}

export function dragGraphic({ positions }: Round, { robot, at, destination }: Dragged): Graphic {
  const points = [positions[robot], destination?.at ?? at];
  return { kind: 'trace', points, arrow: true, stroke: 'text', width: 3.5 };
}
