import { Command } from 'commander';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { checkFile, inRankOrder, rankingCsv, withRanks, type Ranked } from '../formats/ranking.js';
import { formatLength, formatRatio } from '../wording/numbers.js';
import { problems } from '../wording/problems.js';
import { terminal, verdictOf } from '../wording/terminal.js';
import { readBytes } from '../node/files.js';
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
  const reasons = ordered.flatMap(({ file, reason, readable }) =>
    reason && readable ? printable(problems.inFile(file, reason)) : [],
  );
  return [formatTable([terminal.rankColumns, ...cells]), ...reasons].join('\n');
}

export const verifyCommand = (): Command =>
  new Command('verify')
    .description(terminal.commands.verify)
    .argument('<files...>', terminal.options.replays)
    .option('--json', terminal.options.json)
    .option('--csv', terminal.options.csv)
    .action((files: string[], options: { json?: boolean; csv?: boolean }) => {
      const rows = withRanks(
        files.flatMap(expand).map((file) => checkFile(file, () => readBytes(file))),
      );
      print(
        options.json
          ? JSON.stringify(rows, null, 2)
          : options.csv
            ? rankingCsv(rows)
            : describe(rows),
      );
      const unreadable = rows.filter(({ readable }) => !readable);
      for (const { file, reason } of unreadable)
        tell(terminal.error(problems.inFile(file, reason ?? '')));
      if (unreadable.length > 0) process.exitCode = EXIT.badInput;
      else if (rows.some(({ valid }) => valid === false)) process.exitCode = EXIT.violated;
    });
