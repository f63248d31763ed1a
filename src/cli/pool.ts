import { wrap, type Remote } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Jobs } from './jobs.js';

interface Batch<Result> {
  workers: number;
  count: number;
  run: (jobs: Remote<Jobs>, index: number) => Promise<Result>;
  /** Gets the results in order, however the threads finish. Returning false ends the batch. */
  take: (result: Result, index: number) => boolean;
}

export async function runOnThreads<Result>({
  workers,
  count,
  run,
  take,
}: Batch<Result>): Promise<void> {
  const finished = new Map<number, Result>();
  let [started, taken, end] = [0, 0, count];
  const drive = async (thread: Worker) => {
    const jobs = wrap<Jobs>(nodeEndpoint(thread));
    while (started < end) {
      const index = started++;
      finished.set(index, await run(jobs, index));
      for (; taken < end && finished.has(taken); finished.delete(taken++)) {
        if (!take(finished.get(taken)!, taken)) end = 0;
      }
    }
  };
  const script = join(import.meta.dirname, 'worker.js');
  const threads = Array.from({ length: Math.min(workers, count) }, () => new Worker(script));
  try {
    await Promise.all(threads.map(drive));
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}
