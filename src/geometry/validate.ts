import { isFinitePoint, type Point } from './point.js';

/** Guards the library's entry points, where a NaN would otherwise give a silently wrong answer. */
export function assertPoints(points: readonly Point[]): void {
  const dimension = points[0]?.length;
  for (let i = 0; i < points.length; i++) {
    const point = points[i];
    let valid = point?.length === dimension && dimension > 0;
    for (let k = 0; valid && k < dimension; k++) valid = Number.isFinite(point[k]);
    if (!valid) {
      throw new RangeError(`Point ${i} must be an array of ${dimension || 'some'} finite numbers.`);
    }
  }
}

/** For a region given by its vertices, and a point that is judged against it. */
export function assertRegion(vertices: readonly Point[], point: Point = vertices[0]): void {
  assertPoints(vertices);
  if (vertices.length === 0) throw new RangeError('A region needs at least one vertex.');
  const { length } = vertices[0];
  if (point?.length !== length || !isFinitePoint(point))
    throw new RangeError(`The point must be an array of ${length} finite numbers.`);
}
