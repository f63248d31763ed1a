// The safe area by its definition, in rational arithmetic that shares nothing with the engine's.
const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

function toFraction(x) {
  let shift = 0n;
  for (; !Number.isInteger(x); shift++) x *= 2;
  return [BigInt(x), 1n << shift];
}

function toNumber(top, bottom) {
  const shift = bottom.toString(2).length - top.toString(2).length + 80;
  const quotient = shift > 0 ? (top << BigInt(shift)) / bottom : top / (bottom << BigInt(-shift));
  return Number(quotient) * 2 ** -(shift >> 1) * 2 ** -(shift - (shift >> 1));
}

function homogeneous([x, y]) {
  const [[a, b], [c, d]] = [toFraction(x), toFraction(y)];
  return reduce([a * d, c * b, b * d]);
}

function reduce(row) {
  const divisor = row.reduce(gcd) || 1n;
  return row.map((x) => x / divisor);
}

const cross = (p, q) => [
  p[1] * q[2] - p[2] * q[1],
  p[2] * q[0] - p[0] * q[2],
  p[0] * q[1] - p[1] * q[0],
];
const dot = (p, q) => p[0] * q[0] + p[1] * q[1] + p[2] * q[2];

export function subsets(items, size) {
  if (size === 0) return [[]];
  return items.flatMap((item, i) =>
    subsets(items.slice(i + 1), size - 1).map((rest) => [item].concat(rest)),
  );
}

/** Every line through two of the points, or level or upright through one, with all on one side. */
function hullConstraints(points) {
  const axes = [
    [1n, 0n, 0n],
    [0n, 1n, 0n],
  ];
  return points
    .flatMap((p) => [...points, ...axes].map((q) => cross(p, q)))
    .flatMap((line) => [line, line.map((x) => -x)])
    .filter((line) => points.every((p) => dot(line, p) >= 0n));
}

function clip(ring, line) {
  return ring.flatMap((p, i) => {
    const q = ring[(i + 1) % ring.length];
    const [a, b] = [dot(line, p), dot(line, q)];
    const kept = a >= 0n ? [p] : [];
    if (a * b < 0n)
      kept.push(reduce(p.map((x, k) => (a > 0n ? a * q[k] - b * x : b * x - a * q[k]))));
    return kept;
  });
}

/** Points whose hull is the safe area; not all of them need be corners. */
export function oracleArea(points, drop) {
  if (drop >= points.length) return [];
  const reach = Math.max(...points.flat().map(Math.abs));
  let ring = [
    [-reach, -reach],
    [reach, -reach],
    [reach, reach],
    [-reach, reach],
  ].map(homogeneous);
  const lines = subsets(points.map(homogeneous), points.length - drop).flatMap(hullConstraints);
  for (const line of new Map(lines.map((l) => [String(l), l])).values()) ring = clip(ring, line);
  return ring.map(([x, y, w]) => [toNumber(x, w), toNumber(y, w)]);
}

function distanceToRing(p, ring) {
  const toEdge = (a, i) => {
    const b = ring[(i + 1) % ring.length];
    const length = Math.hypot(b[0] - a[0], b[1] - a[1]) || 1;
    const u = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
    const s = Math.max(0, Math.min(length, (p[0] - a[0]) * u[0] + (p[1] - a[1]) * u[1]));
    return Math.hypot(p[0] - a[0] - s * u[0], p[1] - a[1] - s * u[1]);
  };
  return Math.min(...ring.map(toEdge));
}

/** Between the outlines, which is at least the distance between the regions. */
export function hausdorff(a, b) {
  if (a.length === 0 || b.length === 0) return a.length === b.length ? 0 : Infinity;
  return Math.max(...a.map((p) => distanceToRing(p, b)), ...b.map((p) => distanceToRing(p, a)));
}
