/** A ratio as it is shown everywhere. */
export const formatRatio = (ratio: number | null, digits = 4): string =>
  ratio === null ? '–' : ratio >= 1e4 ? ratio.toExponential(2) : ratio.toFixed(digits);

/** A length, to a few significant digits at any scale. */
export function formatLength(length: number, digits = 4): string {
  const size = Math.abs(length);
  if (size !== 0 && (size < 1e-3 || size >= 1e7)) {
    return length.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
  }
  return String(Number(length.toPrecision(digits)));
}

/** A coordinate that is rounding noise beside the others is shown as 0. */
export function formatPoint(point: readonly number[]): string {
  const noise = 1e-14 * Math.max(...point.map(Math.abs));
  return `(${point.map((x) => formatLength(Math.abs(x) < noise ? 0 : x)).join(', ')})`;
}

/** Most counts need no grouping or rounding, and `toLocaleString` is too slow to call on every frame. */
export const formatCount = (count: number): string =>
  /^\d{1,3}(?:\.\d{1,3})?$/.test(String(count)) ? String(count) : count.toLocaleString('en');

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

/** The first few items, and how many more there are. */
export const shortList = (items: readonly (string | number)[], most = 8): string =>
  items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');

/** Rounded down, so that a score never seems to reach a star that it misses. */
export const formatPercent = (share: number): string =>
  `${formatCount(Math.floor(share * 1000 + 1e-6) / 10)}%`;

export const formatList = (items: readonly (string | number)[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');

export const NUMBER_WORDS: Record<string, number> = {
  ...Object.fromEntries(
    'none one two three four five six seven eight nine ten'.split(' ').map((word, i) => [word, i]),
  ),
  no: 0,
  thousand: 1000,
  thousandth: 1000,
};

export const liarLetter = (liar: number): string =>
  String.fromCodePoint(65 + (liar % 26)) + (liar >= 26 ? Math.floor(liar / 26) + 1 : '');
