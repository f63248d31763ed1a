import { Command } from 'commander';
import { existsSync, writeFileSync } from 'node:fs';
import { inFile } from '../formats/read.js';
import { formatScenario, parseScenarioShape } from '../formats/scenario.js';
import { duelUntil, MOST_DUEL_PASSES, type DuelState } from '../lab/duel.js';
import { replayOfTrial, type Trial } from '../lab/trial.js';
import { codeOf } from '../node/files.js';
import { RULE_NAMES } from '../protocol/rules.js';
import { InputError } from '../simulation/input-error.js';
import { provenOf } from '../simulation/proven.js';
import { bugsIn } from '../simulation/record.js';
import type { RuleChoice } from '../simulation/scenario.js';
import { problems } from '../wording/problems.js';
import { ruleWords } from '../wording/rules.js';
import { terminal } from '../wording/terminal.js';
import { loadRule, positiveNumber, wholeNumber } from './arguments.js';
import { EXIT, formatTable, print, showProgress } from './io.js';

interface Options {
  ruleFile?: string;
  seconds: number;
  passes?: number;
  out?: string;
  json?: boolean;
}

function ruleFor(given: string | undefined, { ruleFile }: Options): RuleChoice {
  if ((given === undefined) === (ruleFile === undefined))
    throw new InputError(terminal.oneDuellist);
  const isName = RULE_NAMES.some((name) => name === given);
  if (given === undefined || (!isName && (existsSync(given) || /^-$|[./\\]/.test(given))))
    return { rule: 'custom', ruleSource: loadRule(given ?? ruleFile!) };
  // The scenario's reader knows the names, and what was probably meant.
  return parseScenarioShape({ robots: [[0, 0]], rule: given });
}

function describe(rule: RuleChoice, { worstRound, worstRun, leaving, tried }: DuelState): string {
  const { figures } = ruleWords;
  const rows = [
    [figures.proved, ruleWords.proven(provenOf({ ...worstRun.scenario, ...rule }))],
    [figures.attackedRound, ruleWords.found(worstRound.ratio, worstRound)],
    [figures.attackedRun(worstRun.run.rounds.length - 1), ruleWords.found(worstRun.rate, worstRun)],
    [figures.area, leaving ? ruleWords.leftArea(leaving) : ruleWords.keptToArea],
  ];
  return [formatTable(rows), '', ruleWords.notAProof(tried)].join('\n');
}

function report(rule: RuleChoice, { worstRound, worstRun, leaving, tried, passes }: DuelState) {
  const replay = (trial: Trial): unknown => JSON.parse(formatScenario(replayOfTrial(trial)));
  return {
    rule: rule.rule,
    proven: provenOf({ ...worstRun.scenario, ...rule }),
    worstRatio: worstRound.ratio,
    worstRate: worstRun.rate,
    leavesArea: leaving !== null,
    attack: ruleWords.attack(worstRun),
    roundAttack: ruleWords.attack(worstRound),
    tried,
    passes,
    replay: replay(worstRun),
    roundReplay: replay(worstRound),
    leavingReplay: leaving && replay(leaving),
  };
}

function fight(given: string | undefined, options: Options): void {
  const started = performance.now();
  const rule = ruleFor(given, options);
  const state = inFile(given ?? options.ruleFile!, () =>
    duelUntil(rule, ({ passes }) => {
      const share = options.passes
        ? passes / options.passes
        : (performance.now() - started) / (1000 * options.seconds);
      showProgress(share, 1);
      return share >= 1;
    }),
  );
  showProgress(1, 1);
  print(options.json ? JSON.stringify(report(rule, state)) : describe(rule, state));
  if (options.out !== undefined) {
    try {
      writeFileSync(options.out, formatScenario(replayOfTrial(state.worstRun)));
    } catch (error) {
      throw new InputError(problems.inFile(options.out, problems.cannotWrite(codeOf(error))));
    }
  }
  if ([state.worstRound, state.worstRun].some(({ run }) => bugsIn(run).length > 0))
    process.exitCode = EXIT.violated;
}

export const duelCommand = (): Command =>
  new Command('duel')
    .description(terminal.commands.duel)
    .argument('[rule]', terminal.options.duellist(RULE_NAMES))
    .option('--rule-file <file>', terminal.options.ruleFile)
    .option('--seconds <seconds>', terminal.options.seconds, positiveNumber, 10)
    .option('--passes <count>', terminal.options.passes, wholeNumber(1, MOST_DUEL_PASSES))
    .option('--out <file>', terminal.options.duelOut)
    .option('--json', terminal.options.json)
    .action(fight);
