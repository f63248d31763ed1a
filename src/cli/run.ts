import { Command } from 'commander';
import { runCsv } from '../formats/csv.js';
import { inFile } from '../formats/read.js';
import { parseScenario } from '../formats/scenario.js';
import { isOwnRulesFault, unexpected, type Run } from '../simulation/record.js';
import type { Scenario } from '../simulation/scenario.js';
import { Simulation } from '../simulation/simulation.js';
import { findings } from '../wording/findings.js';
import { formatLength, formatRatio } from '../wording/numbers.js';
import { terminal } from '../wording/terminal.js';
import {
  applyOverrides,
  loadData,
  withOverrideOptions,
  withRuleSource,
  type Overrides,
} from './arguments.js';
import { EXIT, formatTable, print } from './io.js';

export function loadScenario(file: string, overrides: Overrides): Scenario {
  const [data, own] = [loadData(file), withRuleSource(overrides)];
  return inFile(file, () => parseScenario(applyOverrides(data, own)));
}

function describeChecks(run: Run): string[] {
  const { violations } = run;
  if (violations.length === 0) return [terminal.allHeld];
  return [...new Set(violations.map(({ guarantee }) => guarantee))].map((guarantee) => {
    const all = violations.filter((violation) => violation.guarantee === guarantee);
    return terminal.fell(
      findings.guarantees[guarantee],
      terminal.causes[all[0].expected ? 'expected' : isOwnRulesFault(run, all[0]) ? 'rule' : 'bug'],
      all.length,
      all[0].round,
      all[0].message,
    );
  });
}

function describe(run: Run): string {
  const rows = run.rounds.map(({ radius, diameter, ratio, views, messages }, round) =>
    [
      round,
      formatLength(radius, 6),
      formatLength(diameter, 6),
      formatRatio(ratio, 6),
      views.length,
      messages,
    ].map(String),
  );
  const table = formatTable([terminal.roundColumns, ...rows]);
  return [terminal.setting(run), '', table, '', terminal.summary(run), ...describeChecks(run)].join(
    '\n',
  );
}

export const runCommand = (): Command =>
  withOverrideOptions(new Command('run'))
    .description(terminal.commands.run)
    .argument('<file>', terminal.options.file)
    .option('--json', terminal.options.json)
    .option('--csv', terminal.options.csv)
    .action((file: string, options: Overrides & { json?: boolean; csv?: boolean }) => {
      const scenario = loadScenario(file, options);
      const run = inFile(options.ruleFile ?? file, () => new Simulation(scenario).finish());
      print(
        options.json
          ? JSON.stringify(run)
          : options.csv
            ? runCsv(run, scenario.names)
            : describe(run),
      );
      if (unexpected(run).length > 0) process.exitCode = EXIT.violated;
    });
