/**
 * The value reached after skipping `drop` of the weight from the top (Hoare's selection).
 * Reorders the first `count` entries of both arrays.
 */
export function selectFromTop(
  values: Float64Array,
  weights: Int32Array,
  count: number,
  drop: number,
): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const a = values[low];
    const b = values[(low + high) >> 1];
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), values[high]));
    let i = low;
    let j = high;
    let skipped = 0;
    while (i <= j) {
      while (values[i] > pivot) skipped += weights[i++];
      while (values[j] < pivot) j--;
      if (i > j) break;
      const value = values[j];
      const weight = weights[j];
      values[j] = values[i];
      weights[j--] = weights[i];
      values[i] = value;
      weights[i++] = weight;
      skipped += weight;
    }
    if (drop < skipped) {
      // The last of the upper part may be the pivot itself, which would make no progress.
      if (i - j === 2 && drop >= skipped - weights[i - 1]) return pivot;
      high = j;
    } else {
      drop -= skipped;
      low = i;
    }
  }
  return values[low];
}
