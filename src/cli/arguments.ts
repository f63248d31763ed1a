import { InvalidArgumentError, Option, type Command } from 'commander';
import { availableParallelism } from 'node:os';
import { inFile, readScenarioData } from '../formats/read.js';
import { readRule } from '../formats/rule-file.js';
import { parseScenarioShape } from '../formats/scenario.js';
import { isRecord } from '../formats/schema.js';
import { TRICK_NAMES } from '../frozen/adversaries/forgery.js';
import { SCHEDULER_NAMES } from '../frozen/adversaries/schedulers.js';
import { STRATEGY_NAMES } from '../frozen/adversaries/strategies/index.js';
import { readBytes } from '../node/files.js';
import { RULE_NAMES } from '../protocol/rules.js';
import { ASSUMPTION_NAMES, NETWORK_NAMES, STOP_NAMES } from '../simulation/scenario.js';
import { problems } from '../wording/problems.js';
import { tables } from '../wording/tables.js';
import { terminal } from '../wording/terminal.js';
import { tell } from './io.js';

const { options: help } = terminal;

export function toNumber(text: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text)))
    throw new InvalidArgumentError(terminal.notANumber);
  return Number(text);
}

export function positiveNumber(text: string): number {
  if (!(toNumber(text) > 0)) throw new InvalidArgumentError(terminal.notPositive);
  return Number(text);
}

export const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(terminal.notACount(least, most));
  };

export const toList = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

function toColumns(text: string): string[] {
  if (toList(text).length === 0) throw new InvalidArgumentError(terminal.noColumns);
  return toList(text);
}

export const workersOption = (): Option =>
  new Option('--workers <count>', help.workers).argParser(wholeNumber(1, 256));
export const workerCount = (given?: number): number => given ?? availableParallelism();

/** Flags that replace keys of the scenario. Its own reader checks their values. */
export interface Overrides {
  /** Of a table. */
  columns?: string[];
  transpose?: boolean;
  byzantine?: number;
  t?: number;
  network?: string;
  rule?: string;
  ruleFile?: string;
  /** That file's text. */
  ruleSource?: string;
  stop?: string;
  epsilon?: number;
  maxRounds?: number;
  seed?: number;
  broken?: string[];
  adversary?: string;
  scheduler?: string;
  starved?: number[];
  tricks?: string[];
}

export const withOverrideOptions = (command: Command): Command =>
  command
    .option('--columns <titles>', help.columns, toColumns)
    .option('--transpose', help.transpose)
    .option('--byzantine <f>', help.byzantine, toNumber)
    .option('--t <t>', help.t, toNumber)
    .option('--network <name>', help.choice(NETWORK_NAMES))
    .option('--rule <name>', help.choice(RULE_NAMES))
    .addOption(new Option('--rule-file <file>', help.ruleFile).conflicts('rule'))
    .option('--adversary <name>', help.choice(STRATEGY_NAMES))
    .option('--scheduler <name>', help.choice(SCHEDULER_NAMES))
    .option('--starved <robots>', help.starved, (text) => toList(text).map(toNumber))
    .option('--tricks <names>', help.list(TRICK_NAMES), toList)
    .option('--stop <name>', help.choice(STOP_NAMES))
    .option('--broken <names>', help.list(ASSUMPTION_NAMES), toList)
    .option('--epsilon <radius>', help.epsilon, toNumber)
    .option('--max-rounds <count>', help.maxRounds, toNumber)
    .option('--seed <seed>', help.seed, toNumber);

const given = (values: object) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));

export function applyOverrides(data: unknown, overrides: Overrides): unknown {
  if (!isRecord(data)) return data;
  const { byzantine, t, network, rule, stop, epsilon, maxRounds, seed, broken } = overrides;
  const { adversary: strategy, scheduler, starved, tricks } = overrides;
  const own = data.adversary ?? { strategy: 'silent' };
  // What the flags make meaningless goes: another strategy's script, a synchronous scheduler.
  const outdated = {
    ...(strategy && strategy !== 'script' && { rounds: undefined }),
    ...(network === 'sync' && { scheduler: undefined, starved: undefined }),
  };
  const adversary = isRecord(own)
    ? given({ ...own, ...outdated, ...given({ strategy, scheduler, starved, tricks }) })
    : own;
  // A rule that the flags name takes the place of one that the file carries.
  const ruleSource = rule === 'custom' ? overrides.ruleSource : undefined;
  const replacesRule = rule !== undefined && (rule !== 'custom' || ruleSource !== undefined);
  return {
    ...data,
    ...(replacesRule && { ruleSource, blend: undefined }),
    ...given({ byzantine, t, network, rule, stop, epsilon, maxRounds, seed, broken }),
    adversary,
  };
}

const note = (file: string, text: string) => tell(terminal.note(problems.inFile(file, text)));

/** Says on standard error what was read from a table, and what was left out. */
export function loadData(file: string, overrides: Overrides): unknown {
  const { value, notes, source } = inFile(file, () =>
    readScenarioData(readBytes(file), overrides.columns, overrides.transpose),
  );
  if (source) {
    // These flags decide whether a liar is added.
    const { byzantine, t, network, stop, adversary } = overrides;
    const rule = overrides.rule === 'custom' ? undefined : overrides.rule;
    const read = inFile(file, () =>
      parseScenarioShape(applyOverrides(value, { byzantine, t, network, stop, adversary, rule })),
    );
    note(file, tables.read(read.robots.length, read.byzantine, read.robots[0].length, source));
    if (read.byzantine > 0 && (byzantine ?? Object(value).byzantine) === undefined)
      note(file, tables.liarAdded);
  }
  for (const text of notes) note(file, text);
  return value;
}

export function loadRule(file: string): string {
  const { value, notes } = inFile(file, () => readRule(readBytes(file)));
  for (const text of notes) note(file, text);
  return value;
}

export const withRuleSource = <Options extends Overrides>(options: Options): Options =>
  options.ruleFile === undefined
    ? options
    : { ...options, rule: 'custom', ruleSource: loadRule(options.ruleFile) };
