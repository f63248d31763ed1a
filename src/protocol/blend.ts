// A rule with no code: a weighted mean of named points of the safe area.
import { keysOf } from '../basics/keys.js';
import { hullPoints } from '../geometry/hull.js';
import { mean, weightedMean, type Point } from '../geometry/point.js';
import { RULE_TABLE, type AreaRule } from './rules.js';

const INGREDIENTS = {
  'ball-midpoint': RULE_TABLE['ball-midpoint'],
  centroid: RULE_TABLE.centroid,
  'corner-mean': {
    reads: 'area',
    next: ({ vertices }) => mean(hullPoints(vertices)),
    // Stryker disable next-line StringLiteral: only the whole blend's promise is read
    staysIn: 'hull',
    contraction: null,
  },
  'mid-extremes': RULE_TABLE['mid-extremes'],
  'area-box': RULE_TABLE['area-box'],
} satisfies Record<string, AreaRule>;

export type Ingredient = keyof typeof INGREDIENTS;
export const INGREDIENT_NAMES = keysOf(INGREDIENTS);

/** How many parts of each. At least one must be above 0. */
export type Blend = Partial<Record<Ingredient, number>>;

export const partsOf = (blend: Blend): [Ingredient, number][] =>
  INGREDIENT_NAMES.flatMap((name): [Ingredient, number][] =>
    blend[name] ? [[name, blend[name]]] : [],
  );

/** Each point lies in its own rule's witness ball, so their mean lies in the mean of those balls. */
export function blendRule(blend: Blend): AreaRule {
  const rules = partsOf(blend).map(([name]): AreaRule => INGREDIENTS[name]);
  const weights = partsOf(blend).map(([, weight]) => weight);
  const mix = (pointOf: (rule: AreaRule) => Point) => weightedMean(rules.map(pointOf), weights);
  const radius = (dimension: number) => mix(({ witness }) => [witness?.radius(dimension) ?? 1])[0];
  return {
    reads: 'area',
    next: (area, context) => mix((rule) => rule.next(area, context)),
    staysIn: 'hull',
    contraction:
      radius(2) < 1 ? { measure: 'radius', rate: (_, d) => radius(d), by: 'project' } : null,
    witness: { center: (old, q) => mix(({ witness }) => witness?.center(old, q) ?? old), radius },
    mostDimensions: 2,
    needsAxes: rules.some(({ needsAxes }) => needsAxes),
  };
}
