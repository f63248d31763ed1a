// How far a point z can be from the centre of a ball around given corners, in that ball's radii.
//
// Call the most s. By duality s² − 1 is the least |z − mean|² / variance over all weightings of the
// corners. So any weighting gives an upper bound, and the best one names the ball:
//
//        z ●───────────● mean ───────────────● centre = mean + (mean − z) / excess
//
// The best has at most d + 1 corners, and is found as in Wolfe's method: take in the corner that is
// farthest outside the ball, and move the weights until they are best or one of them is 0.
import { dot, type Point } from '../point.js';

/** For corners of about unit size: below these, a squared gap and a simplex's height are rounding. */
const NO_GAP = 1e-29;
const FLAT = 1e-13;

export interface Weighting {
  support: Point[];
  weights: number[];
  mean: Point;
  variance: number;
}

function squaredGap(a: Point, b: Point): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += (a[k] - b[k]) * (a[k] - b[k]);
  return sum;
}

/** An upper bound on s² − 1. */
export function excessOf({ mean, variance }: Weighting, z: Point): number {
  const gap = squaredGap(z, mean);
  // On a corner the variance vanishes too.
  return gap < NO_GAP ? 0 : gap / variance;
}

export function weighting(support: Point[], weights: number[]): Weighting {
  const mean = support[0].slice();
  for (let i = 1; i < support.length; i++)
    for (let k = 0; k < mean.length; k++) mean[k] += weights[i] * (support[i][k] - support[0][k]);
  let variance = 0;
  for (let i = 0; i < support.length; i++) variance += weights[i] * squaredGap(support[i], mean);
  return { support, weights, mean, variance };
}

/** The weights of the point at `place`, where row i holds corner i + 1 on the first i + 1 axes. */
function weightsAt(rows: number[][], place: number[]): number[] {
  const weights = [1, ...place];
  for (let i = place.length - 1; i >= 0; i--) {
    weights[i + 1] /= rows[i][i];
    for (let j = 0; j < i; j++) weights[j + 1] -= weights[i + 1] * rows[i][j];
    weights[0] -= weights[i + 1];
  }
  return weights;
}

/** Takes from `vector` its parts along orthonormal axes, and returns them. */
function strip(vector: number[], axes: Point[]): number[] {
  const parts = axes.map(() => 0);
  // Twice, because one pass of Gram–Schmidt loses orthogonality on slivers.
  for (let pass = 0; pass < 2; pass++) {
    for (let j = 0; j < axes.length; j++) {
      const part = dot(vector, axes[j]);
      parts[j] += part;
      for (let k = 0; k < vector.length; k++) vector[k] -= part * axes[j][k];
    }
  }
  return parts;
}

/** The change to the best weights if they may be negative, and how much of it may be made. */
function bestChange(support: Point[], weights: number[], z: Point): [number[], number] {
  const offsetOf = (point: Point) => point.map((x, k) => x - support[0][k]);
  const [axes, rows, circumcenter]: [Point[], number[][], number[]] = [[], [], []];
  for (let i = 1; i < support.length; i++) {
    const edge = offsetOf(support[i]);
    const squared = dot(edge, edge);
    const row = strip(edge, axes);
    const height = Math.sqrt(dot(edge, edge));
    if (axes.length === z.length || height <= FLAT * Math.sqrt(squared)) {
      // The others can stand in for this corner at the same mean, so shift weight to raise the variance.
      const sign = squared > 2 * dot(row, circumcenter) ? 1 : -1;
      const others = weightsAt(rows, row);
      return [support.map((_, j) => sign * (j === i ? 1 : -(others[j] ?? 0))), Infinity];
    }
    circumcenter.push((squared / 2 - dot(row, circumcenter)) / height);
    rows.push([...row, height]);
    axes.push(edge.map((x) => x / height));
  }
  const across = offsetOf(z);
  const within = strip(across, axes);
  const apart = axes.length === z.length ? 0 : dot(across, across);
  const power = dot(within, within) + apart - 2 * dot(within, circumcenter);
  const size = dot(circumcenter, circumcenter);
  // The least excess e solves size · e² − power · e − apart = 0.
  const root = Math.sqrt(power * power + 4 * size * apart);
  const excess = power < 0 ? (2 * apart) / (root - power) : (power + root) / (2 * size);
  const best = within.map((x, j) => (x + excess * circumcenter[j]) / (1 + excess));
  return [weightsAt(rows, best).map((weight, i) => weight - weights[i]), 1];
}

/** The best weighting of these corners alone. */
function settle(support: Point[], weights: number[], z: Point): Weighting {
  while (support.length > 2) {
    const [change, most] = bestChange(support, weights, z);
    let [share, leaving] = [most, -1];
    for (let i = 0; i < change.length; i++) {
      if (weights[i] < -change[i] * share) [share, leaving] = [-weights[i] / change[i], i];
    }
    weights = weights.map((weight, i) => Math.max(0, weight + share * change[i]));
    if (leaving < 0) return weighting(support, weights);
    support = support.toSpliced(leaving, 1);
    weights = weights.toSpliced(leaving, 1);
  }
  // For two, s is constant on the ellipses with those foci, and the mean bisects the angle at z.
  const toFirst = Math.sqrt(squaredGap(z, support[0]));
  const toSecond = Math.sqrt(squaredGap(z, support[1]));
  return weighting(support, [toSecond / (toFirst + toSecond), toFirst / (toFirst + toSecond)]);
}

/** The corner that is farthest outside the weighting's ball, if any is. */
function outlier(corners: readonly Point[], { mean, variance }: Weighting, z: Point, e: number) {
  let worst = e * variance;
  let found: Point | null = null;
  for (const corner of corners) {
    let reach = 0;
    for (let k = 0; k < z.length; k++) {
      const offset = corner[k] - mean[k];
      reach += offset * (e * offset + 2 * (z[k] - mean[k]));
    }
    if (reach <= worst) continue;
    worst = reach;
    found = corner;
  }
  return found;
}

/** The weighting of least excess, or the first that is found with no more than `enough`. */
export function bestWeighting(
  corners: readonly Point[],
  z: Point,
  start: Weighting,
  enough = 0,
): Weighting {
  const settled = settle(start.support, start.weights, z);
  let best = excessOf(settled, z) <= excessOf(start, z) ? settled : start;
  for (let excess = excessOf(best, z); excess > enough;) {
    const corner = outlier(corners, best, z, excess);
    if (!corner || best.support.includes(corner)) break;
    const next = settle([...best.support, corner], [...best.weights, 0], z);
    if (!(excessOf(next, z) < excess)) break;
    [best, excess] = [next, excessOf(next, z)];
  }
  return best;
}
