// What helps the player to plan: where a claim snaps, and where it can send a robot.
import { FAR } from '../../src/adversary/situation.js';
import { outAlong } from '../../src/frozen/adversaries/greedy/axes.js';
import type { Destination } from '../../src/game/planning/destinations.js';
import type { Point } from '../../src/geometry/point.js';
import type { Round } from '../../src/simulation/record.js';
import type { Graphic } from '../scene/picture.js';

/** A robot that is being dragged, and the destination that it would be let go at. */
export interface Dragged {
  robot: number;
  at: Point;
  destination?: Destination;
}

/** The axes that a claim snaps to. */
export const guides = (round: Round, axes: Point[]): Graphic[] =>
  axes.flatMap((axis): Graphic[] => {
    const [near, far] = [1.12, FAR].map((radii) => outAlong(round, axis, radii));
    return [
      { kind: 'trace', points: [near, far], stroke: 'muted', width: 1, alpha: 0.3 },
      { kind: 'pin', at: far, tone: 'muted', glyph: 'dot', size: 5 },
    ];
  });

export function destinationGraphics(
  { positions }: Round,
  destinations: Destination[],
  dragged: Dragged | null,
): Graphic[] {
  const pins = destinations.map((each): Graphic => ({
    kind: 'pin',
    at: each.at,
    tone: 'text',
    glyph: 'diamond',
    size: each === dragged?.destination ? 17 : dragged ? 11 : 8,
  }));
  if (!dragged) return pins;
  const points = [positions[dragged.robot], dragged.destination?.at ?? dragged.at];
  return [...pins, { kind: 'trace', points, arrow: true, stroke: 'text', width: 3.5 }];
}
