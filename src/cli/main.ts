#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../simulation/input-error.js';
import { terminal } from '../wording/terminal.js';
import { attackCommand } from './attack.js';
import { codeOf } from '../node/files.js';
import { EXIT, tell } from './io.js';
import { playCommand } from './play.js';
import { runCommand } from './run.js';
import { soakCommand } from './soak.js';
import { sweepCommand } from './sweep.js';
import { verifyCommand } from './verify.js';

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
  verifyCommand,
  sweepCommand,
  soakCommand,
]) {
  program.addCommand(command().exitOverride());
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) tell(terminal.error(error.message));
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
}
