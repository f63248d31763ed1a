import fc from 'fast-check';

const small = fc.integer({ min: -4, max: 4 });
const real = fc.integer({ min: -(2 ** 30), max: 2 ** 30 }).map((x) => x / 1e9);

/** Point sets of the kinds that break floating-point geometry. */
export function clouds(dimension, minLength, maxLength) {
  const point = (part) => fc.array(part, { minLength: dimension, maxLength: dimension });
  const list = (item) => fc.array(item, { minLength, maxLength, size: 'max' });
  const shapes = fc.oneof(
    list(point(real)),
    list(point(small)),
    list(point(small.map((x) => x / 10))),
    fc.array(point(real), { minLength: 1, maxLength: 4 }).chain((p) => list(fc.constantFrom(...p))),
    fc
      .tuple(point(real), point(real), list(real))
      .map(([a, b, steps]) => steps.map((s) => a.map((x, k) => x + s * b[k]))),
    list(point(small)).map((points) => points.map((p) => p.map((x) => 1 + x * Number.EPSILON))),
    list(point(real)).map((points) => points.map((p) => p.map((x) => 1e6 + x * 1e-6))),
    list(point(real)).map(([lie, ...rest]) => [lie.map((x) => x * 1e12), ...rest]),
  );
  return fc
    .tuple(shapes, fc.constantFrom(1, 1, 1, 1e-9, 1e9, 1e-140, 1e140))
    .map(([points, factor]) => points.map((p) => p.map((x) => x * factor)));
}

export const check = (numRuns, ...property) =>
  fc.assert(fc.property(...property), {
    seed: 1,
    numRuns: Math.ceil(numRuns * (process.env.THOROUGH ?? 1)),
  });
