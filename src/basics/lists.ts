/** The first item with the highest score. */
export function maxBy<T>(items: readonly T[], score: (item: T, index: number) => number): T {
  let best = items[0];
  let bestScore = -Infinity;
  items.forEach((item, index) => {
    const value = score(item, index);
    if (value > bestScore) [best, bestScore] = [item, value];
  });
  return best;
}

export function range(count: number): number[] {
  const indices: number[] = [];
  for (let i = 0; i < count; i++) indices.push(i);
  return indices;
}
