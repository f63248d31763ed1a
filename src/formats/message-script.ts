import * as z from 'zod';
import type { Instruction } from '../adversary/message-script.js';
import { parseAsyncMessage, parseSyncMessage } from '../protocol/parse-message.js';
import { problems } from '../wording/problems.js';
import { closedObject, isRecord, parseWith } from './schema.js';

const id = z.int().min(0);
const selector = closedObject({
  serial: id.optional(),
  kind: z.enum(['send', 'init', 'echo', 'ready', 'S', 'T', 'announce', 'report']).optional(),
  from: id.optional(),
  to: id.optional(),
  origin: id.optional(),
});

const message = z.unknown().transform((data, context) => {
  const parsed = parseAsyncMessage(data) ?? parseSyncMessage(data);
  if (!parsed) context.issues.push({ code: 'custom', message: problems.notAMessage, input: data });
  return parsed ?? z.NEVER;
});

const INSTRUCTIONS = Object.entries({
  send: closedObject({ send: message, from: id, to: z.array(id).max(100) }),
  hold: closedObject({ hold: selector }),
  release: closedObject({ release: selector }),
  postpone: closedObject({ postpone: selector }),
  tick: closedObject({ tick: z.literal(true) }),
  deliver: closedObject({ deliver: selector }),
});

export const parseInstructions = (instructions: unknown[], path: PropertyKey[]): Instruction[] =>
  instructions.map((instruction, index) => {
    const [, schema] =
      INSTRUCTIONS.find(([key]) => isRecord(instruction) && key in instruction) ??
      INSTRUCTIONS.at(-1)!;
    return parseWith(schema, instruction, [...path, index]);
  });
