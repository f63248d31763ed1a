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
}

/** A request that has run this long is stopped for a newer one. A shorter one is left to finish. */
const STALE_MILLISECONDS = 400;
const MOST_ATTEMPTS = 3;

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
    if (performance.now() - busySince > STALE_MILLISECONDS) this.stop('cancelled');
    const answer = this.queue.then(() => this.attempt(request, ticket));
    this.queue = answer.catch(() => {});
    return answer;
  }

  /** Also frees the worker. */
  cancel(): void {
    this.newest++;
    this.stop('cancelled');
  }

  private async attempt<T>(
    request: (engine: Engine) => Promise<T>,
    ticket: number,
  ): Promise<T | undefined> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      if (ticket !== this.newest) return undefined;
      const thread = (this.thread ??= this.start());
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

  private start(): Thread {
    const name = `engine-${Math.random()}`;
    const worker = new ServiceThread({ name });
    const thread: Thread = { worker, engine: wrap(worker), readyAt: Infinity };
    const onDeath = () => {
      if (this.thread === thread) this.stop('died');
    };
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      onDeath();
    });
    void thread.engine.holdsLock().then((holds) => {
      thread.readyAt = performance.now();
      return holds ? navigator.locks.request(name, onDeath) : undefined;
    });
    return thread;
  }

  private stop(reason: 'died' | 'cancelled'): void {
    this.thread?.worker.terminate();
    this.thread?.interrupt?.(reason);
    this.thread = null;
  }
}
