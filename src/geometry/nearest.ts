// Questions about rounded hulls, answered to a tolerance by Wolfe's minimum-norm-point method.
import { maxBy } from '../basics/lists.js';
import { orientationFor } from './orientation.js';
import {
  along,
  distance,
  divide,
  dot,
  largestCoordinate,
  norm,
  samePoint,
  scale,
  subtract,
  type Point,
} from './point.js';

/** A vertex of the searched set, and the point that it stands for. */
interface Atom {
  vector: Point;
  meaning: Point;
}

const MOST_STEPS = 1000;

const combine = (points: Point[], weights: number[]): Point =>
  points.reduce((sum, point, i) => along(sum, point, weights[i]), scale(points[0], 0));

/** For a point, given as its offset to the first corner: the weights of the nearest point of the corners' affine hull. */
function weigherFor([base, ...others]: Point[]): (offset: Point) => number[] {
  const basis: { axis: Point; recipe: Point }[] = [];
  others.forEach((other, i) => {
    let axis = subtract(other, base);
    let recipe: Point = others.map((_, j) => (j === i ? 1 : 0));
    // Twice, because one pass of Gram–Schmidt loses orthogonality on thin hulls.
    for (const earlier of [...basis, ...basis]) {
      const overlap = -dot(axis, earlier.axis);
      axis = along(axis, earlier.axis, overlap);
      recipe = along(recipe, earlier.recipe, overlap);
    }
    const length = norm(axis);
    if (length !== 0) basis.push({ axis: divide(axis, length), recipe: divide(recipe, length) });
  });
  return (offset) => {
    const [rest, weights] = [[...offset], [0, ...others.map(() => 0)]];
    for (const { axis, recipe } of basis) {
      const step = -dot(rest, axis);
      for (let k = 0; k < rest.length; k++) rest[k] += axis[k] * step;
      for (let i = 0; i < recipe.length; i++) weights[i + 1] += recipe[i] * step;
    }
    weights[0] = 1 - weights.reduce((a, b) => a + b);
    return weights;
  };
}

/** Ever nearer points of the set to the origin, each with the vertex that is lowest along it. */
function* approachOrigin(
  start: Atom,
  lowestAlong: (direction: Point) => Atom,
): Generator<{ current: Atom; next: Atom; atoms: readonly Atom[] }> {
  let atoms = [start];
  let weights = [1];
  const mix = (part: keyof Atom) =>
    combine(
      atoms.map((atom) => atom[part]),
      weights,
    );
  for (let step = 0; step < MOST_STEPS; step++) {
    const current = { vector: mix('vector'), meaning: mix('meaning') };
    const next = lowestAlong(current.vector);
    yield { current, next, atoms };
    atoms.push(next);
    weights.push(0);
    for (;;) {
      const wanted = weigherFor(atoms.map((atom) => atom.vector))(atoms[0].vector);
      const limits = wanted.map((w, i) => (w < 0 ? weights[i] / (weights[i] - w) : 1));
      const reach = Math.min(...limits);
      weights = weights.map((w, i) =>
        limits[i] === reach && reach < 1 ? 0 : w + (wanted[i] - w) * reach,
      );
      const kept = weights.map((w) => w > 0);
      atoms = atoms.filter((_, i) => kept[i]);
      weights = weights.filter((_, i) => kept[i]);
      if (!(reach < 1)) break;
    }
  }
}

/** A point within `tolerance` of the hull of each list of vertices, or null if there is none. */
export function commonPoint(hulls: readonly (readonly Point[])[], tolerance: number): Point | null {
  const origin = hulls[0][0];
  const moved = hulls.map((hull) => hull.map((vertex) => subtract(vertex, origin)));
  const size = largestCoordinate(moved.flat()) || 1;
  const [first, ...others] = moved.map((hull) => hull.map((vertex) => divide(vertex, size)));
  const dimension = origin.length;
  // The hulls meet where the differences (x₁ − x₀, x₂ − x₀, …) all vanish.
  const atom = (meaning: Point, rest: Point[]): Atom => ({
    meaning,
    vector: rest.flatMap((vertex) => subtract(vertex, meaning)),
  });
  const lowestAlong = (direction: Point) => {
    const parts = others.map((_, i) => direction.slice(i * dimension, (i + 1) * dimension));
    const total = combine(
      parts,
      parts.map(() => 1),
    );
    return atom(
      maxBy(first, (vertex) => dot(vertex, total)),
      others.map((hull, i) => maxBy(hull, (vertex) => -dot(vertex, parts[i]))),
    );
  };
  const start = atom(
    first[0],
    others.map((hull) => hull[0]),
  );
  const allowed = tolerance / size;
  for (const { current, next } of approachOrigin(start, lowestAlong)) {
    const gap = norm(current.vector);
    if (gap <= allowed) return along(origin, current.meaning, size);
    if (dot(next.vector, current.vector) > gap * allowed) break;
  }
  return null;
}

