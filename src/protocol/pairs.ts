import { isFinitePoint, samePoint, type Point } from '../geometry/point.js';
import type { Setup } from './setup.js';

/** The paper's (j, vⱼ): a value and the node that it is from. */
export interface Pair {
  from: number;
  value: Point;
}

export const valuesOf = (pairs: readonly Pair[]): Point[] => pairs.map((pair) => pair.value);

export const bySender = (a: Pair, b: Pair): number => a.from - b.from;

/** Anything else is no position, and counts as silence. */
export const isValue = (setup: Pick<Setup, 'dimension'>, value: Point): boolean =>
  value.length === setup.dimension && isFinitePoint(value);

export const isNode = ({ n }: Pick<Setup, 'n'>, id: number): boolean =>
  Number.isInteger(id) && id >= 0 && id < n;

export const isPair = (setup: Pick<Setup, 'n' | 'dimension'>, { from, value }: Pair): boolean =>
  isNode(setup, from) && isValue(setup, value);

/** Whether a reported set could be some correct robot's: enough values, one for each sender. */
export const isPlausibleSet = (setup: Setup, pairs: readonly Pair[]): boolean =>
  pairs.length >= setup.n - setup.t &&
  pairs.every((pair) => isPair(setup, pair)) &&
  new Set(pairs.map((pair) => pair.from)).size === pairs.length;

export const samePairs = (a: readonly Pair[], b: readonly Pair[]): boolean =>
  // Stryker disable next-line ConditionalExpression: a shortcut
  a === b ||
  (a.length === b.length &&
    a.every((pair, i) => pair.from === b[i].from && samePoint(pair.value, b[i].value)));
