// These run the built command, so `npm run build` comes first.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject, TestRunner } from 'vitest';

export const CLI = 'dist/node/cli.js';
export const folder = mkdtempSync(join(inject('scratch'), 'files-'));

export function cli(...args) {
  if (!TestRunner.matchesTags(['slow']))
    throw new Error('`npm run check` builds no command. Tag this test `slow`.');
  return spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', maxBuffer: 1e8 });
}

export function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