/** A quick yes in the plane: a point that is left of every edge of a ring lies in its hull. */
function isWithinRing(point: Point, ring: readonly Point[]): boolean {
  const turn = orientationFor([point, ...ring]);
  return ring.every((vertex, i) => turn(vertex, ring[(i + 1) % ring.length], point) > 0);
}

export const isNearHull = (point: Point, vertices: readonly Point[], tolerance: number): boolean =>
  vertices.length > 0 &&
  ((point.length === 2 && isWithinRing(point, vertices)) ||
    vertices.some((vertex) => samePoint(vertex, point)) ||
    commonPoint([[point], vertices], tolerance) !== null);

const MOST_SIMPLICES = 64;

/** The same for many points. In space, the simplex that held one point is tried first for the next. */
export function hullTest(vertices: readonly Point[], tolerance: number): (point: Point) => boolean {
  if (vertices[0].length < 3) return (point) => isNearHull(point, vertices, tolerance);
  const size = largestCoordinate(vertices.map((vertex) => subtract(vertex, vertices[0]))) || 1;
  const local = (point: Point) => point.map((x, k) => (x - vertices[0][k]) / size);
  const [corners, allowed] = [vertices.map(local), tolerance / size];
  const simplices: ((point: Point) => boolean)[] = [];

  function simplexHolding(point: Point): Point[] | null {
    const atomOf = (meaning: Point) => ({ meaning, vector: subtract(meaning, point) });
    const lowestAlong = (direction: Point) =>
      atomOf(maxBy(corners, (corner) => -dot(corner, direction)));
    for (const { current, next, atoms } of approachOrigin(atomOf(corners[0]), lowestAlong)) {
      const gap = norm(current.vector);
      if (gap <= allowed) return atoms.map(({ meaning }) => meaning);
      if (dot(next.vector, current.vector) > gap * allowed) break;
    }
    return null;
  }

  const testFor = (simplex: Point[]) => {
    const weigh = weigherFor(simplex);
    return (point: Point) => {
      const weights = weigh(subtract(simplex[0], point));
      return (
        weights.every((weight) => weight >= 0) &&
        distance(combine(simplex, weights), point) <= allowed
      );
    };
  };

  return (given) => {
    const point = local(given);
    const known = simplices.findIndex((holds) => holds(point));
    const simplex = known < 0 && simplexHolding(point);
    if (known < 0 && !simplex) return isNearHull(given, vertices, tolerance);
    simplices.unshift(simplex ? testFor(simplex) : simplices.splice(known, 1)[0]);
    simplices.splice(MOST_SIMPLICES);
    return true;
  };
}

/** The nearest point of the hull, for vertices of moderate size. A point of the hull stays as it is. */
export function nearestInHull(point: Point, vertices: readonly Point[]): Point {
  const atoms = vertices.map((meaning) => ({ meaning, vector: subtract(meaning, point) }));
  const rounding = 4 * Number.EPSILON * largestCoordinate(atoms.map(({ vector }) => vector));
  const lowestAlong = (direction: Point) => maxBy(atoms, ({ vector }) => -dot(vector, direction));
  let [nearest, least] = [vertices[0], Infinity];
  for (const { current } of approachOrigin(atoms[0], lowestAlong)) {
    const gap = norm(current.vector);
    if (gap <= rounding) return point;
    if (!(gap < least)) break;
    [nearest, least] = [current.meaning, gap];
  }
  return nearest;
}
