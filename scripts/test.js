// Format, lint, types, unit and property tests, then Playwright.
import { hasDisplay, onPath } from './runtimes.js';
import { installAndBuild, run, runTool, toolPath } from './tools.js';

installAndBuild();
runTool('prettier', 'prettier', '--check', '--log-level', 'warn', '.');
runTool('oxlint', 'oxlint', '--config', 'oxlint.config.js', '--type-aware', '--deny-warnings');
runTool('typescript', 'tsc');
runTool('vitest', 'vitest', 'run');

const playwright = [toolPath('@playwright/test', 'playwright'), 'test', ...process.argv.slice(2)];
if (!hasDisplay() && onPath('xvfb-run'))
  run('xvfb-run', ['-a', '-s', '-screen 0 1920x1200x24', process.execPath, ...playwright]);
else run(process.execPath, playwright);
