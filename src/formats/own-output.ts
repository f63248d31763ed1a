// Files that hold no scenario. A run that we wrote gives its start, and the rest are named for what they are.
import { InputError } from '../simulation/input-error.js';
import { tables } from '../wording/tables.js';
import { isRecord } from './schema.js';
import type { Read } from './text.js';

type Kind = keyof typeof tables.otherFile;

/** By how the file starts, with each byte as one character. */
const STARTS: [RegExp, Kind][] = [
  [/^\x89PNG|^\xFF\xD8\xFF|^GIF8|^(?:<\?xml[^>]*>\s*)?<svg/, 'picture'],
  [/^\\begin\{tikzpicture/, 'picture'],
  [/^.{4}ftyp(?:iso|mp4)|^.E\xDF\xA3/s, 'video'],
  [/^%PDF-/, 'pdf'],
  [/^\xD0\xCF.\xE0/s, 'xls'],
  [/^\x93NUMPY|^MATLAB \d\.\d MAT|^PAR1|^.\x8B|^\x89HDF|^SQLite format/s, 'binary'],
  [/^(?:\xEF\xBB\xBF)?\s*<(?:\?xml|!doctype|html|table|kml|gpx)/i, 'markup'],
  [/^(?:\xEF\xBB\xBF)?(?:rank[,; ]+level[,; ]+player|student[,; ].*total[,; ]+flags)/, 'marks'],
  [/^(?:\xEF\xBB\xBF)?seed[,;]rule[,;]adversary/, 'sweep'],
  [/^n = \d+, t = \d+, f = |^Proved at most|^covered +rounds|^[\d,]+ rounds? in /, 'report'],
];

export function assertNoOtherFile(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 1000));
  const kind = STARTS.find(([pattern]) => pattern.test(start))?.[1];
  if (kind) throw new InputError(tables.otherFile[kind]);
}

const KEYS: [string[], Kind][] = [
  [['file', 'valid'], 'marks'],
  [['levels', 'students'], 'marks'],
  [['worstRate', 'replay'], 'duel'],
  [['version', 'waves'], 'arcade'],
  ...[['bests'], ['theme'], ['draft'], ['sources'], ['playlists'], ['student', 'runs']].map(
    (keys): [string[], Kind] => [['version', ...keys], 'saved'],
  ),
];

/** Throws for JSON of ours that cannot be run. */
export function assertNoOtherData(data: unknown): void {
  const first: unknown = Array.isArray(data) ? data[0] : data;
  const kind = KEYS.find(
    ([keys]) => isRecord(first) && !('robots' in first) && keys.every((key) => key in first),
  )?.[1];
  if (kind) throw new InputError(tables.otherFile[kind]);
}

/** The start and the setting of what `run --json` prints, or null. */
export function startOfRun(data: unknown): Read<Record<string, unknown>> | null {
  if (!isRecord(data) || !('ending' in data) || !Array.isArray(data.rounds)) return null;
  const { byzantine, t, network, rule, stop, broken, epsilon } = data;
  const robots: unknown = Object(data.rounds[0]).positions;
  const own = { ...(rule !== 'custom' && { rule }), ...(epsilon !== 0 && { epsilon }) };
  return { value: { robots, byzantine, t, network, stop, broken, ...own }, notes: [tables.ownRun] };
}

/** Blanks all but round 0 of what `run --csv` prints, which may have far more rows than any table. */
export function firstRoundOf(text: string): Read<string> {
  const delimiter = /^"?round"?([,;\t])"?robot"?\1"?name"?\1/.exec(text)?.[1];
  if (!delimiter) return { value: text, notes: [] };
  const end = text.search(new RegExp(`\\n"?1"?${delimiter}"?0"?${delimiter}`));
  // The apostrophe was put there to keep a name from being run as a formula.
  const value = (end < 0 ? text : text.slice(0, end)).replace(/^(0.\d+.")'(?=\s*[=+@\t-])/gm, '$1');
  return { value, notes: [tables.ownRun] };
}
