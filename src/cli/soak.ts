import { Command } from 'commander';
import { formatScenario } from '../formats/scenario.js';
import { formatCount } from '../wording/numbers.js';
import { terminal } from '../wording/terminal.js';
import { wholeNumber, workerCount, workersOption } from './arguments.js';
import { EXIT, formatTable, print, showProgress } from './io.js';
import { runOnThreads } from './pool.js';

async function soak(options: { rounds: number; seed: number; workers?: number }): Promise<void> {
  const coverage = new Map<string, number>();
  let [rounds, scenarios, failures, worst] = [0, 0, 0, 0];
  await runOnThreads({
    workers: workerCount(options.workers),
    count: Infinity,
    run: (jobs, index) => jobs.soak(options.seed + index),
    take(result) {
      scenarios++;
      rounds += result.rounds;
      worst = Math.max(worst, result.worstRatio);
      for (const label of result.covers)
        coverage.set(label, (coverage.get(label) ?? 0) + result.rounds);
      if (result.failure) {
        failures++;
        showProgress(1, 1);
        print(terminal.soakFailure(result.failure.messages));
        print(formatScenario(result.failure.scenario));
      }
      showProgress(rounds, options.rounds);
      return rounds < options.rounds;
    },
  });
  const rows = [...coverage.keys()]
    .toSorted()
    .map((label) => [label, formatCount(coverage.get(label)!)]);
  print(formatTable([terminal.soakColumns, ...rows]));
  print(terminal.soakSummary(rounds, scenarios, failures, worst));
  if (failures > 0) process.exitCode = EXIT.violated;
}

export const soakCommand = (): Command =>
  new Command('soak')
    .description(terminal.commands.soak)
    .option('--rounds <count>', terminal.options.soakRounds, wholeNumber(1, 1e12), 100_000)
    .option('--seed <seed>', terminal.options.firstSeed, wholeNumber(0, 1e15), 1)
    .addOption(workersOption())
    .action(soak);
