// The stages that `npm run check` and `npm test` are made of.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename } from 'node:path';
import { hasDisplay, onPath } from './runtimes.js';
import { root, run, toolPath } from './tools.js';

/** Format, lint and types, each as arguments for Node. */
export const inspections = () => [
  [toolPath('prettier', 'prettier'), '--check', '--cache', '--log-level', 'warn', '.'],
  [toolPath('oxlint', 'oxlint'), '--config', 'oxlint.config.js', '--type-aware', '--deny-warnings'],
  [toolPath('typescript', 'tsc')],
];

/** @param {string[]} args */
export const vitest = (...args) => [toolPath('vitest', 'vitest'), 'run', ...args];

/**
 * Runs Node once for each list of arguments, all at once, and ends this script if any has failed.
 * @param {string[][]} commands
 */
export async function runTogether(...commands) {
  const exits = await Promise.all(
    commands.map((args) =>
      once(spawn(process.execPath, args, { cwd: root, stdio: 'inherit' }), 'exit'),
    ),
  );
  const failed = commands.filter((_, index) => exits[index][0] !== 0);
  // A short complaint may have scrolled away under the output of the others.
  for (const [program] of failed) console.error(`Failed: ${basename(program)}`);
  if (failed.length > 0) process.exit(1);
}

/**
 * Electron needs a display, so a machine without one gets Xvfb.
 * @param {string[]} args
 */
export function runPlaywright(...args) {
  const playwright = [toolPath('@playwright/test', 'playwright'), 'test', ...args];
  if (!hasDisplay() && onPath('xvfb-run'))
    run('xvfb-run', ['-a', '-s', '-screen 0 1920x1200x24', process.execPath, ...playwright]);
  else run(process.execPath, playwright);
}
