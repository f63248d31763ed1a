import { signal } from '@preact/signals';
import type { OpenedFile } from '../../src/app/platform.js';
import { LIMITS } from '../../src/simulation/limits.js';
import type { Assignment } from '../../src/teaching/homework/assignment.js';
import {
  tooSlow,
  unreadable,
  type Checked,
  type Contents,
} from '../../src/teaching/marking/hand-ins.js';
import { EngineWorker } from '../engine/engine-worker.js';

export const checkedFiles = signal<Checked[]>([]);
export const classAssignment = signal<Assignment | undefined>(undefined);
export const checking = signal({ done: 0, of: 0 });

const worker = new EngineWorker();
let queue = Promise.resolve();

export function clearClass(): void {
  checkedFiles.value = [];
  classAssignment.value = undefined;
}

async function checkInTime(name: string, bytes: Uint8Array): Promise<Contents> {
  const timer = setTimeout(() => worker.cancel(), 1000 * LIMITS.verifySeconds);
  const contents = await worker
    .ask((engine) => engine.checkFile(name, bytes))
    .finally(() => clearTimeout(timer));
  return contents ?? tooSlow(name, () => bytes, LIMITS.verifySeconds);
}

async function check(file: OpenedFile): Promise<void> {
  const contents: Contents =
    'problem' in file
      ? { rows: [unreadable(file.name, file.problem)] }
      : await checkInTime(file.name, file.bytes);
  classAssignment.value = contents.assignment ?? classAssignment.value;
  // Two students may use one file name, so only a row that is the same in every way is replaced.
  const texts = new Set(contents.rows.map((row) => JSON.stringify(row)));
  checkedFiles.value = [
    ...checkedFiles.value.filter((old) => !texts.has(JSON.stringify(old))),
    ...contents.rows,
  ];
}

export function addToClass(files: OpenedFile[]): Promise<void> {
  checking.value = { ...checking.value, of: checking.value.of + files.length };
  const count = () => {
    const { done, of } = checking.value;
    checking.value = done + 1 < of ? { done: done + 1, of } : { done: 0, of: 0 };
  };
  const checks = files.map((file) => {
    const checked = queue.then(() => check(file)).finally(count);
    queue = checked.catch(() => {});
    return checked;
  });
  return Promise.all(checks).then(() => {});
}
