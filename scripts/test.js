// Builds, and runs every check and test. Arguments choose some tests instead: they go to Vitest if
// one is a path in `test/`, and otherwise to Playwright.
import { relative, resolve, sep } from 'node:path';
import { inspections, runPlaywright, runTogether, vitest } from './stages.js';
import { installAndBuild, root, runNode } from './tools.js';

const args = process.argv.slice(2);
/** @param {string} arg */
const isForVitest = (arg) => relative(root, resolve(arg)).split(sep)[0] === 'test';

installAndBuild();
if (args.length === 0) {
  await runTogether(...inspections(), vitest());
  runPlaywright();
} else if (args.some(isForVitest)) runNode(...vitest(...args));
else runPlaywright(...args);
