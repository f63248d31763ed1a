import * as z from 'zod';
import { PUZZLE_FILES } from '../../../assets/puzzles/index.js';
import { parseScenario } from '../../formats/scenario.js';
import { closedObject, parseWith } from '../../formats/schema.js';
import type { MessagePuzzle } from './puzzle.js';

const goal = z.discriminatedUnion('kind', [
  closedObject({ kind: z.literal(['near-miss', 'two-claims']) }),
  closedObject({ kind: z.literal('audience'), robots: z.array(z.int()) }),
  closedObject({ kind: z.literal('outside-core'), robot: z.int() }),
]);

const part = closedObject({
  scenario: z.unknown().transform(parseScenario),
  goal,
  may: z.array(z.literal('echo')).optional(),
});

export const MESSAGE_PUZZLES: MessagePuzzle[] = PUZZLE_FILES.map((file) =>
  parseWith(closedObject({ id: z.string(), parts: z.array(part) }), file),
);
