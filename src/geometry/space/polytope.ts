// An intersection of half-spaces, kept as its vertices (the double description method).
import { maxBy } from '../../basics/lists.js';
import { Row, RowList } from './rows.js';

interface Face {
  row: Row;
  vertices: Vertex[];
}

interface Vertex {
  row: Row;
  faces: Face[];
  /** Half-spaces that are yet to be applied, and that cut this vertex off. Each waits at one vertex only. */
  waiting: Row[];
  /** Where it lies for the latest face that was tried on it. Outside is 1. */
  side: number;
  triedBy: Face | null;
  /** A tally for `neighboursOf`, and otherwise 0. */
  shared: number;
}

/** The vertices that share enough faces with this one to be joined to it. */
function neighboursOf(vertex: Vertex, dimension: number): Vertex[] {
  const found: Vertex[] = [];
  for (const face of vertex.faces)
    for (const other of face.vertices)
      if (other !== vertex && ++other.shared === dimension - 1) found.push(other);
  for (const face of vertex.faces) for (const other of face.vertices) other.shared = 0;
  return found;
}

/** The faces along the edge joining two neighbours, or null if no edge does. */
function edgeBetween(a: Vertex, b: Vertex, dimension: number): Face[] | null {
  const shared = a.faces.filter((face) => b.faces.includes(face));
  if (a.faces.length === dimension || b.faces.length === dimension) return shared;
  const isThird = (c: Vertex) => c !== a && c !== b && shared.every((f) => c.faces.includes(f));
  return maxBy(shared, (face) => -face.vertices.length).vertices.some(isThird) ? null : shared;
}

/** One that cuts off none of the vertices is dropped. */
function wait(halfSpaces: readonly Row[], vertices: readonly Vertex[]): void {
  if (halfSpaces.length === 0 || vertices.length === 0) return;
  const points = new RowList(vertices.map(({ row }) => row));
  for (const halfSpace of halfSpaces) {
    const outside = points.firstAbove(halfSpace);
    if (outside >= 0) vertices[outside].waiting.push(halfSpace);
  }
}

/**
 * The vertices of the part of a simplex where `halfSpace · p ≤ 0` for all, homogeneous and with a positive
 * weight. `weight` is the row that reads a point's weight.
 *
 * The deepest cut at a vertex is made first. A half-space that cut off a lost vertex, and still cuts
 * anything, cuts off a vertex of the new face. So most are dropped after a few comparisons.
 */
export function cutSimplex(simplex: Row[], halfSpaces: readonly Row[], weight: Row): bigint[][] {
  const dimension = simplex.length - 1;
  // Solved afresh from the faces: interpolating would double the integers' length at each cut.
  const vertexOn = (faces: Face[]): Vertex => {
    const rows = faces.map(({ row }) => row);
    return {
      row: Row.normalTo(rows, weight, 1),
      faces,
      waiting: [],
      side: 0,
      triedBy: null,
      shared: 0,
    };
  };
  const join = (vertex: Vertex) => {
    for (const face of vertex.faces) face.vertices.push(vertex);
    vertices.add(vertex);
  };

  function cut(row: Row, first: Vertex): void {
    // A face's errors pass into all its vertices, so it is worth making them the least.
    row.refine();
    const face: Face = { row, vertices: [] };
    const [lost, on, added]: Vertex[][] = [[first], [], []];
    [first.triedBy, first.side] = [face, 1];
    for (const vertex of lost)
      for (const other of neighboursOf(vertex, dimension)) {
        if (other.triedBy !== face) {
          other.triedBy = face;
          other.side = row.sideOf(other.row);
          if (other.side >= 0) (other.side > 0 ? lost : on).push(other);
        }
        const edge = other.side < 0 && edgeBetween(vertex, other, dimension);
        if (edge) added.push(vertexOn([...edge, face]));
      }
    for (const vertex of lost)
      for (const { vertices: others } of vertex.faces) {
        const place = others.indexOf(vertex);
        others[place] = others[others.length - 1];
        others.pop();
      }
    for (const vertex of on) {
      vertex.faces = [...vertex.faces, face];
      face.vertices.push(vertex);
    }
    added.forEach(join);
    const waiting: Row[] = [];
    for (const vertex of lost) {
      vertices.delete(vertex);
      for (const halfSpace of vertex.waiting) if (halfSpace !== row) waiting.push(halfSpace);
      vertex.waiting = [];
    }
    wait(waiting, face.vertices);
    for (const vertex of face.vertices) if (vertex.waiting.length > 0) due.add(vertex);
  }

  const vertices = new Set<Vertex>();
  const faces = simplex.map((row): Face => ({ row, vertices: [] }));
  for (const left of faces) join(vertexOn(faces.filter((face) => face !== left)));
  wait(halfSpaces, [...vertices]);
  const due = new Set(vertices);
  for (const vertex of due) {
    due.delete(vertex);
    const { waiting, row } = vertex;
    if (waiting.length > 0)
      cut(
        maxBy(waiting, (halfSpace) => halfSpace.heightOver(row)),
        vertex,
      );
  }
  return [...vertices].map(({ row }) => row.exact);
}
