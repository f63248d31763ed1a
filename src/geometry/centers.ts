// Named points of a convex region, given by any points whose hull it is.
import { angleBetween } from './angles.js';
import { commonUnit, roundQuotient, toIntegers } from './exact.js';
import { span } from './extent.js';
import { convexHull } from './hull.js';
import { midpoint, subtract, unit, weightedMean, type Point } from './point.js';

/** The centre of the bounding box. Beyond the plane it can lie outside the region. */
export function boxCenter(vertices: readonly Point[]): Point {
  const spans = vertices[0].map((_, axis) => span(vertices, axis));
  return midpoint(
    spans.map(([low]) => low),
    spans.map(([, high]) => high),
  );
}

/** Rounded corners can repeat or dent a polygon, so its exact hull is taken first. */
const onPolygon =
  (centerOf: (corners: Point[]) => Point) =>
  (vertices: readonly Point[]): Point => {
    const corners = vertices[0].length === 2 ? convexHull(vertices) : [];
    return corners.length < 3 ? boxCenter(vertices) : centerOf(corners);
  };

/** The centre of mass, on a line or in the plane. In integers, since floats lose a sliver's area. */
export const centroid = onPolygon((corners) => {
  const exponent = commonUnit(corners);
  const exact = corners.map((corner) => toIntegers(corner, exponent));
  let [area, x, y] = [0n, 0n, 0n];
  exact.forEach((a, i) => {
    const b = exact[(i + 1) % exact.length];
    const cross = a[0] * b[1] - a[1] * b[0];
    [area, x, y] = [area + cross, x + cross * (a[0] + b[0]), y + cross * (a[1] + b[1])];
  });
  return [x, y].map((moment) => roundQuotient(moment, 3n * area, exponent));
});

/** The corners, each weighted by its exterior angle. On a line or in the plane. */
export const steinerPoint = onPolygon((corners) => {
  const edges = corners.map((corner, i) => unit(subtract(corner, corners.at(i - 1)!)));
  const angles = edges.map((edge, i) => angleBetween(edge, edges[(i + 1) % edges.length]));
  return weightedMean(corners, angles);
});
