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
 * Runs Node once for each list of arguments, all at once. The first to fail stops the others and
 * ends this script, so that its complaint does not scroll away under their output.
 * @param {string[][]} commands
 */
export async function runTogether(...commands) {
  const children = commands.map((args) =>
    spawn(process.execPath, args, { cwd: root, stdio: ['inherit', 'inherit', 'pipe'] }),
  );
  // Errors pass through this script, so that a tool that is stopped has nowhere to complain of it.
  for (const child of children) child.stderr.pipe(process.stderr);
  await Promise.all(
    children.map(async (child, index) => {
      const [status] = await once(child, 'close');
      if (status === 0) return;
      for (const other of children) other.kill();
      console.error(`Failed: ${basename(commands[index][0])}`);
      process.exit(1);
    }),
  );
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
