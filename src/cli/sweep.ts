import { Command, InvalidArgumentError } from 'commander';
import { openSync, writeSync } from 'node:fs';
import { Random } from '../adversary/random.js';
import { formatCsv } from '../formats/csv.js';
import { parseScenario } from '../formats/scenario.js';
import { STRATEGY_NAMES } from '../frozen/adversaries/strategies/index.js';
import { codeOf } from '../node/files.js';
import { RULE_NAMES } from '../protocol/rules.js';
import { FORMATIONS } from '../simulation/formations.js';
import { InputError } from '../simulation/input-error.js';
import { LIMITS } from '../simulation/limits.js';
import { problems } from '../wording/problems.js';
import { terminal } from '../wording/terminal.js';
import {
  applyOverrides,
  loadData,
  toList,
  wholeNumber,
  withOverrideOptions,
  withRuleSource,
  workerCount,
  workersOption,
  type Overrides,
} from './arguments.js';
import { EXIT, print, showProgress } from './io.js';
import { SWEEP_COLUMNS } from './jobs.js';
import { runOnThreads } from './pool.js';

const MOST_SEEDS = 10_000_000;
const DEFAULT_SEEDS = 10;
// Fixed, so that a new rule or strategy does not change the rows of a sweep that names none.
const DEFAULT_RULES = [
  'ball-midpoint',
  'mid-extremes',
  'mendes-herlihy',
  'vaidya-garg',
  'box-midpoint',
  'mean',
];
const DEFAULT_ADVERSARIES = [
  'silent',
  'random',
  'crash',
  'equivocate',
  'square',
  'corners',
  'greedy',
];

interface Options extends Overrides {
  seeds?: { first: number; count: number };
  rules?: string[];
  adversaries?: string[];
  robots: number;
  dimension: number;
  workers?: number;
  shard?: { index: number; of: number };
  out?: string;
}

function toSeeds(text: string): Options['seeds'] {
  const [, from = '1', to] = /^(?:(\d{1,15})(?:\.\.|-))?(\d{1,15})$/.exec(text) ?? [];
  const count = Number(to) - Number(from) + 1;
  if (count >= 1 && count <= MOST_SEEDS) return { first: Number(from), count };
  throw new InvalidArgumentError(terminal.badSeeds(MOST_SEEDS));
}

function toShard(text: string): Options['shard'] {
  const [part, of] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (part >= 1 && part <= of) return { index: part - 1, of };
  throw new InvalidArgumentError(terminal.badShard);
}

function writerTo(path: string | undefined): (text: string) => void {
  if (path === undefined) return print;
  try {
    const file = openSync(path, 'w');
    return (text) => void writeSync(file, text);
  } catch (error) {
    throw new InputError(problems.inFile(path, problems.cannotWrite(codeOf(error))));
  }
}

async function sweep(file: string | undefined, given: Options): Promise<void> {
  const options = withRuleSource(given);
  const data = file === undefined ? null : loadData(file, options);
  const seeds = options.seeds ?? {
    first: options.seed ?? 1,
    count: options.seed === undefined ? DEFAULT_SEEDS : 1,
  };
  const named = options.rules ?? (options.rule ? [options.rule] : DEFAULT_RULES);
  const rules = options.ruleFile && !named.includes('custom') ? [...named, 'custom'] : named;
  const adversaries =
    options.adversaries ?? (options.adversary ? [options.adversary] : DEFAULT_ADVERSARIES);
  const pairings = rules.flatMap((rule) => adversaries.map((adversary) => ({ rule, adversary })));
  const scenarioAt = (index: number) => {
    const seed = seeds.first + Math.floor(index / pairings.length);
    const start = data ?? {
      robots: FORMATIONS.scatter(options.robots, options.dimension, new Random(seed)),
      byzantine: 2,
    };
    return parseScenario(
      applyOverrides(start, { ...options, ...pairings[index % pairings.length], seed }),
    );
  };
  // Any bad setting shows in the first seed, and is refused before a file is written over.
  pairings.forEach((_, index) => scenarioAt(index));

  const { index: offset, of: stride } = options.shard ?? { index: 0, of: 1 };
  const count = Math.max(0, Math.ceil((seeds.count * pairings.length - offset) / stride));
  // A user's rule can fail in any run, so its rows are held back until all are in.
  const held: string[] | null = rules.includes('custom') ? [] : null;
  const write = held ? (text: string) => held.push(text) : writerTo(options.out);
  write(formatCsv([SWEEP_COLUMNS]));
  await runOnThreads({
    workers: workerCount(options.workers),
    count,
    run: (jobs, index) => jobs.measure(scenarioAt(offset + index * stride)),
    take(row, index) {
      showProgress(1, 1);
      write(formatCsv([SWEEP_COLUMNS.map((column) => row[column])]));
      showProgress(index + 1, count);
      if (row.violations > 0) process.exitCode = EXIT.violated;
      return true;
    },
  });
  if (held) writerTo(options.out)(held.join(''));
}

export const sweepCommand = (): Command =>
  withOverrideOptions(new Command('sweep'))
    .description(terminal.commands.sweep)
    .argument('[file]', terminal.options.optionalFile)
    .option('--seeds <seeds>', terminal.options.seeds, toSeeds)
    .option('--rules <names>', terminal.options.list(RULE_NAMES), toList)
    .option('--adversaries <names>', terminal.options.list(STRATEGY_NAMES), toList)
    .option('--robots <count>', terminal.options.robots, wholeNumber(1, LIMITS.nodes), 9)
    .option('--dimension <d>', terminal.options.dimension, wholeNumber(1, LIMITS.dimensions), 2)
    .addOption(workersOption())
    .option('--shard <i/k>', terminal.options.shard, toShard)
    .option('--out <file>', terminal.options.out)
    .action(sweep);
