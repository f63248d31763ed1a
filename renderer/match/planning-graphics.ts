// What helps the player to plan: where a claim snaps, where it sends a robot, and why.
import { FAR } from '../../src/adversary/situation.js';
import { outAlong } from '../../src/frozen/adversaries/greedy/axes.js';
import { hullPoints } from '../../src/geometry/hull.js';
import { along, type Point } from '../../src/geometry/point.js';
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

/** The ground between the robots, the safe area that is left of it, and the circle whose centre it goes to. */
export function reasonGraphics({ positions }: Round, { reason }: Focus): Graphic[] {
  const { dropped, area, ball } = reason;
  const graphics: Graphic[] = [
    { kind: 'region', vertices: area, stroke: 'good', width: 2.5, fill: 'good', fillAlpha: 0.2 },
  ];
  if (dropped > 0)
    graphics.unshift({
      kind: 'region',
      vertices: hullPoints(positions),
      stroke: 'muted',
      alpha: 0.3,
    });
  if (ball) graphics.push({ kind: 'ball', ball, stroke: 'good', width: 1.5, alpha: 0.6 });
  return graphics;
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
    .map(({ at, isInHand }): Graphic => ({
      kind: 'pin',
      at,
      tone: isInHand ? 'good' : 'text',
      glyph: 'diamond',
      size: isInHand ? 12 : 9,
    }));
  return camera.center.length === 2 && camera.radius < WIDEST_FRAME * radius
    ? [frame, ...pins]
    : pins;
}

export function dragGraphic({ positions }: Round, { robot, at, destination }: Dragged): Graphic {
  const points = [positions[robot], destination?.at ?? at];
  return { kind: 'trace', points, arrow: true, stroke: 'text', width: 3.5 };
}
