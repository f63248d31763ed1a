// Every double is an integer times a power of two, so big integers decide anything exactly.
import type { Point } from './point.js';

/** The relative error of one floating-point operation. */
export const ROUNDING = Number.EPSILON / 2;

const bits = new DataView(new ArrayBuffer(8));

/** Built from bits because `**` need not be exact. Takes -1022 to 1023. */
function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

export function timesPowerOfTwo(x: number, exponent: number): number {
  for (; exponent > 1000; exponent -= 1000) x *= powerOfTwo(1000);
  for (; exponent < -1000; exponent += 1000) x *= powerOfTwo(-1000);
  return x * powerOfTwo(exponent);
}

/** ⌊log₂|x|⌋, and -1022 for anything smaller than that. */
export function exponentOf(x: number): number {
  bits.setFloat64(0, x);
  return Math.max((bits.getUint32(0) >>> 20) & 0x7ff, 1) - 1023;
}

/** An exponent `e` such that every coordinate is an integer times 2^e. */
export function commonUnit(points: readonly Point[]): number {
  let smallest = Infinity;
  for (const point of points) {
    for (const x of point) if (x !== 0 && Math.abs(x) < smallest) smallest = Math.abs(x);
  }
  return smallest === Infinity ? 0 : exponentOf(smallest) - 52;
}

/** `x / 2^unit`, which must be whole. */
function toInteger(x: number, unit: number): bigint {
  const scaled = timesPowerOfTwo(x, -unit);
  if (Number.isFinite(scaled)) return BigInt(scaled);
  const own = exponentOf(x) - 52;
  return BigInt(timesPowerOfTwo(x, -own)) << BigInt(own - unit);
}

export const toIntegers = (point: Point, unit: number): bigint[] =>
  point.map((x) => toInteger(x, unit));

export const signOf = (x: bigint): number => (x > 0n ? 1 : x < 0n ? -1 : 0);

/** The number of bits in |x|, to within four. */
export function bitLength(x: bigint): number {
  const approximate = Number(x);
  if (approximate === 0) return 0;
  return Number.isFinite(approximate) ? exponentOf(approximate) + 1 : x.toString(16).length * 4 - 4;
}

/** The double nearest to `numerator / denominator · 2^exponent`, for a positive denominator. */
export function roundQuotient(numerator: bigint, denominator: bigint, exponent: number): number {
  if (numerator === 0n) return 0;
  if (numerator < 0n) return 0 - roundQuotient(-numerator, denominator, exponent);
  const shift = 66 + bitLength(denominator) - bitLength(numerator);
  const top = shift > 0 ? numerator << BigInt(shift) : numerator;
  const bottom = shift > 0 ? denominator : denominator << BigInt(-shift);
  const quotient = top / bottom;
  // A remainder is kept as a low bit, so that the conversion rounds ties the right way.
  const sticky = quotient * bottom === top ? quotient : quotient | 1n;
  return timesPowerOfTwo(Number(sticky), exponent - shift);
}

export function exactDot(a: readonly bigint[], b: readonly bigint[]): bigint {
  let sum = 0n;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}
