import { exactDot, roundQuotient, signOf } from '../exact.js';
import type { Point } from '../point.js';
import type { Cloud, Direction } from './cloud.js';

/** The half-plane `a·X + b·Y ≤ c` of the sketch, with error bounds, and its exact origin. */
export class Boundary {
  a = NaN;
  b = NaN;
  c = NaN;
  normalError = NaN;
  offsetError = NaN;
  /** Upper bounds on |a| + |b| and on |c|. */
  normalSize = NaN;
  offsetSize = NaN;
  private integers?: bigint[];

  /** Passes through place `tail`, either on to the place `head` or facing a direction. */
  constructor(
    private readonly cloud: Cloud,
    public tail: number,
    public head: number | Direction,
  ) {
    this.become(tail, head);
  }

  /** Reuses the object for another line, which spares the garbage collector in a long walk. */
  become(tail: number, head: number | Direction): this {
    const { x, y, slack } = this.cloud.sketch;
    const joins = typeof head === 'number';
    this.tail = tail;
    this.head = head;
    this.integers = undefined;
    this.a = joins ? y[head] - y[tail] : head.alpha;
    this.b = joins ? x[tail] - x[head] : head.beta;
    this.normalError = joins ? slack[head] + slack[tail] : 16 * Number.EPSILON;
    this.normalSize = Math.abs(this.a) + Math.abs(this.b) + 2 * this.normalError;
    this.c = this.a * x[tail] + this.b * y[tail];
    this.offsetError =
      this.normalSize * slack[tail] + this.normalError * (Math.abs(x[tail]) + Math.abs(y[tail]));
    this.offsetSize = Math.abs(this.c) + this.offsetError;
    return this;
  }

  touches(place: number): boolean {
    return place === this.tail || place === this.head;
  }

  /** `[A, B, C]` with `A·x + B·y + C ≤ 0` inside, over the cloud's integer coordinates. */
  get exact(): bigint[] {
    if (!this.integers) {
      const tail = this.cloud.exact(this.tail);
      let normal: bigint[];
      if (typeof this.head === 'number') {
        const head = this.cloud.exact(this.head);
        normal = [head[1] - tail[1], tail[0] - head[0]];
      } else normal = this.cloud.exactNormal(this.head);
      this.integers = [normal[0], normal[1], -exactDot(normal, tail)];
    }
    return this.integers;
  }
}

/** The place where both lines were defined, if they share one. */
function sharedPlace(first: Boundary, second: Boundary): number | undefined {
  if (second.touches(first.tail)) return first.tail;
  return typeof first.head === 'number' && second.touches(first.head) ? first.head : undefined;
}

/** Homogeneous; the weight is positive because `second` is less than a half turn after `first`. */
function exactCorner(first: Boundary, second: Boundary): bigint[] {
  const [a1, b1, c1] = first.exact;
  const [a2, b2, c2] = second.exact;
  return [b1 * c2 - b2 * c1, a2 * c1 - a1 * c2, a1 * b2 - a2 * b1];
}

/** Whether the corner of `first` and `second` lies strictly outside `line`. */
export function cutsCorner(line: Boundary, first: Boundary, second: Boundary): boolean {
  const w = first.a * second.b - second.a * first.b;
  const x = first.c * second.b - second.c * first.b;
  const y = first.a * second.c - second.a * first.c;
  const weightError =
    2 * (first.normalError * second.normalSize + second.normalError * first.normalSize);
  const pointError =
    first.offsetError * second.normalSize +
    first.offsetSize * second.normalError +
    second.offsetError * first.normalSize +
    second.offsetSize * first.normalError;
  const error =
    line.normalSize * pointError +
    line.normalError * (Math.abs(x) + Math.abs(y)) +
    line.offsetSize * weightError +
    line.offsetError * Math.abs(w);
  const excess = line.a * x + line.b * y - line.c * w;
  if (Math.abs(excess) > error) return excess > 0;
  const place = sharedPlace(first, second);
  if (place !== undefined && line.touches(place)) return false;
  return signOf(exactDot(line.exact, exactCorner(first, second))) > 0;
}

export function roundedCorner(cloud: Cloud, first: Boundary, second: Boundary): Point {
  const place = sharedPlace(first, second);
  if (place !== undefined) return [...cloud.places[place]];
  const [x, y, w] = exactCorner(first, second);
  return [roundQuotient(x, w, cloud.unit), roundQuotient(y, w, cloud.unit)];
}
