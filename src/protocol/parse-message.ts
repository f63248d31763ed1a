// What a robot's receiver makes of anything at all. It checks types alone: the protocol judges the rest.
import type { AsyncMessage, Content } from './async/messages.js';
import type { Pair } from './pairs.js';
import type { SyncMessage } from './sync/messages.js';

const fieldsOf = (data: unknown): Record<string, unknown> => Object(data);

function listOf<Item>(data: unknown, parse: (item: unknown) => Item | null): Item[] | null {
  if (!Array.isArray(data)) return null;
  const items: Item[] = [];
  for (const entry of data) {
    const item = parse(entry);
    if (item === null) return null;
    items.push(item);
  }
  return items;
}

const parsePoint = (data: unknown) => listOf(data, (x) => (typeof x === 'number' ? x : null));

function parsePair(data: unknown): Pair | null {
  const { from, value } = fieldsOf(data);
  const point = parsePoint(value);
  return point && typeof from === 'number' ? { from, value: point } : null;
}

function parseContent(data: unknown): Content | null {
  const { topic, after, ...fields } = fieldsOf(data);
  if (topic === 'report') {
    const pairs = listOf(fields.pairs, parsePair);
    return pairs && { topic, pairs };
  }
  const value = parsePoint(fields.value);
  if (topic === 'value') return value && { topic, value };
  return value && topic === 'halt' && typeof after === 'number' ? { topic, after, value } : null;
}

/** A copy, or null for noise. */
export function parseSyncMessage(data: unknown): SyncMessage | null {
  const { kind, ...fields } = fieldsOf(data);
  if (kind === 'send') {
    const value = parsePoint(fields.value);
    return value && { kind, value, halt: fields.halt === true };
  }
  if (kind !== 'echo' && kind !== 'announce' && kind !== 'report') return null;
  const pairs = listOf(fields.pairs, parsePair);
  return pairs && { kind, pairs };
}

/** A copy, or null for noise. */
export function parseAsyncMessage(data: unknown): AsyncMessage | null {
  const { kind, round, origin, ...fields } = fieldsOf(data);
  if (typeof round !== 'number') return null;
  if (kind === 'leave') return { kind, round };
  if (kind === 'S' || kind === 'T') {
    const pairs = listOf(fields.pairs, parsePair);
    return pairs && { kind, round, pairs };
  }
  if (kind !== 'init' && kind !== 'echo' && kind !== 'ready') return null;
  const content = parseContent(fields.content);
  return content && typeof origin === 'number' ? { kind, round, origin, content } : null;
}
