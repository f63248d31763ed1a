// Digests of what a release gave. A failure is a broken promise, and not a stale snapshot.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, expect } from 'vitest';

const digestOf = (output) =>
  createHash('sha256').update(JSON.stringify(output)).digest('hex').slice(0, 12);

/** With PIN_NEW set, a case that has no digest yet gets one. No digest is ever replaced. */
export function pinsIn(name) {
  const file = new URL(name, import.meta.url);
  const digests = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  afterAll(() => {
    if (process.env.PIN_NEW) writeFileSync(file, `${JSON.stringify(digests, null, 2)}\n`);
  });
  return (key, output) => {
    if (process.env.PIN_NEW) digests[key] ??= digestOf(output);
    expect.soft(digestOf(output), key).toBe(digests[key]);
  };
}
