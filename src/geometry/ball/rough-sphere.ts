import { dot, type Ball, type Point } from '../point.js';
import { timesPowerOfTwo } from '../exact.js';
import type { Cluster, Sphere } from './cluster.js';

/** Of a squared radius. It is above the rounding noise, and well below what `smallestBall` promises. */
const TOLERANCE = 2e-13;

/** An edge from the first support point: its shares of the earlier axes, and the axis that is left. */
interface Edge {
  shares: number[];
  axis: Point;
  axisSquared: number;
}

/** In doubles. Each is built on the sphere with one point fewer, so a new point costs one Gram–Schmidt step. */
export class RoughSphere implements Sphere<RoughSphere> {
  readonly localRadiusSquared: number;
  private tried: { index: number; edge: Edge } | null = null;

  private constructor(
    private readonly cluster: Cluster,
    readonly support: number[],
    readonly localCenter: Point,
    private readonly edges: Edge[],
    /** How far the centre is along each axis. */
    private readonly steps: number[],
    private readonly earlier: RoughSphere | null,
  ) {
    this.localRadiusSquared = cluster.distanceSquared(support[0], localCenter);
  }

  static at(cluster: Cluster, index: number): RoughSphere {
    return new RoughSphere(cluster, [index], cluster.localPoint(index), [], [], null);
  }

  excludes(index: number): boolean {
    return this.excessOf(index) > this.localRadiusSquared * TOLERANCE;
  }

  firstToLeave(outlier: number): number {
    const edge = this.edgeTo(outlier);
    const [weights, losses] = [this.weightsOf(this.steps), this.weightsOf(edge.shares)];
    const isFull = this.edges.length === this.cluster.dimension;
    let soonest = isFull ? Infinity : this.excessOf(outlier) / (2 * edge.axisSquared);
    let leaving = -1;
    losses.forEach((loss, position) => {
      if (loss > TOLERANCE && weights[position] / loss < soonest)
        [soonest, leaving] = [weights[position] / loss, position];
    });
    return this.support.length > 1 ? leaving : -1;
  }

  with(index: number): RoughSphere {
    const edge = this.edgeTo(index);
    const step = this.excessOf(index) / (2 * edge.axisSquared);
    const center = this.localCenter.map((x, k) => x + step * edge.axis[k]);
    const { cluster, support, edges, steps } = this;
    return new RoughSphere(
      cluster,
      [...support, index],
      center,
      [...edges, edge],
      [...steps, step],
      this,
    );
  }

  without(position: number): RoughSphere {
    const rest = this.support.toSpliced(position, 1);
    const start = position === 0 ? RoughSphere.at(this.cluster, rest[0]) : this.firstOf(position);
    return rest.slice(start.support.length).reduce((sphere, index) => sphere.with(index), start);
  }

  /** Null unless the points prove it the smallest, to within the tolerance. */
  round(): Ball | null {
    const { cluster, support, localCenter, localRadiusSquared } = this;
    const weights = this.weightsOf(this.steps).map((weight) => Math.max(0, weight));
    const total = weights.reduce((sum, weight) => sum + weight);
    const points = support.map((index) => cluster.localPoint(index));
    const mixed = localCenter.map(
      (x, k) => points.reduce((sum, point, i) => sum + weights[i] * (point[k] - x), 0) / total,
    );
    const slack = localRadiusSquared * TOLERANCE;
    const isSmallest =
      dot(mixed, mixed) <= slack * TOLERANCE &&
      support.every((index) => Math.abs(this.excessOf(index)) <= slack) &&
      cluster.worstOutlier(this) < 0;
    const scaled = (x: number) => timesPowerOfTwo(x, cluster.localExponent);
    const center = localCenter.map((x, k) => cluster.points[0][k] + scaled(x));
    const radius = scaled(Math.sqrt(localRadiusSquared));
    return isSmallest && center.every(Number.isFinite) ? { center, radius } : null;
  }

  private firstOf(count: number): RoughSphere {
    return this.support.length > count ? this.earlier!.firstOf(count) : this;
  }

  private excessOf(index: number): number {
    return this.cluster.distanceSquared(index, this.localCenter) - this.localRadiusSquared;
  }

  private edgeTo(index: number): Edge {
    if (this.tried?.index === index) return this.tried.edge;
    const base = this.cluster.localPoint(this.support[0]);
    const axis = this.cluster.localPoint(index).map((x, k) => x - base[k]);
    const shares = this.edges.map((other) => {
      const share = dot(axis, other.axis) / other.axisSquared;
      for (let k = 0; k < axis.length; k++) axis[k] -= share * other.axis[k];
      return share;
    });
    this.tried = { index, edge: { shares, axis, axisSquared: dot(axis, axis) } };
    return this.tried.edge;
  }

  /** From shares of the axes to weights on the support, which sum to 1. */
  private weightsOf(shares: readonly number[]): number[] {
    const weights = [1, ...shares];
    for (let i = shares.length - 1; i >= 0; i--) {
      const earlier = this.edges[i].shares;
      for (let j = 0; j < i; j++) weights[j + 1] -= weights[i + 1] * earlier[j];
      weights[0] -= weights[i + 1];
    }
    return weights;
  }
}
