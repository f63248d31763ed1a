import { Command } from 'commander';
import { mostDelays } from '../adversary/situation.js';
import { formatScenario } from '../formats/scenario.js';
import { findLevel } from '../game/campaign/campaign.js';
import { lyingEntryOf } from '../game/goals/goal.js';
import { replayOf } from '../game/levels/level.js';
import { verifyReplay } from '../game/levels/verify.js';
import { bestAttack } from '../game/search/attack.js';
import { scripted } from '../simulation/forecast.js';
import { InputError } from '../simulation/input-error.js';
import { unexpected } from '../simulation/record.js';
import { Simulation } from '../simulation/simulation.js';
import { problems } from '../wording/problems.js';
import { terminal } from '../wording/terminal.js';
import { toNumber, wholeNumber, withOverrideOptions, type Overrides } from './arguments.js';
import { EXIT, print, showProgress, tell } from './io.js';
import { loadScenario } from './run.js';

const DEFAULT_ROUNDS = 4;
const MOST_ROUNDS = 60;

interface Options extends Overrides {
  rounds?: number;
  seconds: number;
  passes?: number;
  snapped?: boolean;
}

function attack(file: string, options: Options): void {
  const loaded = loadScenario(file, { ...options, adversary: 'silent' });
  const rounds = options.rounds ?? Math.min(MOST_ROUNDS, loaded.maxRounds || DEFAULT_ROUNDS);
  const scenario = { ...scripted(loaded, []), stop: 'known-radius' as const, maxRounds: rounds };
  if (scenario.byzantine + mostDelays(scenario.network, scenario.t, scenario.byzantine) === 0) {
    throw new InputError(problems.inFile(file, problems.nothingToAttackWith));
  }
  if (new Simulation(scenario).ending)
    throw new InputError(problems.inFile(file, problems.alreadyGathered));

  const level = findLevel(scenario.level ?? '');
  if (level && !lyingEntryOf(level.goal))
    throw new InputError(problems.inFile(file, problems.nothingToSearch));
  const request = {
    scenario,
    rounds,
    snapped: options.snapped,
    // Where the flags break the echo step, the claims that then pay are the point of asking.
    level: level && { ...level, scenario, ...(options.broken && { claimsPerLiar: Infinity }) },
  };
  const started = performance.now();
  const { moves } = bestAttack(request, ({ passes }) => {
    const share = options.passes
      ? passes / options.passes
      : (performance.now() - started) / (1000 * options.seconds);
    showProgress(share, 1);
    return !(share < 1);
  });
  showProgress(1, 1);
  const run = new Simulation(scripted(scenario, moves)).finish();
  // It stays a replay of the file's level unless the flags have made it something else.
  const onLevel = replayOf(scenario, run, { level: level?.id });
  print(
    formatScenario(
      level && verifyReplay(onLevel, level).valid !== false ? onLevel : replayOf(scenario, run),
    ),
  );
  tell(terminal.attackFound(run.rate, run.rounds.length - 1));
  if (unexpected(run).length > 0) process.exitCode = EXIT.violated;
}

export const attackCommand = (): Command =>
  withOverrideOptions(new Command('attack'))
    .description(terminal.commands.attack)
    .argument('<file>', terminal.options.file)
    .option('--rounds <count>', terminal.options.attackRounds, wholeNumber(1, MOST_ROUNDS))
    .option('--seconds <seconds>', terminal.options.seconds, toNumber, 5)
    .option('--passes <count>', terminal.options.passes, wholeNumber(1, 12))
    .option('--snapped', terminal.options.snapped)
    .option('--json', terminal.options.json)
    .action(attack);
