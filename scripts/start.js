// Starts the desktop app, or serves the web build where that cannot be done.
import { spawnSync } from 'node:child_process';
import { findElectron, hasDisplay, SANDBOX_FLAGS } from './runtimes.js';
import { installAndBuild, root, runNode } from './tools.js';

/** A failure sooner than this is a failure to start. */
const STARTING_MILLISECONDS = 10_000;

/** @param {string} reason */
function serveInstead(reason) {
  console.log(`${reason}, so the web build is served instead.`);
  runNode('dist/node/cli.js', 'play', ...(hasDisplay() ? [] : ['--no-open']));
}

installAndBuild();
const electron = hasDisplay() && findElectron();
if (!hasDisplay()) serveInstead('There is no display');
else if (!electron) serveInstead("Electron's binary could not be downloaded");
else {
  if (SANDBOX_FLAGS.length > 0)
    console.log("This system refuses Chromium's sandbox, so it is off.");
  const started = Date.now();
  const { status, signal } = spawnSync(
    electron,
    [root, ...SANDBOX_FLAGS, ...process.argv.slice(2)],
    {
      stdio: 'inherit',
    },
  );
  const wasStopped = signal === 'SIGINT' || signal === 'SIGTERM';
  if (status !== 0 && !wasStopped && Date.now() - started < STARTING_MILLISECONDS)
    serveInstead('Electron did not start');
  else process.exitCode = status ?? 1;
}
