// Format, lint, types, and every test outside `test/cli/` that is not tagged `slow`.
// It needs no build and no browser.
import { inspections, runTogether, vitest } from './stages.js';
import { install } from './tools.js';

install();
await runTogether(
  ...inspections(),
  vitest('--tags-filter', '!slow', '--project', '!command', ...process.argv.slice(2)),
);
