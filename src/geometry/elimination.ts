export interface Echelon {
  /** Independent rows. Each has `scale` in its own pivot column and 0 in the others'. */
  rows: bigint[][];
  pivots: number[];
  /** Always positive. */
  scale: bigint;
}

/** Gauss–Jordan elimination without fractions (Bareiss): every division here is exact. */
export function eliminate(matrix: readonly (readonly bigint[])[]): Echelon {
  const rows = matrix.map((row) => [...row]);
  const width = rows[0]?.length ?? 0;
  const pivots: number[] = [];
  let scale = 1n;
  for (let column = 0; column < width && pivots.length < rows.length; column++) {
    const rank = pivots.length;
    const found = rows.findIndex((row, i) => i >= rank && row[column] !== 0n);
    if (found < 0) continue;
    const pivotRow = rows[found][column] < 0n ? rows[found].map((x) => -x) : rows[found];
    rows[found] = rows[rank];
    rows[rank] = pivotRow;
    const pivot = pivotRow[column];
    for (const row of rows) {
      if (row === pivotRow) continue;
      const factor = row[column];
      for (let k = 0; k < width; k++) row[k] = (row[k] * pivot - pivotRow[k] * factor) / scale;
    }
    scale = pivot;
    pivots.push(column);
  }
  return { rows: rows.slice(0, pivots.length), pivots, scale };
}

/** The vector orthogonal to all rows, or null if that is not one line's worth. */
export function nullVector(matrix: readonly (readonly bigint[])[]): bigint[] | null {
  const { rows, pivots, scale } = eliminate(matrix);
  const width = matrix[0].length;
  if (pivots.length !== width - 1) return null;
  const gap = pivots.findIndex((column, i) => column !== i);
  const free = gap < 0 ? width - 1 : gap;
  const vector = Array.from({ length: width }, () => scale);
  pivots.forEach((column, i) => (vector[column] = -rows[i][free]));
  return vector;
}
