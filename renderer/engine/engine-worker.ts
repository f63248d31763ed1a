import { wrap, type Remote } from 'comlink';
import { words } from '../../src/wording/app.js';
import type { Service } from './service.js';
import ServiceThread from './worker.js?worker';

type Engine = Remote<Service & { holdsLock(): boolean }>;

interface Thread {
  worker: Worker;
  engine: Engine;
  readyAt: number;
  /** Ends the request under way. */
  interrupt?: (reason: 'died' | 'cancelled') => void;
  isDead?: boolean;
}

/** A request that has run this long is stopped for a newer one. A shorter one is left to finish. */
const STALE_MILLISECONDS = 400;
const MOST_ATTEMPTS = 3;

const MOST_SPARE = 2;

/** Idle threads that wait for the next screen, since starting one takes longer than most requests. */
let spare: Thread[] = [];

function startThread(): Thread {
  const name = `engine-${Math.random()}`;
  const worker = new ServiceThread({ name });
  const thread: Thread = { worker, engine: wrap(worker), readyAt: Infinity };
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    end(thread, 'died');
  });
  void thread.engine.holdsLock().then((holds) => {
    thread.readyAt = performance.now();
    return holds ? navigator.locks.request(name, () => end(thread, 'died')) : undefined;
  });
  return thread;
}

function end(thread: Thread, reason: 'died' | 'cancelled'): void {
  thread.isDead = true;
  thread.worker.terminate();
  thread.interrupt?.(reason);
  spare = spare.filter((other) => other !== thread);
}

/**
 * One worker, for requests of which only the newest matters. It starts when first needed, and starts
 * again if it dies. A request that is overtaken or cancelled gives `undefined`.
 */
export class EngineWorker {
  private thread: Thread | null = null;
  private newest = 0;
  private queue: Promise<unknown> = Promise.resolve();
  private askedAt = Infinity;

  ask<T>(request: (engine: Engine) => Promise<T>): Promise<T | undefined> {
    const ticket = ++this.newest;
    // Starting up does not count as running long, or a steady stream of requests would starve it.
    const busySince = Math.max(this.askedAt, this.thread?.readyAt ?? Infinity);
    if (performance.now() - busySince > STALE_MILLISECONDS) end(this.thread!, 'cancelled');
    const answer = this.queue.then(() => this.attempt(request, ticket));
    this.queue = answer.catch(() => {});
    return answer;
  }

  /** Also frees the worker. */
  cancel(): void {
    const { thread } = this;
    this.newest++;
    this.thread = null;
    if (!thread || thread.isDead) return;
    if (this.askedAt === Infinity && spare.length < MOST_SPARE) spare.push(thread);
    else end(thread, 'cancelled');
  }

  private async attempt<T>(
    request: (engine: Engine) => Promise<T>,
    ticket: number,
  ): Promise<T | undefined> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      if (ticket !== this.newest) return undefined;
      if (!this.thread || this.thread.isDead) this.thread = spare.pop() ?? startThread();
      const { thread } = this;
      this.askedAt = performance.now();
      try {
        const outcome = await new Promise<{ value: T } | 'died' | 'cancelled'>(
          (resolve, reject) => {
            thread.interrupt = resolve;

            request(thread.engine).then((value) => resolve({ value }), reject);
          },
        );
        if (outcome !== 'died') return outcome === 'cancelled' ? undefined : outcome.value;
      } finally {
        this.askedAt = Infinity;
      }
    }
    throw new Error(words.notices.engineKeepsDying);
  }
}
