// These run the built command, so `npm run build` comes first.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export const CLI = 'dist/node/cli.js';
export const folder = mkdtempSync(join(tmpdir(), 'ballmidpoint-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const cli = (...args) =>
  spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', maxBuffer: 1e8 });

export function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
