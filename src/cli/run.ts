import { Command } from 'commander';
import { runCsvPieces } from '../formats/csv.js';
import { inFile } from '../formats/read.js';
import { parseScenario } from '../formats/scenario.js';
import type { Point } from '../geometry/point.js';
import { AreaCache, type Area } from '../protocol/area-cache.js';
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
import { untilInterrupted } from './interrupt.js';
import { EXIT, formatTable, print, printPieces, showStatus, tell } from './io.js';

export function loadScenario(file: string, overrides: Overrides): Scenario {
  const [data, own] = [loadData(file, overrides), withRuleSource(overrides)];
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

const STATUS_MILLISECONDS = 200;

/** A round can take minutes, so the status line follows the safe areas within it. */
class WatchedAreas extends AreaCache {
  constructor(private readonly onArea: () => void) {
    super();
  }

  override areaOf(points: readonly Point[], drop: number): Area | null {
    this.onArea();
    return super.areaOf(points, drop);
  }
}

/** After Ctrl+C, the run has the rounds that were finished, and no ending. */
function play(scenario: Scenario): Run {
  const started = performance.now();
  let [shown, areas] = [started, 0];
  const show = () => {
    if (performance.now() - shown < STATUS_MILLISECONDS) return;
    shown = performance.now();
    const { rounds, latest } = simulation;
    showStatus(terminal.playing(rounds.length, areas, latest.radius, (shown - started) / 1000));
  };
  const watched = new WatchedAreas(() => {
    areas++;
    show();
  });
  const simulation = new Simulation(scenario, { setup: { areas: watched } });
  try {
    untilInterrupted(() => {
      for (; !simulation.ending; simulation.step()) {
        areas = 0;
        show();
      }
    });
  } finally {
    if (shown > started) showStatus('');
  }
  const { run } = simulation;
  return { ...run, violations: run.violations.filter(({ round }) => round < run.rounds.length) };
}

/** The same text as `JSON.stringify`, whose result may not be this long. */
function* jsonPieces({ rounds, ...rest }: Run): Generator<string> {
  yield `${JSON.stringify(rest).slice(0, -1)},"rounds":[`;
  for (const [i, round] of rounds.entries()) yield `${i > 0 ? ',' : ''}${JSON.stringify(round)}`;
  yield ']}\n';
}

export const runCommand = (): Command =>
  withOverrideOptions(new Command('run'))
    .description(terminal.commands.run)
    .argument('<file>', terminal.options.file)
    .option('--json', terminal.options.json)
    .option('--csv', terminal.options.csv)
    .action(async (file: string, options: Overrides & { json?: boolean; csv?: boolean }) => {
      const scenario = loadScenario(file, options);
      const run = inFile(options.ruleFile ?? file, () => play(scenario));
      if (unexpected(run).length > 0) process.exitCode = EXIT.violated;
      if (!run.ending) {
        tell(terminal.interrupted(run.rounds.length - 1));
        process.exitCode = EXIT.interrupted;
      }
      if (options.json) await printPieces(jsonPieces(run));
      else if (options.csv) await printPieces(runCsvPieces(run, scenario.names));
      else print(describe(run));
    });
