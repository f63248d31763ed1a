// A class's replays, checked and ranked.
import { formatCsv } from '../../formats/csv.js';
import { CAMPAIGN } from '../../game/campaign/campaign.js';
import type { Checked } from './hand-ins.js';

export interface Ranked extends Omit<Checked, 'traces'> {
  /** Among the valid replays of its level. Equal scores share a rank. */
  rank: number | null;
  /** The file that has the same moves, and counts as the original. */
  duplicateOf: string | null;
  /** The classmate whose start it has, where that is not its own. */
  madeFor: string | null;
}

/** Scores that differ by less than this differ by rounding. */
const TIE = 1e-9;

const meritOf = ({ score, rate }: Checked) => score ?? rate ?? 0;

/** Homework has no rank, since each student has another start. Nor has our own solution under a player's name. */
const isRanked = ({ valid, level, assignment, shipped, player }: Checked) =>
  valid === true && level !== null && assignment === null && !(shipped && player !== null);

export function withRanks(rows: readonly Checked[]): Ranked[] {
  // Of equal moves, the original is the first that is valid.
  const validFirst = rows.toSorted((a, b) => Number(b.valid === true) - Number(a.valid === true));
  return rows.map((row) => {
    const { traces, ...shown } = row;
    const peers = validFirst.filter(({ level }) => level === row.level);
    const beats = (other: Checked) => isRanked(other) && meritOf(other) > meritOf(row) + TIE;
    const original = traces && peers.find((other) => other.traces?.play === traces.play)!;
    const owner =
      row.otherName &&
      traces &&
      peers.find((other) => other.valid && other.traces?.start === traces.start);
    return {
      ...shown,
      rank: isRanked(row) ? 1 + peers.filter(beats).length : null,
      duplicateOf: original && original !== row ? original.file : null,
      madeFor: owner ? owner.player : null,
    };
  });
}

/** By level in the campaign's order, then by rank, with what has no rank last. */
export function inRankOrder(rows: readonly Ranked[]): Ranked[] {
  const place = ({ level }: Ranked) => {
    const index = CAMPAIGN.findIndex(({ id }) => id === level);
    return index >= 0 ? index : CAMPAIGN.length + (level === null ? 1 : 0);
  };
  return rows.toSorted(
    (a, b) =>
      place(a) - place(b) ||
      (a.level ?? '').localeCompare(b.level ?? '', 'en') ||
      (a.rank ?? rows.length + 1) - (b.rank ?? rows.length + 1),
  );
}

const COLUMNS = [
  'rank',
  'level',
  'player',
  'rate',
  'valid',
  'file',
  'reason',
  'stars',
  'score',
  'duplicateOf',
  'shipped',
  'otherName',
  'madeFor',
  'assignment',
] as const;

export const rankingCsv = (rows: readonly Ranked[]): string =>
  formatCsv([COLUMNS, ...inRankOrder(rows).map((row) => COLUMNS.map((column) => row[column]))]);
