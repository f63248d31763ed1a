import { signal } from '@preact/signals';
import { unreadable, type Checked } from '../../src/formats/ranking.js';
import { EngineWorker } from '../engine/engine-worker.js';
import type { OpenedFile } from '../../src/app/platform.js';

export const checkedFiles = signal<Checked[]>([]);
export const checking = signal({ done: 0, of: 0 });

const worker = new EngineWorker();
let queue = Promise.resolve();

async function check(file: OpenedFile): Promise<void> {
  const row =
    'problem' in file
      ? unreadable(file.name, file.problem)
      : await worker.ask((engine) => engine.checkFile(file.name, file.bytes));
  // Two students may use one file name, so only a row that is the same in every way is replaced.
  if (row)
    checkedFiles.value = [
      ...checkedFiles.value.filter((old) => JSON.stringify(old) !== JSON.stringify(row)),
      row,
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
