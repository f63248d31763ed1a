import { FAR } from '../../adversary/situation.js';
import { maxBy } from '../../basics/lists.js';
import { outAlong, suggestedAxes } from '../../frozen/adversaries/greedy/axes.js';
import { toHuddles } from '../../geometry/huddles.js';
import { distance, dot, subtract, type Point } from '../../geometry/point.js';
import type { Configuration } from './plan.js';

/** The places that attract a claim: the robots, and the axes that they suggest. */
export class SnapPoints {
  readonly places: Point[];
  /** The robots' places, and the goal's. */
  readonly stops: Point[];
  readonly axes: Point[];
  /** The far end of each axis. */
  readonly rim: Point[];

  /** `extras` attract like robots, and are stepped to after them. */
  constructor(
    private readonly configuration: Configuration,
    extras: readonly Point[] = [],
  ) {
    const angleOf = ([x, y = 0]: Point) => (Math.atan2(y, x) + 2 * Math.PI + 1e-9) % (2 * Math.PI);
    // A robot at the very centre has no angle, and comes last.
    const fromCenter = (place: Point) =>
      distance(place, configuration.center) < 1e-6 * configuration.radius
        ? 2 * Math.PI
        : angleOf(subtract(place, configuration.center));
    this.places = toHuddles(configuration.positions).places.toSorted(
      (a, b) => fromCenter(a) - fromCenter(b),
    );
    this.stops = [...this.places, ...extras];
    this.axes = suggestedAxes(configuration.positions, configuration).toSorted(
      (a, b) => angleOf(a) - angleOf(b),
    );
    this.rim = this.axes.map((axis) => outAlong(configuration, axis, FAR));
  }

  /** `gap` measures on screen, since a pixel is worth very different lengths across the arena. */
  snap(point: Point, gap: (a: Point, b: Point) => number, reach: number, hasBand = true): Point {
    const { center, radius } = this.configuration;
    const radii = distance(point, center) / radius;
    const outward = this.axes.filter((axis) => dot(axis, subtract(point, center)) > 0);
    const onAxes =
      radii > 1 ? outward.map((axis) => outAlong(this.configuration, axis, radii)) : [];
    for (const spots of [this.stops, hasBand ? this.rim : [], onAxes]) {
      const nearest = maxBy(spots, (spot) => -gap(spot, point));
      if (spots.length > 0 && gap(nearest, point) <= reach) return nearest;
    }
    return point;
  }

  /** The spot after or before the one nearest to `point`, counter-clockwise; that one if not on it. */
  step(spots: 'places' | 'stops' | 'rim', point: Point, direction: 1 | -1): Point {
    const list = this[spots];
    if (list.length === 0) return point;
    const nearest = maxBy(list, (spot) => -distance(spot, point));
    if (distance(nearest, point) > 1e-6 * this.configuration.radius) return nearest;
    return list[(list.indexOf(nearest) + direction + list.length) % list.length];
  }
}
