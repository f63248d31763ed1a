import { eliminate } from '../elimination.js';
import { bitLength, commonUnit, exactDot, roundQuotient } from '../exact.js';
import { timesPowerOfTwo, toIntegers } from '../exact.js';
import type { Ball, Point } from '../point.js';
import { DOUBT, type Cluster, type Sphere } from './cluster.js';

/** The support's first point and the edges from it, as integers times 2^`unit`. */
function edgesOf(corners: readonly Point[]) {
  const unit = commonUnit(corners);
  const base = toIntegers(corners[0], unit);
  const edges = corners
    .slice(1)
    .map((corner) => toIntegers(corner, unit).map((x, k) => x - base[k]));
  return { unit, base, edges };
}

/** Weights on the support, from those on the edges in one column of solved rows. */
function weightsIn(rows: readonly bigint[][], column: number, scale: bigint): bigint[] {
  const others = rows.map((row) => row[column]);
  return [others.reduce((rest, weight) => rest - weight, scale), ...others];
}

/** The centre is base + Σ λ·edge, where 2·(edge · edge')·λ = |edge|². */
const equationsOf = (edges: readonly bigint[][]): bigint[][] =>
  edges.map((a) => [...edges.map((b) => 2n * exactDot(a, b)), exactDot(a, a)]);

export class ExactSphere implements Sphere<ExactSphere> {
  readonly localCenter: Point;
  readonly localRadiusSquared: number;
  /** Each support point's weight in the centre, times `scale`. */
  private readonly weights: bigint[];
  private readonly unit: number;
  private readonly base: bigint[];
  /** From `base` to the centre, times `scale`. */
  private readonly offset: bigint[];
  private readonly scale: bigint;
  readonly support: number[];

  /** A point that depends on those before it is left out of the support. */
  private constructor(
    private readonly cluster: Cluster,
    wanted: number[],
  ) {
    const { unit, base, edges } = edgesOf(wanted.map((index) => cluster.points[index]));
    const first = eliminate(equationsOf(edges));
    const independent = first.pivots.filter((column) => column < edges.length);
    const kept = independent.map((column) => edges[column]);
    const { rows, scale } = kept.length < edges.length ? eliminate(equationsOf(kept)) : first;
    this.support = [wanted[0], ...independent.map((column) => wanted[column + 1])];
    [this.unit, this.base, this.scale] = [unit, base, scale];
    this.weights = weightsIn(rows, kept.length, scale);
    this.offset = base.map((_, k) =>
      kept.reduce((sum, edge, j) => sum + this.weights[j + 1] * edge[k], 0n),
    );
    this.localCenter = cluster
      .localPoint(wanted[0])
      .map((x, k) => x + roundQuotient(this.offset[k], scale, unit - cluster.localExponent));
    this.localRadiusSquared = cluster.distanceSquared(wanted[0], this.localCenter);
  }

  /** The smallest ball of some of these points. */
  static from(cluster: Cluster, guess: number[]): ExactSphere {
    const sphere = new ExactSphere(cluster, guess);
    const kept = sphere.support.filter((_, position) => sphere.weights[position] >= 0n);
    return kept.length < sphere.support.length ? ExactSphere.from(cluster, kept) : sphere;
  }

  excludes(index: number): boolean {
    const { cluster, unit, base, localRadiusSquared } = this;
    const excess = cluster.distanceSquared(index, this.localCenter) - localRadiusSquared;
    if (Math.abs(excess) > DOUBT * (1 + localRadiusSquared)) return excess > 0;
    if (this.support.includes(index)) return false;
    const finer = Math.min(unit, commonUnit([cluster.points[index]]));
    const shift = BigInt(unit - finer);
    const edge = toIntegers(cluster.points[index], finer).map((x, k) => x - (base[k] << shift));
    return exactDot(edge, edge) * this.scale > (2n * exactDot(edge, this.offset)) << shift;
  }

  firstToLeave(outlier: number): number {
    const { edges } = edgesOf(
      [...this.support, outlier].map((index) => this.cluster.points[index]),
    );
    const count = edges.length - 1;
    const matrix = equationsOf(edges);
    const { rows, scale } = eliminate(matrix.slice(0, count));
    const [losses, weights] = [weightsIn(rows, count, scale), weightsIn(rows, count + 1, scale)];
    const leftOver = (column: number, solved: bigint[]) =>
      matrix[count][column] * scale - exactDot(solved.slice(1), matrix[count]);
    // The outlier's own weight when each thing happens, as a fraction.
    let [top, bottom] = [leftOver(count + 1, weights), leftOver(count, losses)];
    let leaving = -1;
    losses.forEach((loss, position) => {
      if (loss > 0n && weights[position] * bottom < top * loss)
        [top, bottom, leaving] = [weights[position], loss, position];
    });
    return leaving;
  }

  with(index: number): ExactSphere {
    return new ExactSphere(this.cluster, [...this.support, index]);
  }

  without(position: number): ExactSphere {
    return new ExactSphere(this.cluster, this.support.toSpliced(position, 1));
  }

  round(): Ball {
    const { offset, scale, base, unit } = this;
    const squared = exactDot(offset, offset);
    const size = (bitLength(squared) >> 1) - bitLength(scale);
    const reduced = Math.sqrt(roundQuotient(squared, scale * scale, -2 * size));
    return {
      center: offset.map((x, k) => roundQuotient(x + base[k] * scale, scale, unit)),
      radius: timesPowerOfTwo(reduced, size + unit),
    };
  }
}
