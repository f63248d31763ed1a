import { keysOf } from '../basics/keys.js';
import { maxBy } from '../basics/lists.js';
import { boxCenter, centroid, steinerPoint } from '../geometry/centers.js';
import { jungBound, jungPoint, MOST_JUNG_DIMENSIONS } from '../geometry/exposure/jung-point.js';
import { farthestPair, span } from '../geometry/extent.js';
import { mean, midpoint, weightedMean, type Point } from '../geometry/point.js';
import type { Area } from './area-cache.js';

/** The paper's bound on the ratio of a round. */
export const BOUND = Math.SQRT1_2;

/** What shrinks each round: the radius, the diameter, one coordinate's range in turn, or all. */
export type Measure = 'radius' | 'diameter' | 'turn' | 'box';

/** The paper, the works that it cites, or this project, whose proofs are not peer reviewed. */
export type Prover = 'paper' | 'published' | 'project';

/** A proved bound on every round. */
interface Contraction {
  measure: Measure;
  rate(n: number, dimension: number): number;
  by: Prover;
  /** A better bound for the synchronous network. It is shown, while the checks hold runs to `rate`. */
  synchronous?: { rate(n: number, t: number): number; by: Prover };
}

interface Promises {
  /** The region of the correct robots that no move leaves. */
  staysIn: 'hull' | 'box' | null;
  contraction: Contraction | null;
  /**
   * A ball that holds every new position, given the old ball's centre and a point `q` of all safe
   * areas. Its radius is a share of the old one. Without it, only the old ball is known to.
   */
  witness?: { center(old: Point, q: Point): Point; radius(dimension: number): number };
  /** Without it, any that a safe area can be computed in. */
  mostDimensions?: number;
  /** The robots must agree on which way is north. */
  needsAxes?: boolean;
}

/** What a rule may know besides its safe area. */
export interface Context {
  /** The view that the area came from. */
  values: Point[];
  round: number;
  /** The coordinate whose turn it is. */
  axis: number;
}

export type AreaRule = Promises & { reads: 'area'; next(area: Area, context: Context): Point };

/** How a robot picks its next position, and from what. */
export type Rule =
  | AreaRule
  | (Promises & { reads: 'reports'; next(safePoints: Point[]): Point })
  | (Promises & { reads: 'view'; next(values: Point[], drop: number): Point | null });

/** Robots with one view share its area, and so the work of finding a point in it. */
function oncePerArea(pointOf: (vertices: Point[]) => Point): AreaRule['next'] {
  const known = new WeakMap<Area, Point>();
  return (area) => known.get(area) ?? known.set(area, pointOf(area.vertices)).get(area)!;
}

/** For a rule whose witness ball is all of its proof. */
const byWitness = (
  by: Prover,
  center: (old: Point, q: Point) => Point,
  radius: (dimension: number) => number,
) =>
  ({
    reads: 'area',
    staysIn: 'hull',
    contraction: {
      measure: 'radius',
      rate: (_: number, dimension: number) => radius(dimension),
      by,
    },
    witness: { center, radius },
  }) as const;

function trimmedMidpoint(values: Point[], drop: number): Point | null {
  if (2 * drop >= values.length) return null;
  const columns = values[0].map((_, axis) => values.map((v) => v[axis]).toSorted((a, b) => a - b));
  return midpoint(
    columns.map((column) => column[drop]),
    columns.map((column) => column[values.length - 1 - drop]),
  );
}

export const RULE_TABLE = {
  'ball-midpoint': {
    reads: 'area',
    next: (area) => area.ball.center,
    staysIn: 'hull',
    contraction: {
      measure: 'radius',
      rate: (_, dimension) => (dimension === 1 ? 0.5 : BOUND),
      by: 'paper',
    },
    witness: { center: midpoint, radius: () => BOUND },
  },
  'mid-extremes': {
    reads: 'area',
    next: (area) => midpoint(...farthestPair(area.vertices)),
    staysIn: 'hull',
    contraction: {
      measure: 'diameter',
      rate: (_, dimension) => (dimension === 1 ? 0.5 : Math.sqrt(7 / 8)),
      by: 'published',
    },
    // With the two points D apart, |m − c|² ≤ R² − D²/4 and |m − q|² ≤ 3D²/4. Weigh these 3 to 1.
    witness: {
      center: (old, q) => midpoint(old, midpoint(old, q)),
      radius: () => Math.sqrt(3) / 2,
    },
  },
  'mendes-herlihy': {
    reads: 'area',
    next: ({ vertices }, { axis }) =>
      midpoint(
        maxBy(vertices, (vertex) => -vertex[axis]),
        maxBy(vertices, (vertex) => vertex[axis]),
      ),
    staysIn: 'hull',
    contraction: { measure: 'turn', rate: () => 0.5, by: 'published' },
    needsAxes: true,
  },
  'vaidya-garg': {
    reads: 'reports',
    next: mean,
    staysIn: 'hull',
    contraction: {
      measure: 'diameter',
      rate: (n) => 1 - 1 / n,
      by: 'published',
      // Every robot of our variant averages all the correct reports, and at most t others.
      synchronous: { rate: (n, t) => t / n, by: 'project' },
    },
  },
  'box-midpoint': {
    reads: 'view',
    next: trimmedMidpoint,
    staysIn: 'box',
    contraction: { measure: 'box', rate: () => 0.5, by: 'published' },
    needsAxes: true,
  },
  mean: { reads: 'view', next: mean, staysIn: null, contraction: null },
  // docs/faster-rules.md proves the bounds of the next four.
  'jung-point': {
    ...byWitness('project', midpoint, jungBound),
    next: oncePerArea(jungPoint),
    mostDimensions: MOST_JUNG_DIMENSIONS,
  },
  'steiner-point': {
    ...byWitness('project', midpoint, (dimension) => (dimension === 1 ? 0.5 : 2 / Math.PI)),
    next: oncePerArea(steinerPoint),
    mostDimensions: 2,
  },
  centroid: {
    ...byWitness(
      'project',
      (old, q) => weightedMean([old, q], [2, 1]),
      () => 2 / 3,
    ),
    next: oncePerArea(centroid),
    mostDimensions: 2,
  },
  'area-box': {
    // Each coordinate is within R/2 of that of the ball's centre.
    ...byWitness('project', midpoint, (dimension) => Math.sqrt(dimension) / 2),
    next: ({ vertices }: Area) => boxCenter(vertices),
    contraction: { measure: 'box', rate: () => 0.5, by: 'project' },
    mostDimensions: 2,
    needsAxes: true,
  },
} satisfies Record<string, Rule>;

export type RuleName = keyof typeof RULE_TABLE;
/** The built-in rules. An entry here is all that a new one needs. */
export const RULES: Record<RuleName, Rule> = RULE_TABLE;
export const RULE_NAMES: readonly RuleName[] = keysOf(RULE_TABLE);

export function rangeAlong(points: readonly Point[], axis: number): number {
  const [low, high] = span(points, axis);
  return high - low;
}
