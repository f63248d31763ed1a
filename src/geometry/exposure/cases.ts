import { boxCenter } from '../centers.js';
import { hullPoints } from '../hull.js';
import { along, comparePoints, distance, divide, maxBy, norm, subtract } from '../point.js';
import type { Point } from '../point.js';
import { bestWeighting, excessOf, weighting, type Weighting } from './weighting.js';

/** A common point `q`, and the ball that is worst with it. The exposure is √(1 + excess) / 2. */
export interface Case {
  corner: number;
  /** The mirror image of `q` in the point that is judged. */
  z: Point;
  weighting: Weighting;
  excess: number;
}

/** All that may be true of the other robots, given one safe area. It works at unit size. */
export class Cases {
  /** In an order that does not depend on the one given. */
  readonly vertices: Point[];
  readonly origin: Point;
  readonly size: number;
  readonly corners: Point[];
  /** The last for each corner. For a point near the last one, most rule their corner out at once. */
  private readonly weightings: Weighting[];
  private readonly pair: Weighting;
  private lastWorst = 0;

  constructor(vertices: readonly Point[]) {
    this.vertices = hullPoints(vertices).toSorted(comparePoints);
    this.origin = boxCenter(this.vertices);
    this.size = distance(
      maxBy(this.vertices, (vertex) => distance(vertex, this.origin)),
      this.origin,
    );
    const corners = (this.corners = this.vertices.map((vertex) => this.toUnit(vertex)));
    const end = maxBy(corners, norm);
    this.pair = weighting([end, maxBy(corners, (other) => distance(other, end))], [0.5, 0.5]);
    this.weightings = corners.map(() => this.pair);
  }

  toUnit(point: Point): Point {
    return divide(subtract(point, this.origin), this.size);
  }

  fromUnit(point: Point): Point {
    return along(this.origin, point, this.size);
  }

  worstFor(x: Point): Case {
    const { corners, weightings } = this;
    let worst: Case | null = null;
    const z = x.slice();
    for (let turn = 0; turn < corners.length; turn++) {
      const corner = (this.lastWorst + turn) % corners.length;
      for (let k = 0; k < x.length; k++) z[k] = 2 * x[k] - corners[corner][k];
      if (worst && excessOf(weightings[corner], z) <= worst.excess) continue;
      const start = weightings[corner].variance > 0 ? weightings[corner] : this.pair;
      weightings[corner] = bestWeighting(corners, z, start, worst?.excess);
      const excess = excessOf(weightings[corner], z);
      if (!worst || excess > worst.excess)
        worst = { corner, z: z.slice(), weighting: weightings[corner], excess };
    }
    this.lastWorst = worst!.corner;
    return worst!;
  }
}
