// Builds the installers for this system. Arguments go to electron-builder.
import { installAndBuild, runTool } from './tools.js';

const args = process.argv.slice(2);
installAndBuild();
// A runtime that is only for tests gets a folder to try out, and no installer that could be shipped.
if (args.length === 0 && process.env.ELECTRON_OVERRIDE_DIST_PATH) args.push('--dir');
runTool(
  'electron-builder',
  'electron-builder',
  '--config',
  'electron.config.ts',
  '--publish',
  'never',
  ...args,
);
