import { range } from '../../basics/lists.js';
import { skipWeight, toHuddles } from '../huddles.js';
import { comparePoints, type Point } from '../point.js';
import { Boundary } from './boundary.js';
import { Cloud, Direction } from './cloud.js';
import { fanOf, IN_LINE, type Fan } from './fan.js';
import { cutBox, tidy } from './polygon.js';
import { sketchOf } from './sketch.js';

/** The outward normal points left, down, right and up in turn. */
const QUARTERS = [2, 3, 0, 1];

/**
 * Safe areas of many subsets of one set of points in the plane, with the same bits as `safeArea`.
 *
 * The order in which a turning line meets the points is the same in every subset. It is found once,
 * and each area is then one walk along it that passes over the absent points.
 */
export class AreaFamily {
  private readonly cloud: Cloud;
  private readonly placeOf = new Map<Point, number>();
  private readonly fans: (Fan | undefined)[];
  private readonly heights: Float64Array;
  private readonly pool: Boundary[] = [];

  constructor(points: readonly Point[]) {
    const sorted = points.toSorted(comparePoints);
    const { places, placeOf } = toHuddles(sorted);
    sorted.forEach((point, i) => this.placeOf.set(point, placeOf[i]));
    this.heights = Float64Array.from(places, ([, y]) => y);
    this.fans = places.map(() => undefined);
    this.cloud = new Cloud(
      places,
      new Int32Array(places.length),
      sketchOf(places, { mayShear: false }),
    );
  }

  /** Null unless the points are the very objects that the family was made from. */
  areaOf(points: readonly Point[], drop: number): Point[] | null {
    const { cloud } = this;
    cloud.weights.fill(0);
    for (const point of points) {
      const place = this.placeOf.get(point);
      if (place === undefined) return null;
      cloud.weights[place]++;
    }
    if (drop >= points.length) return [];
    const { box, lines } = this.walk(drop);
    return tidy(cutBox(cloud, box, (quarter, cut) => lines[quarter].forEach(cut)));
  }

  private walk(drop: number): { box: Boundary[]; lines: Boundary[][] } {
    const { cloud, pool, heights } = this;
    const { places, weights } = cloud;
    const onLine: number[] = [];
    let used = 0;
    const box: Boundary[] = [];
    const lines: Boundary[][] = [];
    let pivot = skipWeight(range(places.length), weights, drop);
    let spare = drop;
    for (let place = 0; place < pivot; place++) spare -= weights[place];
    const beginQuarter = () => {
      box.push(new Boundary(cloud, pivot, Direction.of(QUARTERS[box.length], 0)));
      lines.push([]);
    };

    // Along the line, higher indices lie ahead in the first half turn, and behind in the second.
    for (const ahead of [1, -1]) {
      beginQuarter();
      let fan = this.fan(pivot);
      for (let position = 0; position < fan.steps.length;) {
        const met = fan.steps[position];
        if (weights[met] === 0) {
          position += 2;
          continue;
        }
        if (box.length % 2 === 1 && (met - pivot) * (heights[met] - heights[pivot]) > 0)
          beginQuarter();

        // The places on the line, from the front: those ahead of the pivot now pass outside.
        const isAlone = fan.steps[position + 1] !== IN_LINE;
        const end = isAlone ? position + 2 : fan.after[met];
        let count = 0;
        for (let k = position - 2; k < end; k += 2) {
          const place = k < position ? pivot : fan.steps[k];
          if (weights[place] === 0) continue;
          if ((place - pivot) * ahead < 0) spare += weights[place];
          let slot = count++;
          for (; slot > 0 && (place - onLine[slot - 1]) * ahead > 0; slot--)
            onLine[slot] = onLine[slot - 1];
          onLine[slot] = place;
        }
        let slot = 0;
        while (weights[onLine[slot]] <= spare) spare -= weights[onLine[slot++]];
        const next = onLine[slot];
        if ((next - pivot) * ahead > 0) {
          pool[used] = pool[used]?.become(pivot, next) ?? new Boundary(cloud, pivot, next);
          lines[lines.length - 1].push(pool[used++]);
        }
        if (next === pivot) position = end;
        else if (isAlone) position = fan.steps[position + 1] ||= this.fan(next).after[pivot];
        else position = this.fan(next).after[pivot];
        fan = this.fan(next);
        pivot = next;
      }
      if (box.length % 2 === 1) beginQuarter();
    }
    return { box, lines };
  }

  private fan(hub: number): Fan {
    return (this.fans[hub] ??= fanOf(this.cloud, hub));
  }
}
