import { farthestPair, span } from '../geometry/extent.js';
import { maxBy, mean, midpoint, type Point } from '../geometry/point.js';
import type { Area } from './area-cache.js';

export const RULE_NAMES = [
  'ball-midpoint',
  'mid-extremes',
  'mendes-herlihy',
  'vaidya-garg',
  'box-midpoint',
  'mean',
] as const;
export type RuleName = (typeof RULE_NAMES)[number];

/** The paper's bound on the ratio of a round. */
export const BOUND = Math.SQRT1_2;

/** What shrinks each round: the radius, the diameter, one coordinate's range in turn, or all. */
export type Measure = 'radius' | 'diameter' | 'turn' | 'box';

interface Promises {
  /** The region of the correct robots that no move leaves. */
  staysIn: 'hull' | 'box' | null;
  contraction: { measure: Measure; rate(n: number, dimension: number): number } | null;
}

/** How a robot picks its next position, and from what. */
export type Rule = Promises &
  (
    | { reads: 'area'; next(area: Area, axis: number): Point }
    | { reads: 'reports'; next(safePoints: Point[]): Point }
    | { reads: 'view'; next(values: Point[], drop: number): Point | null }
  );

function trimmedMidpoint(values: Point[], drop: number): Point | null {
  if (2 * drop >= values.length) return null;
  const columns = values[0].map((_, axis) => values.map((v) => v[axis]).toSorted((a, b) => a - b));
  return midpoint(
    columns.map((column) => column[drop]),
    columns.map((column) => column[values.length - 1 - drop]),
  );
}

export const RULES: Record<RuleName, Rule> = {
  'ball-midpoint': {
    reads: 'area',
    next: (area) => area.ball.center,
    staysIn: 'hull',
    contraction: { measure: 'radius', rate: (_, dimension) => (dimension === 1 ? 0.5 : BOUND) },
  },
  'mid-extremes': {
    reads: 'area',
    next: (area) => midpoint(...farthestPair(area.vertices)),
    staysIn: 'hull',
    contraction: {
      measure: 'diameter',
      rate: (_, dimension) => (dimension === 1 ? 0.5 : Math.sqrt(7 / 8)),
    },
  },
  'mendes-herlihy': {
    reads: 'area',
    next: ({ vertices }, axis) =>
      midpoint(
        maxBy(vertices, (vertex) => -vertex[axis]),
        maxBy(vertices, (vertex) => vertex[axis]),
      ),
    staysIn: 'hull',
    contraction: { measure: 'turn', rate: () => 0.5 },
  },
  'vaidya-garg': {
    reads: 'reports',
    next: mean,
    staysIn: 'hull',
    contraction: { measure: 'diameter', rate: (n) => 1 - 1 / n },
  },
  'box-midpoint': {
    reads: 'view',
    next: trimmedMidpoint,
    staysIn: 'box',
    contraction: { measure: 'box', rate: () => 0.5 },
  },
  mean: { reads: 'view', next: mean, staysIn: null, contraction: null },
};

export function rangeAlong(points: readonly Point[], axis: number): number {
  const [low, high] = span(points, axis);
  return high - low;
}
