import { comparePoints, samePoint, type Point } from '../point.js';
import { cutsCorner, roundedCorner, type Boundary } from './boundary.js';
import type { Cloud } from './cloud.js';

class Edge {
  previous: Edge = this;
  next: Edge = this;
  removed = false;
  constructor(readonly line: Boundary) {}
}

function link(first: Edge, second: Edge): void {
  first.next = second;
  second.previous = first;
}

const cutsEnd = (line: Boundary, edge: Edge) => cutsCorner(line, edge.line, edge.next.line);

/**
 * A convex region cut down by half-planes that arrive in the order of their normals.
 *
 * It is a ring of lines, not of points, so nothing is rounded on the way. Edges may have no length,
 * which is how a segment or a single point survives.
 */
class Polygon {
  isEmpty = false;
  private readonly box: Edge[];
  /** The edge whose end is farthest out along the next normal to come. */
  private cursor: Edge;

  /** Starts from the four lines at which the quarters begin. */
  constructor(box: readonly Boundary[]) {
    this.box = box.map((line) => new Edge(line));
    this.box.forEach((edge, i) => link(edge, this.box[(i + 1) % box.length]));
    this.cursor = this.box[0];
  }

  enterQuarter(quarter: number): void {
    if (!this.box[quarter].removed) this.cursor = this.box[quarter];
  }

  cut(line: Boundary): void {
    if (this.isEmpty || !cutsEnd(line, this.cursor)) return;
    let after = this.cursor.next;
    while (cutsEnd(line, after)) {
      after = after.next;
      if (after === this.cursor) {
        this.isEmpty = true;
        return;
      }
    }
    let before = this.cursor;
    while (cutsEnd(line, before.previous)) before = before.previous;
    for (let edge = before.next; edge !== after; edge = edge.next) edge.removed = true;
    this.cursor = new Edge(line);
    link(before, this.cursor);
    link(this.cursor, after);
  }

  /** Counter-clockwise, with repeats where an edge has no length. */
  corners(cloud: Cloud): Point[] {
    if (this.isEmpty) return [];
    const corners: Point[] = [];
    let edge = this.cursor;
    do corners.push(roundedCorner(cloud, edge.line, edge.next.line));
    while ((edge = edge.next) !== this.cursor);
    return corners;
  }
}

/** The corners of what is left of a box once each quarter's lines, in order, have cut it. */
export function cutBox(
  cloud: Cloud,
  box: readonly Boundary[],
  cutQuarter: (quarter: number, cut: (line: Boundary) => void) => void,
): Point[] {
  const isInsideOut = ({ head, tail }: Boundary, opposite: Boundary) =>
    typeof head !== 'number' &&
    tail !== opposite.tail &&
    cloud.compareAlong(head, tail, opposite.tail) < 0;
  if (isInsideOut(box[0], box[2]) || isInsideOut(box[1], box[3])) return [];
  const polygon = new Polygon(box);
  for (let quarter = 0; quarter < 4 && !polygon.isEmpty; quarter++) {
    polygon.enterQuarter(quarter);
    cutQuarter(quarter, (line) => polygon.cut(line));
  }
  return polygon.corners(cloud);
}

/** Drops repeats and starts from the leftmost corner, so that equal areas are equal lists. */
export function tidy(ring: Point[]): Point[] {
  const distinct = ring.filter((corner, i) => !samePoint(corner, ring[(i + 1) % ring.length]));
  if (distinct.length === 0) return ring.slice(0, 1);
  const first = distinct.reduce((a, b, i) => (comparePoints(b, distinct[a]) < 0 ? i : a), 0);
  return [...distinct.slice(first), ...distinct.slice(0, first)];
}
