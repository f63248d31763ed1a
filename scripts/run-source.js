// Runs a script that imports the engine's source. That needs Vite, which finds the levels and lessons.
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { root } from './tools.js';

const [script] = process.argv.splice(2, 1);
try {
  await runnerImport(join(root, script), { root, configFile: false, logLevel: 'warn' });
} catch (error) {
  if (!(error instanceof Error) || error.name !== 'InputError') throw error;
  console.error(error.message);
  process.exitCode = 2;
}
