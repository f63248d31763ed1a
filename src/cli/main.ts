#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { setFlagsFromString } from 'node:v8';
import { version } from '../../package.json';
import { runRule } from '../quickjs/run-rule.js';
import { runRulesWith } from '../simulation/rule-of.js';
import { terminal } from '../wording/terminal.js';
import { attackCommand } from './attack.js';
import { duelCommand } from './duel.js';
import { codeOf } from '../node/files.js';
import { EXIT, tell } from './io.js';
import { playCommand } from './play.js';
import { runCommand } from './run.js';
import { soakCommand } from './soak.js';
import { sweepCommand } from './sweep.js';
import { verifyCommand } from './verify.js';

runRulesWith(runRule);
// With memory to spare, V8 lets garbage grow to several times what a large run keeps.
setFlagsFromString('--heap-growing-percent=40');

// A reader such as `head` may stop early, which is no fault.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
  process.exit();
});

const program = new Command('ballmidpoint')
  .description(terminal.about)
  .version(version)
  .exitOverride();
for (const command of [
  playCommand,
  runCommand,
  attackCommand,
  duelCommand,
  verifyCommand,
  sweepCommand,
  soakCommand,
]) {
  program.addCommand(command().exitOverride());
}

try {
  await program.parseAsync();
} catch (error) {
  // One that comes from a worker thread keeps only its name.
  if (error instanceof Error && error.name === 'InputError') tell(terminal.error(error.message));
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
}
