import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Test files share their processes, so the folder for what they write lasts for the whole run. */
export default function makeScratch(project) {
  const folder = mkdtempSync(join(tmpdir(), 'ballmidpoint-'));
  project.provide('scratch', folder);
  return () => rmSync(folder, { recursive: true });
}
