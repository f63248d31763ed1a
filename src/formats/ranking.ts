// A class's replays, checked and ranked.
import { verifyReplay, type Verdict } from '../game/verify.js';
import { verifyArcade } from '../game/verify-arcade.js';
import { InputError, RuleError } from '../simulation/input-error.js';
import { isArcadeRun, parseArcadeRun } from './arcade.js';
import { formatCsv } from './csv.js';
import { CAMPAIGN, findLevel } from './levels.js';
import { readScenarioData } from './read.js';
import { parseScenarioShape } from './scenario.js';

export interface Checked extends Verdict {
  file: string;
  /** False if it is no replay at all, or carries a rule that fails. */
  readable: boolean;
}

export interface Ranked extends Checked {
  /** Among the valid replays of its level. Equal scores share a rank. */
  rank: number | null;
}

export const unreadable = (file: string, reason: string): Checked => ({
  file,
  level: null,
  player: null,
  valid: false,
  rate: null,
  score: null,
  stars: null,
  reason,
  readable: false,
});

/** Never throws over a bad file, so that one of them does not hold up the rest. */
export function checkFile(file: string, load: () => Uint8Array): Checked {
  let readable = false;
  try {
    const { value } = readScenarioData(load());
    readable = true;
    if (isArcadeRun(value)) return { file, ...verifyArcade(parseArcadeRun(value)), readable };
    const replay = parseScenarioShape(value);
    return { file, ...verifyReplay(replay, findLevel(replay.level ?? '')), readable };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      ...unreadable(file, error.message),
      readable: readable && !(error instanceof RuleError),
    };
  }
}

/** Scores that differ by less than this differ by rounding. */
const TIE = 1e-9;

const meritOf = ({ score, rate }: Checked) => score ?? rate ?? 0;

export const withRanks = (rows: readonly Checked[]): Ranked[] =>
  rows.map((row) => {
    const beats = (other: Checked) =>
      other.valid && other.level === row.level && meritOf(other) > meritOf(row) + TIE;
    return { ...row, rank: row.valid ? 1 + rows.filter(beats).length : null };
  });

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
] as const;

export const rankingCsv = (rows: readonly Ranked[]): string =>
  formatCsv([COLUMNS, ...inRankOrder(rows).map((row) => COLUMNS.map((column) => row[column]))]);
