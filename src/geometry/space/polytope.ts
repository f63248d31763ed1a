import { nullVector } from '../elimination.js';
import { bitLength, exactDot, roundQuotient, ROUNDING, signOf } from '../exact.js';

/** A homogeneous row of integers, and the same row in doubles, scaled to about 1. */
interface Row {
  exact: bigint[];
  rough: number[];
}

interface Vertex extends Row {
  /** The faces through it, in the order they were added. */
  faces: Row[];
}

/** Multiplies column 0 by 2^`shift` in the rough copy, to balance it against the coordinates. */
function toRow(exact: bigint[], shift: number): Row {
  const shifts = exact.map((_, k) => (k === 0 ? shift : 0));
  const size = Math.max(...exact.map((x, k) => (x === 0n ? -Infinity : bitLength(x) + shifts[k])));
  return { exact, rough: exact.map((x, k) => roundQuotient(x, 1n, shifts[k] - size)) };
}

function side(face: Row, vertex: Vertex): number {
  let height = 0;
  let size = 0;
  for (let k = 0; k < face.rough.length; k++) {
    const term = face.rough[k] * vertex.rough[k];
    height += term;
    size += Math.abs(term);
  }
  if (Math.abs(height) > size * 4 * face.rough.length * ROUNDING + 1e-280) return Math.sign(height);
  return signOf(exactDot(face.exact, vertex.exact));
}

/** A convex polytope as its vertices, cut exactly (the double description method). */
export class Polytope {
  private vertices: Vertex[];
  private readonly dimension: number;
  private readonly coordinateBits: number;

  /** Starts as a simplex around the given homogeneous places. */
  constructor(places: readonly bigint[][]) {
    this.dimension = places[0].length - 1;
    const reach = places.flat().reduce((most, x) => (x > most ? x : -x > most ? -x : most), 0n);
    this.coordinateBits = bitLength(reach);
    const floors = places[0]
      .slice(1)
      .map((_, axis) =>
        places[0].map((__, k) => (k === 0 ? -2n * reach : k === axis + 1 ? -1n : 0n)),
      );
    const roof = places[0].map((_, k) => (k === 0 ? -2n * reach * BigInt(this.dimension) : 1n));
    const faces = [...floors, roof].map((face) => toRow(face, -this.coordinateBits));
    this.vertices = faces.map((_, left) => this.vertexOn(faces.toSpliced(left, 1)));
  }

  /** Homogeneous, with a positive weight first. */
  get corners(): bigint[][] {
    return this.vertices.map((vertex) => vertex.exact);
  }

  /** Keeps the part where `halfSpace · p ≤ 0`. */
  cut(halfSpace: bigint[]): void {
    const face = toRow(halfSpace, -this.coordinateBits);
    const sides = this.vertices.map((vertex) => side(face, vertex));
    if (!sides.includes(1)) return;
    const [inside, on, outside] = [-1, 0, 1].map((wanted) =>
      this.vertices.filter((_, i) => sides[i] === wanted),
    );
    const insideOn = new Map(
      outside.flatMap(({ faces }) => faces.map((each): [Row, Vertex[]] => [each, []])),
    );
    for (const kept of inside) for (const each of kept.faces) insideOn.get(each)?.push(kept);
    const added: Vertex[] = [];
    for (const lost of outside) {
      for (const kept of this.neighboursOf(lost, insideOn)) {
        const edge = this.edgeBetween(lost, kept);
        if (edge) added.push(this.vertexOn([...edge, face]));
      }
    }
    for (const vertex of on) vertex.faces.push(face);
    this.vertices = [...inside, ...on, ...added];
  }

  /** The vertices that share enough faces with this one to be joined to it. */
  private neighboursOf({ faces }: Vertex, verticesOn: Map<Row, Vertex[]>): Vertex[] {
    const shared = new Map<Vertex, number>();
    for (const face of faces) {
      for (const other of verticesOn.get(face)!) shared.set(other, (shared.get(other) ?? 0) + 1);
    }
    return [...shared.keys()].filter((other) => shared.get(other)! >= this.dimension - 1);
  }

  /** The faces along the edge joining two vertices, or null if no edge does. */
  private edgeBetween(a: Vertex, b: Vertex): Row[] | null {
    const shared = a.faces.filter((face) => b.faces.includes(face));

    if (a.faces.length === this.dimension || b.faces.length === this.dimension) return shared;
    const isThird = (c: Vertex) => c !== a && c !== b && shared.every((f) => c.faces.includes(f));
    return this.vertices.some(isThird) ? null : shared;
  }

  // Solved afresh from the faces: interpolating would double the integers' length at each cut.
  private vertexOn(faces: Row[]): Vertex {
    const point = nullVector(faces.map((face) => face.exact))!;
    const exact = point[0] < 0n ? point.map((x) => -x) : point;
    return { ...toRow(exact, this.coordinateBits), faces };
  }
}
