import { maxBy } from '../../basics/lists.js';
import { boxCenter } from '../centers.js';
import { hullPoints } from '../hull.js';
import { along, comparePoints, distance, divide, norm, subtract, type Point } from '../point.js';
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

  /** The worst with this corner as `q`, or a bound on it that is no more than `enough`. */
  withCorner(corner: number, x: Point, enough = 0): Case {
    const z = x.map((own, k) => 2 * own - this.corners[corner][k]);
    const last = this.weightings[corner];
    const best = bestWeighting(this.corners, z, last.variance > 0 ? last : this.pair, enough);
    this.weightings[corner] = best;
    return { corner, z, weighting: best, excess: excessOf(best, z) };
  }

  worstFor(x: Point): Case {
    const { corners, weightings, lastWorst } = this;
    let worst = this.withCorner(lastWorst, x);
    const z = x.slice();
    for (let corner = 0; corner < corners.length; corner++) {
      for (let k = 0; k < x.length; k++) z[k] = 2 * x[k] - corners[corner][k];
      if (corner === lastWorst || excessOf(weightings[corner], z) <= worst.excess) continue;
      const found = this.withCorner(corner, x, worst.excess);
      if (found.excess > worst.excess) worst = found;
    }
    this.lastWorst = worst.corner;
    return worst;
  }
}
