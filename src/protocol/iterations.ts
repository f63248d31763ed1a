import { BOUND } from './rules.js';
import type { Setup } from './setup.js';

// Counted by repeated multiplication: a logarithm's last bit differs between engines.
function stepsToShrink(size: number, rate: number, epsilon: number): number {
  let steps = 0;
  for (; size > epsilon && size > 1e-300; steps++) size *= rate;
  return steps;
}

/**
 * How many iterations bring robots within `radius` to within ε, at the rule's published rate.
 * For BallMidpoint, and for a rule that promises nothing, that is max(0, ⌈2·log₂(R/ε)⌉).
 */
export function iterationsFor(
  radius: number,
  { rule, epsilon, n, dimension }: Pick<Setup, 'rule' | 'epsilon' | 'n' | 'dimension'>,
): number {
  if (radius <= epsilon) return 0;
  const halvings = (size: number) => stepsToShrink(size, 0.5, epsilon);
  const { contraction } = rule;
  switch (contraction?.measure) {
    case 'diameter':
      // A diameter is at most 2R, and by Jung's theorem a radius is under 1/√2 of it.
      return stepsToShrink(radius * Math.SQRT2, contraction.rate(n, dimension), epsilon);
    case 'turn':
      return dimension * halvings(radius * Math.sqrt(dimension));
    case 'box':
      return halvings(radius * Math.sqrt(dimension));
    default: {
      const rate = (contraction && rule.witness?.radius(dimension)) ?? BOUND;
      // 1/√2 is no double, and its powers would miss a count that ε is exactly on.
      return rate === BOUND
        ? Math.min(2 * halvings(radius), 2 * halvings(radius * BOUND) + 1)
        : stepsToShrink(radius, rate, epsilon);
    }
  }
}
