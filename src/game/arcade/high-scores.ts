export interface HighScore {
  player: string;
  score: number;
  waves: number;
  day: string;
}

const TABLE_SIZE = 10;

export const withHighScore = (table: readonly HighScore[], entry: HighScore): HighScore[] =>
  [...table, entry].toSorted((a, b) => b.score - a.score).slice(0, TABLE_SIZE);
