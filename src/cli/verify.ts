import { Command } from 'commander';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readBytes } from '../node/files.js';
import { InputError } from '../simulation/input-error.js';
import { LIMITS } from '../simulation/limits.js';
import {
  gradebookCells,
  gradebookCsv,
  gradebookOf,
  type Gradebook,
} from '../teaching/marking/gradebook.js';
import { checkFile, tooSlow, unreadable, type Contents } from '../teaching/marking/hand-ins.js';
import { inRankOrder, rankingCsv, withRanks, type Ranked } from '../teaching/marking/ranking.js';
import { flagsOf, flagWords } from '../wording/flags.js';
import { formatLength, formatRatio } from '../wording/numbers.js';
import { problems } from '../wording/problems.js';
import { terminal, verdictOf } from '../wording/terminal.js';
import { positiveNumber } from './arguments.js';
import { withinSeconds } from './interrupt.js';
import { EXIT, formatTable, print, printable, tell } from './io.js';

/** Windows shells do not expand `*`, so a folder stands for the replays in it. */
function expand(path: string): string[] {
  try {
    if (!statSync(path).isDirectory()) return [path];
    const names = readdirSync(path).filter((name) => /\.(?:json|ballmidpoint)$/i.test(name));
    return names.length > 0 ? names.toSorted().map((name) => join(path, name)) : [path];
  } catch {
    return [path]; // reading it will say what is wrong
  }
}

function describe(rows: Ranked[]): string {
  const ordered = inRankOrder(rows);
  const cells = ordered.map(({ rank, level, player, rate, valid, file, stars, score }) => [
    String(rank ?? '–'),
    level ?? '–',
    player ?? '–',
    formatRatio(rate, 6),
    verdictOf(valid),
    file,
    String(stars ?? '–'),
    score === null ? '–' : formatLength(score, 6),
  ]);
  const remarks = ordered.flatMap((row) =>
    [
      ...(row.reason && row.readable ? [row.reason] : []),
      ...flagsOf({ ...row, otherName: row.madeFor !== null }),
    ].map((remark) => printable(problems.inFile(row.file, remark))),
  );
  return [formatTable([terminal.rankColumns, ...cells]), ...remarks].join('\n');
}

const describeGrades = (book: Gradebook): string =>
  [
    formatTable(gradebookCells(book).map((row) => row.map((cell) => String(cell ?? '–')))),
    '',
    flagWords.limits,
  ].join('\n');

interface Options {
  json?: boolean;
  csv?: boolean;
  gradebook?: boolean;
  seconds: number;
}

function report(rows: Ranked[], book: Gradebook, { json, csv, gradebook }: Options): string {
  if (json) return JSON.stringify(gradebook ? book : rows, null, 2);
  if (csv) return gradebook ? gradebookCsv(book) : rankingCsv(rows);
  if (gradebook) return describeGrades(book);
  return book.students.length > 0 ? `${describe(rows)}\n\n${describeGrades(book)}` : describe(rows);
}

function checkInTime(file: string, seconds: number): Contents {
  // Read before the clock starts, and once: standard input may be slow, and cannot be read again.
  let load: () => Uint8Array;
  try {
    const bytes = readBytes(file);
    load = () => bytes;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { rows: [unreadable(file, error.message)] };
  }
  return withinSeconds(seconds, () => checkFile(file, load)) ?? tooSlow(file, load, seconds);
}

function verify(files: string[], options: Options): void {
  const contents = files.flatMap(expand).map((file) => checkInTime(file, options.seconds));
  const [assignment, ...others] = contents.flatMap((each) => each.assignment ?? []);
  if (others.some(({ seed }) => seed !== assignment.seed))
    throw new InputError(terminal.twoAssignments);
  const rows = withRanks(contents.flatMap((each) => each.rows));
  print(report(rows, gradebookOf(rows, assignment), options));
  const unread = rows.filter(({ readable }) => !readable);
  for (const { file, reason } of unread) tell(terminal.error(problems.inFile(file, reason ?? '')));
  if (unread.length > 0) process.exitCode = EXIT.badInput;
  else if (rows.some(({ valid }) => valid === false)) process.exitCode = EXIT.violated;
}

export const verifyCommand = (): Command =>
  new Command('verify')
    .description(terminal.commands.verify)
    .argument('<files...>', terminal.options.replays)
    .option('--gradebook', terminal.options.gradebook)
    .option(
      '--seconds <seconds>',
      terminal.options.verifySeconds,
      positiveNumber,
      LIMITS.verifySeconds,
    )
    .option('--json', terminal.options.json)
    .option('--csv', terminal.options.csv)
    .action(verify);
